package edu.sectioning.solving;

import edu.sectioning.model.Module;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import edu.sectioning.solving.Problem.Entrant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The best legal assignment of a tiny term, found by trying every choice of times and seats. */
final class ExhaustiveSearch {
    private final Referee referee;
    private final List<Entrant> entrants;
    private final Map<String, List<SubSlot>> seats = new HashMap<>();
    private long[] best = {Long.MAX_VALUE};

    private ExhaustiveSearch(Referee referee) {
        this.referee = referee;
        this.entrants = referee.problem().entrants();
    }

    /** The optimum as {@link Referee#rank} gives it; empty if there are more than so many assignments to try. */
    static Optional<long[]> optimum(Referee referee, int limit) {
        ExhaustiveSearch search = new ExhaustiveSearch(referee);
        Map<List<SubSlot>, List<List<List<SubSlot>>>> choices = new LinkedHashMap<>();
        double assignments = 0;
        for (List<SubSlot> open : search.times()) {
            choices.put(
                    open,
                    search.entrants.stream()
                            .map(entrant -> search.choices(entrant, open))
                            .toList());
            assignments += choices.get(open).stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other);
            if (assignments > limit) {
                return Optional.empty();
            }
        }
        choices.forEach((open, ofStudents) -> search.seat(0, 0, open, ofStudents));
        return Optional.of(search.best);
    }

    private List<List<SubSlot>> times() {
        List<List<SubSlot>> times = List.of(List.of());
        for (Module module : referee.problem().timetable().modules()) {
            List<List<SubSlot>> subsets = List.of(List.of());
            for (SubSlot subSlot : referee.problem().timetable().subSlots(module.id())) {
                subsets = product(subsets, List.of(List.of(), List.of(subSlot)));
            }
            times = product(
                    times,
                    subsets.stream()
                            .filter(open -> referee.allowsTimes(module, open))
                            .toList());
        }
        return times;
    }

    private List<List<SubSlot>> choices(Entrant entrant, List<SubSlot> open) {
        List<List<SubSlot>> choices = List.of(List.of());
        for (String module : entrant.student().modules()) {
            Stream<List<SubSlot>> groups = open.stream()
                    .filter(subSlot -> subSlot.module().id().equals(module))
                    .map(List::of);
            choices = product(
                    choices,
                    Stream.concat(groups, Stream.of(List.<SubSlot>of())).toList());
        }
        return choices.stream()
                .filter(held -> referee.allowsSeats(entrant, held))
                .toList();
    }

    private static List<List<SubSlot>> product(List<List<SubSlot>> heads, List<List<SubSlot>> tails) {
        return heads.stream()
                .flatMap(head -> tails.stream()
                        .map(tail -> Stream.concat(head.stream(), tail.stream()).toList()))
                .toList();
    }

    private void seat(int next, int unplaced, List<SubSlot> open, List<List<List<SubSlot>>> choices) {
        if (next == entrants.size()) {
            long[] rank = referee.rank(open, seats);
            if (Arrays.compare(rank, best) < 0 && referee.faults(open, seats).isEmpty()) {
                best = rank;
            }
            return;
        }
        Student student = entrants.get(next).student();
        for (List<SubSlot> held : choices.get(next)) {
            int missing = unplaced + student.modules().size() - held.size();
            seats.put(student.id(), held);
            if (missing <= best[0] && held.stream().allMatch(subSlot -> referee.room(subSlot, seats) >= 0)) {
                seat(next + 1, missing, open, choices);
            }
        }
        seats.remove(student.id());
    }
}
