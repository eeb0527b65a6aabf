package edu.sectioning.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import edu.sectioning.model.Score;
import edu.sectioning.solving.Bound;
import edu.sectioning.solving.Progress;
import edu.sectioning.solving.SolveOptions;
import edu.sectioning.terms.store.Solve;
import edu.sectioning.terms.store.SolveStatus;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solve as routes show it. {@code score} and {@code bound} are null until it has a first assignment. */
public record SolveView(
        String id,
        SolveStatus status,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Score score,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Bound bound,
        boolean optimal,
        long moves,
        double seconds,
        double secondsToBest,
        Instant createdAt,
        SolveOptions options,
        boolean publish,
        @Nullable String message) {

    static SolveView of(Solve solve) {
        Optional<Progress> progress = solve.progress();
        return new SolveView(
                solve.id(),
                solve.status(),
                progress.map(Progress::score).orElse(null),
                progress.map(Progress::bound).orElse(null),
                progress.map(Progress::optimal).orElse(false),
                progress.map(Progress::moves).orElse(0L),
                progress.map(Progress::seconds).orElse(0.0),
                progress.map(Progress::secondsToBest).orElse(0.0),
                solve.createdAt(),
                solve.options(),
                solve.publish(),
                solve.message());
    }
}
