package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A module whose downloaded rows were edited. What a table cannot say stays wherever the edit leaves its cells alone: the
 * rule behind a meeting's weeks, a room called "TBA", and whether the seats are the module's or its slots'.
 *
 * @param slotsAsDownloaded the ids of the slots whose times, rooms, teachers and sites were not edited
 */
record EditedModule(Module before, Set<String> slotsAsDownloaded) {

    Module applied(Module read) {
        boolean sameSeats = read.slots().stream()
                .allMatch(slot -> earlier(slot)
                        .filter(old -> Objects.equals(before.capacityOf(old), read.capacityOf(slot)))
                        .isPresent());
        List<Slot> slots = read.slots().stream()
                .map(slot ->
                        earlier(slot).map(old -> applied(old, slot, sameSeats)).orElse(slot))
                .toList();
        return read.withSlots(slots, read.groups()).withCapacity(sameSeats ? before.capacity() : read.capacity());
    }

    private Slot applied(Slot old, Slot read, boolean sameSeats) {
        // A fault is traced to its row by the meeting's index, so the slot must have as many meetings as were read.
        boolean same = slotsAsDownloaded.contains(old.id())
                && old.meetings().size() == read.meetings().size();
        Slot times = same
                ? old
                : read.withMeetings(read.meetings().stream()
                        .map(meeting -> withRule(meeting, old))
                        .toList());
        return new Slot(
                read.id(),
                times.meetings(),
                read.maxGroups(),
                read.subSlots(),
                sameSeats ? old.capacity() : read.capacity(),
                read.requires(),
                read.reservedFor(),
                times.room(),
                times.teacher(),
                times.site());
    }

    private static Meeting withRule(Meeting read, Slot old) {
        if (read.rule() != null || read.isOnDates()) {
            return read;
        }
        return old.meetings().stream()
                .filter(meeting ->
                        meeting.day() == read.day() && meeting.weeks().equals(read.weeks()))
                .findFirst()
                .map(meeting -> read.following(meeting.rule()))
                .orElse(read);
    }

    private Optional<Slot> earlier(Slot slot) {
        return before.slots().stream().filter(old -> old.id().equals(slot.id())).findFirst();
    }
}
