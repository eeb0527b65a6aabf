package edu.sectioning.domain.student;

import edu.sectioning.domain.timetable.Meeting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A student's id, and all their fields but the modules that they take and repeat.
 *
 * @param email as it was given, which need not be a valid address
 * @param overlapWaivers modules that they need not attend in person
 * @param exempt modules from which they are excused
 * @param avoids times at which they would rather not come
 */
public record StudentDetails(
        String id,
        @Nullable String cohort,
        List<Meeting> unavailable,
        @Nullable String learningGroup,
        @Nullable String carPool,
        int priority,
        @Nullable String name,
        @Nullable String username,
        @Nullable String email,
        List<String> overlapWaivers,
        List<String> exempt,
        List<Wish> wishes,
        List<Meeting> avoids) {

    public static StudentDetails of(String id) {
        return new StudentDetails(
                id, null, List.of(), null, null, 0, null, null, null, List.of(), List.of(), List.of(), List.of());
    }

    /** Whether any of their times is given by dates. */
    public boolean hasDates() {
        return unavailable.stream().anyMatch(Meeting::isOnDates)
                || avoids.stream().anyMatch(Meeting::isOnDates);
    }

    public StudentDetails withWaiversAndExemptions(List<String> waived, List<String> excused) {
        return new StudentDetails(
                id,
                cohort,
                unavailable,
                learningGroup,
                carPool,
                priority,
                name,
                username,
                email,
                waived,
                excused,
                wishes,
                avoids);
    }

    public StudentDetails with(Preferences preferences) {
        return new StudentDetails(
                id,
                cohort,
                unavailable,
                learningGroup,
                carPool,
                priority,
                name,
                username,
                email,
                overlapWaivers,
                exempt,
                preferences.wishes(),
                preferences.avoids());
    }

    /** Shows only the id, so that no name reaches a log. */
    @Override
    public String toString() {
        return id;
    }
}
