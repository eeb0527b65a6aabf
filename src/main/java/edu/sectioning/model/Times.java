package edu.sectioning.model;

import java.util.List;
import java.util.stream.Collectors;

/** When a sub-slot meets or a student is busy. Equal for parallel groups, so it is also a car pool's place. */
public record Times(List<Meeting> meetings) {
    public static final Times NONE = new Times(List.of());

    public Times {
        meetings = meetings.stream().distinct().sorted(Meeting.BY_TIME).toList();
    }

    public boolean clashes(Times other) {
        for (Meeting mine : meetings) {
            for (Meeting theirs : other.meetings) {
                if (mine.clashes(theirs)) {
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
