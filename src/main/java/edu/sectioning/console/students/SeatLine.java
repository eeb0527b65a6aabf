package edu.sectioning.console.students;

import edu.sectioning.console.selfservice.SeatNews;
import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.goals.Regret;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.StudentStanding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A seat on a student's page.
 *
 * @param missed whether an allowed overlap keeps the student away from it
 * @param choice which of their choices it is, or 0 without a wish for the module
 * @param asked the groups of the open request, such as {@code 3, 1}
 * @param alone whether the module has no other group
 */
public record SeatLine(
        Module module,
        Seat seat,
        List<String> times,
        String teachers,
        boolean missed,
        int choice,
        String asked,
        @Nullable SeatNews news,
        boolean alone) {

    static List<SeatLine> of(StudentStanding standing, Map<String, SeatNews> news, Words words) {
        StudentRecord record = standing.record();
        StudentDetails details = record.student().details();
        Groups groups = standing.schedule().groups();
        List<String> missed = standing.placement().placement().content().overlapping();
        return record.student().groups(groups).stream()
                .map(group -> new SeatLine(
                        group.subSlot().module(),
                        Objects.requireNonNull(record.seat(group.module())),
                        Recurrence.withPlaces(group.subSlot(), words),
                        teachers(group.subSlot()),
                        missed.contains(group.module()),
                        Regret.hasWish(details, group.subSlot().module()) ? Regret.choice(details, group.subSlot()) : 0,
                        record.request(group.module()).stream()
                                .flatMap(request -> request.groups().stream())
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ")),
                        news.get(group.module()),
                        groups.of(group.module()).size() == 1))
                .toList();
    }

    private static String teachers(SubSlot subSlot) {
        Stream<Resources> resources = subSlot.meetings().isEmpty()
                ? Stream.of(subSlot.slot().resources())
                : subSlot.meetings().stream().map(Meeting::resources);
        return resources
                .flatMap(named -> named.teachers().stream())
                .distinct()
                .collect(Collectors.joining(Resources.BETWEEN_TEACHERS));
    }
}
