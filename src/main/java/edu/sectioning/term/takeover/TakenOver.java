package edu.sectioning.term.takeover;

import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a takeover did, with the term as it stands afterwards.
 *
 * @param taken how many seats the input gave
 * @param placed the seats that it left to the service
 */
public record TakenOver(Snapshot term, List<Change> changes, int taken, List<Change> placed) {

    public static TakenOver of(GivenAssignment given, Snapshot term, List<Change> changes) {
        Set<List<String>> named = given.seats().stream()
                .map(seat -> List.of(seat.student(), seat.group().module()))
                .collect(Collectors.toSet());
        List<Change> placed = changes.stream()
                .filter(change -> !named.contains(
                        List.of(Objects.requireNonNull(change.student()), Objects.requireNonNull(change.module()))))
                .toList();
        return new TakenOver(term, changes, named.size(), placed);
    }
}
