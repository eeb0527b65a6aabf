package edu.sectioning.domain.timetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** When a sub-slot meets, wherever that is. Parallel groups have equal times, so a car pool can be split across them. */
public record Times(List<Meeting> meetings) {

    public Times {
        // Dates that were listed apart only because their rooms differ are still the same times.
        Map<List<Object>, Meeting> onDates = new HashMap<>();
        List<Meeting> all = new ArrayList<>();
        for (Meeting meeting : meetings) {
            Meeting time = meeting.with(Resources.NONE).following(null);
            if (time.isOnDates()) {
                onDates.merge(List.of(time.day(), time.start(), time.end()), time, Meeting::withDatesOf);
            } else {
                all.add(time);
            }
        }
        all.addAll(onDates.values());
        meetings = all.stream().distinct().sorted(Meeting.BY_TIME).toList();
    }

    public boolean clashes(List<Meeting> others) {
        for (Meeting other : others) {
            for (Meeting own : meetings) {
                if (own.clashes(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The meetings that fall in at least one week. */
    public List<Meeting> held() {
        return meetings.stream().filter(meeting -> !meeting.weeks().isEmpty()).toList();
    }

    @Override
    public String toString() {
        return held().stream().map(Meeting::toString).collect(Collectors.joining(", "));
    }
}
