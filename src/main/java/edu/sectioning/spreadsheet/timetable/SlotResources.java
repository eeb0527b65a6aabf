package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Slot;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One of site, room and teacher, for a slot and its meetings. A value that all rows share belongs to the slot. */
final class SlotResources {
    private final @Nullable String shared;
    private final Map<Meeting, String> own = new HashMap<>();

    /** Where the file says nothing of it, {@code before} keeps what the term had. */
    SlotResources(List<SlotRows.RowValues> rows, Function<Resources, @Nullable String> field, @Nullable Slot before) {
        this(rows, field, before, ", ");
    }

    /** {@code between} parts the values of several rows for one meeting. */
    SlotResources(
            List<SlotRows.RowValues> rows,
            Function<Resources, @Nullable String> field,
            @Nullable Slot before,
            String between) {
        Map<Meeting, Set<String>> given = new HashMap<>();
        Set<String> all = new TreeSet<>();
        for (SlotRows.RowValues row : rows) {
            for (Meeting meeting : row.meetings()) {
                Set<String> values = given.computeIfAbsent(meeting.with(Resources.NONE), key -> new TreeSet<>());
                Optional.ofNullable(field.apply(meeting.resources())).ifPresent(values::add);
            }
        }
        given.forEach((meeting, values) -> {
            if (!values.isEmpty()) {
                own.put(meeting, joined(values, between));
            }
        });
        if (given.isEmpty()) {
            rows.forEach(
                    row -> Optional.ofNullable(field.apply(row.resources())).ifPresent(all::add));
        }
        Set<String> different = given.isEmpty() ? Set.of(joined(all, between)) : new HashSet<>(own.values());
        if (before != null && own.isEmpty() && all.isEmpty()) {
            shared = field.apply(before.resources());
            given.keySet()
                    .forEach(meeting -> counterpart(meeting, before)
                            .map(old -> field.apply(old.resources()))
                            .ifPresent(value -> own.put(meeting, value)));
        } else if (different.size() == 1) {
            shared = orNull(different.iterator().next());
            own.clear();
        } else {
            shared = null;
        }
    }

    @Nullable
    String ofSlot() {
        return shared;
    }

    @Nullable
    String of(Meeting meeting) {
        return orNull(own.getOrDefault(meeting, MeetingRows.NOBODY));
    }

    /** The slot's meeting on the same day that is nearest in time. */
    private static Optional<Meeting> counterpart(Meeting meeting, Slot before) {
        return before.meetings().stream()
                .filter(old -> old.day() == meeting.day())
                .min(Comparator.<Meeting>comparingInt(old -> Math.abs(old.start() - meeting.start()))
                        .thenComparing(old -> !old.weeks().equals(meeting.weeks())
                                || !old.dates().equals(meeting.dates())));
    }

    /** Several rows for one meeting name its several teachers or rooms. */
    private static String joined(Set<String> values, String between) {
        return values.stream()
                .filter(value -> !MeetingRows.NOBODY.equals(value))
                .collect(Collectors.joining(between));
    }

    private static @Nullable String orNull(String value) {
        return MeetingRows.NOBODY.equals(value) ? null : value;
    }
}
