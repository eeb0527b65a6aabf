package edu.sectioning.store.solve;

import edu.sectioning.solver.Progress;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.store.StoredText;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A solve as it stood when it was read.
 *
 * @param history its progress each time that the score or the bound changed, ending with the latest
 * @param choices how many seats of its draft are first to fifth choices; null until it has a draft
 * @param message why it failed, why it stayed a draft though told to publish, or that its draft was dropped
 */
public record Solve(
        String id,
        String term,
        SolveStatus status,
        Instant createdAt,
        String actor,
        SolveOptions options,
        boolean publish,
        boolean stopRequested,
        List<Progress> history,
        @Nullable List<Integer> choices,
        @Nullable StoredText message) {

    /** Empty until it has a first assignment. */
    public Optional<Progress> progress() {
        return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
    }
}
