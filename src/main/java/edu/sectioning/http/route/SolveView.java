package edu.sectioning.http.route;

import com.fasterxml.jackson.annotation.JsonInclude;
import edu.sectioning.domain.goals.Score;
import edu.sectioning.json.view.SolveOptionsView;
import edu.sectioning.solver.Progress;
import edu.sectioning.store.solve.Solve;
import edu.sectioning.store.solve.SolveStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solve as routes show it. {@code score} and {@code bound} are null until it has a first assignment. */
public record SolveView(
        String id,
        SolveStatus status,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Map<String, Long> score,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Map<String, Long> bound,
        boolean optimal,
        @Nullable List<Integer> choices,
        long moves,
        double seconds,
        double secondsToBest,
        Instant createdAt,
        SolveOptionsView options,
        boolean publish,
        @Nullable String message) {

    static SolveView of(Solve solve) {
        Optional<Progress> progress = solve.progress();
        return new SolveView(
                solve.id(),
                solve.status(),
                progress.map(Progress::score).map(Score::values).orElse(null),
                progress.map(Progress::bound).map(Score::values).orElse(null),
                progress.map(Progress::optimal).orElse(false),
                solve.choices(),
                progress.map(Progress::moves).orElse(0L),
                progress.map(Progress::seconds).orElse(0.0),
                progress.map(Progress::secondsToBest).orElse(0.0),
                solve.createdAt(),
                SolveOptionsView.of(solve.options()),
                solve.publish(),
                solve.message() == null ? null : solve.message().english());
    }
}
