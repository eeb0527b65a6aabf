package edu.sectioning.term.request;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.student.Request;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The contract's rings and chains, found by listing all of them. It shares no code with the search that it checks. */
public record ExhaustiveGrants(Groups groups, Map<String, Student> students, List<Open> requests) {
    public record Open(String student, Request request) {}

    public record Step(Open open, int rank, Group from, Group to) {}

    public static ExhaustiveGrants of(Snapshot term) {
        return new ExhaustiveGrants(
                term.groups(),
                term.students().stream().collect(Collectors.toMap(StudentRecord::id, StudentRecord::student)),
                term.students().stream()
                        .flatMap(record -> record.requests().stream().map(request -> new Open(record.id(), request)))
                        .sorted(Comparator.comparingLong(open -> open.request().madeAt()))
                        .toList());
    }

    /** Every ring and chain that could be granted now. */
    public List<List<Step>> ways() {
        var ways = new ArrayList<List<Step>>();
        var steps = steps();
        steps.forEach(first -> extend(List.of(first), steps, ways));
        return ways;
    }

    /** The shortest ways for the best group of the oldest request that can be had. */
    public List<List<Step>> firstWays() {
        var ways = ways();
        for (var step : steps()) {
            var through = ways.stream().filter(way -> way.contains(step)).toList();
            int shortest = through.stream().mapToInt(List::size).min().orElse(0);
            if (shortest > 0) {
                return through.stream().filter(way -> way.size() == shortest).toList();
            }
        }
        return List.of();
    }

    /** Every state in which granting may end, if nobody waits. There are several where ways are equally short. */
    public Set<ExhaustiveGrants> ends() {
        var ends = new HashSet<ExhaustiveGrants>();
        firstWays().stream().map(this::after).distinct().forEach(next -> ends.addAll(next.ends()));
        return ends.isEmpty() ? Set.of(this) : ends;
    }

    private ExhaustiveGrants after(List<Step> way) {
        var moved = new HashMap<>(students);
        var left = new ArrayList<>(requests);
        for (var step : way) {
            moved.compute(step.open.student, (id, student) -> student.withSeat(step.to.module(), Seat.in(step.to)));
            left.remove(step.open);
        }
        return new ExhaustiveGrants(groups, moved, left);
    }

    /** The single moves that are asked for and legal, by age and then by rank. */
    private List<Step> steps() {
        var steps = new ArrayList<Step>();
        for (var open : requests) {
            var student = students.get(open.student);
            var module = open.request.module();
            var from = groups.get(module, student.seat(module).group());
            for (int rank = 0; rank < open.request.groups().size(); rank++) {
                var to = groups.get(module, open.request.groups().get(rank));
                if (!student.seat(module).pinned()
                        && !from.subSlot().module().frozen()
                        && RuleBook.STANDARD
                                .breaches(
                                        student,
                                        student.withSeat(module, Seat.in(to)).groups(groups))
                                .isEmpty()) {
                    steps.add(new Step(open, rank, from, to));
                }
            }
        }
        return steps;
    }

    private void extend(List<Step> way, List<Step> steps, List<List<Step>> ways) {
        var start = way.get(0).from;
        var end = way.get(way.size() - 1).to;
        if (end.equals(start) || (hasRoom(end) && after(way).imbalance() <= imbalance())) {
            ways.add(way);
        }
        if (way.stream().noneMatch(step -> step.from.equals(end))) {
            steps.stream()
                    .filter(next -> next.from.equals(end))
                    .forEach(next ->
                            extend(Stream.concat(way.stream(), Stream.of(next)).toList(), steps, ways));
        }
    }

    private boolean hasRoom(Group group) {
        return students.values().stream()
                        .map(student -> student.seat(group.module()))
                        .filter(seat -> seat != null && seat.group() == group.number() && !seat.overbooked())
                        .count()
                < group.capacity();
    }

    private long imbalance() {
        return Goals.IMBALANCE.count(RuleBook.STANDARD, new Assignment(groups, List.copyOf(students.values())));
    }
}
