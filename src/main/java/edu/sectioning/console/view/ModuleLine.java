package edu.sectioning.console.view;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.term.state.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A module with its demand and its groups. {@code missing} counts the waiting students who lack nothing but a seat. */
public record ModuleLine(
        Module module, Href href, int enrolled, int waiting, long missing, Occupancy occupancy, List<Bar> bars) {

    public record Bar(int number, Occupancy occupancy) {}

    public long fullGroups() {
        return bars.stream().filter(bar -> bar.occupancy().full()).count();
    }

    /** The lines are in the order of the timetable. */
    public static List<ModuleLine> all(Snapshot term, List<WaitingEnrolment> withoutSeat) {
        Map<String, Integer> enrolled = new HashMap<>();
        term.students()
                .forEach(record ->
                        record.student().modules().forEach(module -> enrolled.merge(module, 1, Integer::sum)));
        Map<String, List<WaitingEnrolment>> waiting = withoutSeat.stream()
                .collect(Collectors.groupingBy(enrolment -> enrolment.unplaced().module()));
        return term.timetable().modules().stream()
                .map(module -> of(
                        term,
                        module,
                        enrolled.getOrDefault(module.id(), 0),
                        waiting.getOrDefault(module.id(), List.of())))
                .toList();
    }

    private static ModuleLine of(Snapshot term, Module module, int enrolled, List<WaitingEnrolment> waiting) {
        List<Group> groups = term.groups().of(module.id());
        long seats = groups.stream().mapToLong(Group::capacity).sum();
        int seated = enrolled - waiting.size();

        long missing = waiting.stream()
                .filter(enrolment -> enrolment.unplaced().lacksSeat())
                .count();
        return new ModuleLine(
                module,
                TermLinks.of(term).module(module.id()),
                enrolled,
                waiting.size(),
                missing,
                Occupancy.of(seated, seats, seated).withFull(groups.stream().noneMatch(term::hasRoom)),
                groups.stream()
                        .map(group -> new Bar(group.number(), Occupancy.of(term, group)))
                        .toList());
    }
}
