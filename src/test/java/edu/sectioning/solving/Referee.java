package edu.sectioning.solving;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Module;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Score;
import edu.sectioning.model.Seat;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Term;
import edu.sectioning.solving.Problem.Entrant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Judges answers by the model's own rules and score, with none of the solver's code. */
record Referee(Problem problem, SolveOptions options) {
    /** The goals down to the repeaters' spread, in the order that the options give them. */
    long[] rank(List<SubSlot> open, Map<String, List<SubSlot>> seats) {
        Score score = score(open, seats);
        long moves = moves(seats);
        return options.rebalance()
                ? new long[] {score.unplaced(), score.splits(), score.imbalance(), moves, score.repeaterSpread()}
                : new long[] {score.unplaced(), moves, score.splits(), score.imbalance(), score.repeaterSpread()};
    }

    Score score(List<SubSlot> open, Map<String, List<SubSlot>> seats) {
        Term term = new Term(
                problem.timetable(),
                problem.entrants().stream().map(Entrant::student).toList());
        return Score.recount(term, open, student -> seats.get(student.id()));
    }

    long moves(Map<String, List<SubSlot>> seats) {
        return problem.entrants().stream()
                .mapToLong(entrant -> problem.published().holding(entrant.seats()).stream()
                        .filter(group -> !seats.get(entrant.student().id()).contains(group.subSlot()))
                        .count())
                .sum();
    }

    List<String> faults(List<SubSlot> open, Map<String, List<SubSlot>> seats) {
        List<String> faults = new ArrayList<>();
        for (Module module : problem.timetable().modules()) {
            if (!allowsTimes(
                    module,
                    open.stream()
                            .filter(subSlot -> subSlot.module().equals(module))
                            .toList())) {
                faults.add("times of " + module.id());
            }
        }
        for (Entrant entrant : problem.entrants()) {
            List<SubSlot> held = seats.get(entrant.student().id());
            if (!open.containsAll(held) || !allowsSeats(entrant, held)) {
                faults.add("seats of " + entrant.student());
            }
            faults.addAll(claims(entrant, open, seats));
        }
        open.stream()
                .filter(subSlot -> room(subSlot, seats) < 0)
                .forEach(subSlot -> faults.add("capacity of " + subSlot));
        if (options.maxMoves() != null && moves(seats) > options.maxMoves()) {
            faults.add("too many moves");
        }
        return faults;
    }

    boolean allowsTimes(Module module, List<SubSlot> open) {
        boolean stay = !problem.baseline() && (options.keepTimes() || module.frozen());
        return Rules.groups(module, Groups.numbered(problem.timetable(), open)).isEmpty()
                && (!stay
                        || problem.published().of(module.id()).stream()
                                .allMatch(group -> open.contains(group.subSlot())));
    }

    /** The rules that concern one student alone, with pins, kept seats and frozen modules. */
    boolean allowsSeats(Entrant entrant, List<SubSlot> held) {
        for (String module : entrant.student().modules()) {
            List<SubSlot> now = held.stream()
                    .filter(subSlot -> subSlot.module().id().equals(module))
                    .toList();
            Seat seat = entrant.seats().get(module);
            List<SubSlot> before = seat == null
                    ? List.of()
                    : List.of(problem.published().get(module, seat).subSlot());
            boolean stuck = problem.timetable().isFrozen(module) || (seat != null && seat.pinned());
            if (now.size() > 1 || now.size() < before.size() || (stuck && !now.equals(before))) {
                return false;
            }
        }
        return Rules.ofStudent(
                        problem.timetable(),
                        entrant.student(),
                        held.stream().map(subSlot -> new Group(1, subSlot)).toList())
                .isEmpty();
    }

    long room(SubSlot subSlot, Map<String, List<SubSlot>> seats) {
        return subSlot.capacity()
                - sitters(subSlot, seats)
                        .filter(entrant -> !isOverbooked(entrant, subSlot))
                        .count();
    }

    private static boolean isOverbooked(Entrant entrant, SubSlot subSlot) {
        Seat seat = entrant.seats().get(subSlot.module().id());
        return seat != null && seat.overbooked();
    }

    private Stream<Entrant> sitters(SubSlot subSlot, Map<String, List<SubSlot>> seats) {
        return problem.entrants().stream()
                .filter(entrant ->
                        seats.getOrDefault(entrant.student().id(), List.of()).contains(subSlot));
    }

    /** The idle seats and the juniors' seats that this student could take as they are. */
    private List<String> claims(Entrant entrant, List<SubSlot> open, Map<String, List<SubSlot>> seats) {
        List<SubSlot> held = seats.get(entrant.student().id());
        return open.stream()
                .filter(subSlot -> held.size() < entrant.student().modules().size()
                        && entrant.student().takes(subSlot.module().id()))
                .filter(subSlot -> allowsSeats(
                        entrant,
                        Stream.concat(held.stream(), Stream.of(subSlot)).toList()))
                .filter(subSlot -> room(subSlot, seats) > 0
                        || sitters(subSlot, seats).anyMatch(sitter -> yields(sitter, entrant, subSlot, seats)))
                .map(subSlot -> entrant.student() + " has a claim to " + subSlot)
                .toList();
    }

    private boolean yields(Entrant sitter, Entrant claimant, SubSlot subSlot, Map<String, List<SubSlot>> seats) {
        String module = subSlot.module().id();
        return problem.seniority(claimant, module).compareTo(problem.seniority(sitter, module)) < 0
                && allowsSeats(
                        sitter,
                        seats.get(sitter.student().id()).stream()
                                .filter(other -> !other.equals(subSlot))
                                .toList());
    }
}
