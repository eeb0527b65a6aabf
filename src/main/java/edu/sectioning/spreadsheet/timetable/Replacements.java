package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.reading.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A file's rows replace their module whole, also in a merge. This notes what that undoes. */
final class Replacements {
    private Replacements() {}

    static void note(Reading reading, Timetable current, List<Module> modules) {
        List<String> lost = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        List<String> unruled = new ArrayList<>();
        for (Module module : modules) {
            current.module(module.id()).ifPresent(before -> {
                Map<String, Slot> slots = module.slots().stream().collect(Collectors.toMap(Slot::id, slot -> slot));
                boolean same = Objects.equals(before.groups(), module.groups());
                for (Slot old : before.slots()) {
                    Slot slot = slots.get(old.id());
                    if (slot == null) {
                        lost.add(module.id() + ":" + old.id());
                    } else {
                        same &= Objects.equals(before.capacityOf(old), module.capacityOf(slot))
                                && Objects.equals(old.maxGroups(), slot.maxGroups())
                                && Objects.equals(old.subSlots(), slot.subSlots());
                    }
                }
                if (losesRules(reading.header(), before, slots)) {
                    unruled.add(module.id());
                }
                if (!same) {
                    changed.add(module.id());
                }
            });
        }
        if (!unruled.isEmpty()) {
            reading.note("unruled", TimetableRowMessage.RULES_LOST.with(Quote.list(unruled)));
        }
        if (!lost.isEmpty()) {
            reading.note("lost", TimetableRowMessage.SLOTS_LOST.with(Quote.list(lost)));
        }
        if (!changed.isEmpty()) {
            reading.note("changed", TimetableRowMessage.SEATS_REPLACED.with(Quote.list(changed)));
        }
    }

    /** Whether a slot that stays had a link, a reservation, dates or weeks for which the file has no column. */
    private static boolean losesRules(Header header, Module before, Map<String, Slot> slots) {
        return before.slots().stream().anyMatch(old -> {
            Slot slot = slots.get(old.id());
            return slot != null
                    && ((old.requires() != null && !header.has(Column.REQUIRES))
                            || (!old.reservedFor().isEmpty() && !header.has(Column.RESERVED_FOR))
                            || (isLimited(old)
                                    && !isLimited(slot)
                                    && !header.has(Column.WEEKS)
                                    && !header.has(Column.DATES)));
        });
    }

    private static boolean isLimited(Slot slot) {
        return slot.meetings().stream()
                .anyMatch(meeting -> meeting.isOnDates() || !meeting.weeks().isEvery());
    }
}
