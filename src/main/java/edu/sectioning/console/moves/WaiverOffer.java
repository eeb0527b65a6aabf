package edu.sectioning.console.moves;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.Capacity;
import edu.sectioning.domain.rules.SeatRule;
import edu.sectioning.domain.student.Move;
import edu.sectioning.json.read.MoveOrder;
import edu.sectioning.term.state.Schedule;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the office is offered when a move is refused only because one student cannot be present.
 *
 * @param order the moves that were refused
 * @param sentences why the move was refused
 * @param needsChair whether a group is full as well
 */
public record WaiverOffer(
        MoveOrder order, String student, List<String> sentences, List<Candidate> candidates, boolean needsChair) {

    /** A module whose overlap could be waived. */
    public record Candidate(String module, @Nullable String title, boolean chosen) {}

    /**
     * Returns no offer if a waiver would not help. It proposes the moved modules, and keeps those that were
     * {@code chosen} in an earlier try.
     */
    static Optional<WaiverOffer> of(
            List<Breach> breaches, MoveOrder order, List<String> chosen, Schedule schedule, Words words) {
        Set<String> waivable = new HashSet<>();
        schedule.rules().pairRules().forEach(rule -> waivable.add(rule.name()));
        schedule.rules().seatRules().stream()
                .filter(SeatRule::needsPresence)
                .forEach(rule -> waivable.add(rule.name()));
        List<Breach> absences = breaches.stream()
                .filter(breach -> !Capacity.NAME.equals(breach.rule()))
                .toList();
        List<String> students = absences.stream()
                .flatMap(breach -> breach.students().stream())
                .distinct()
                .toList();
        if (students.size() != 1 || !absences.stream().map(Breach::rule).allMatch(waivable::contains)) {
            return Optional.empty();
        }
        Set<String> proposed = new HashSet<>(
                chosen.isEmpty() ? order.moves().stream().map(Move::module).toList() : chosen);
        List<Candidate> candidates = Stream.concat(
                        chosen.stream(), absences.stream().flatMap(breach -> breach.modules().stream()))
                .distinct()
                .flatMap(module -> schedule.timetable().module(module).stream())
                .map(module -> new Candidate(module.id(), module.title(), proposed.contains(module.id())))
                .toList();
        return Optional.of(new WaiverOffer(
                order,
                students.get(0),
                breaches.stream().map(breach -> words.say(breach.message())).toList(),
                candidates,
                absences.size() < breaches.size()));
    }
}
