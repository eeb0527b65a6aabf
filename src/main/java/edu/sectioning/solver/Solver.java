package edu.sectioning.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One full solve. If it ends by itself, it gives one answer for one seed and one number of threads. */
public final class Solver {
    private final Problem problem;
    private final SolveOptions options;
    private final int threads;
    private final boolean onlyMakesRoom;
    private final AtomicBoolean stopped = new AtomicBoolean();
    private volatile @Nullable Scoreboard shown;

    public Solver(Problem problem, SolveOptions options) {
        this(problem, options, Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    }

    /**
     * A re-solve that keeps the times and pursues only the fewest unplaced, and then the fewest moves. It ends soon after
     * the first is proven, and a seat shifts only if that seats somebody.
     */
    public static Solver makingRoom(Problem problem, double seconds) {
        return new Solver(problem, new SolveOptions(seconds, 0, true, false, null), 1, true);
    }

    Solver(Problem problem, SolveOptions options, int threads) {
        this(problem, options, threads, false);
    }

    private Solver(Problem problem, SolveOptions options, int threads, boolean onlyMakesRoom) {
        this.onlyMakesRoom = onlyMakesRoom;
        this.problem = problem;
        this.options = options;
        this.threads = threads;
    }

    /** Blocks for at most the options' seconds, or as long as a first legal assignment takes. Call it once. */
    public Solution solve() {
        TermSearch.Task task = new TermSearch.Task(problem, options, onlyMakesRoom, System.nanoTime(), stopped);
        try (Portfolio portfolio = new Portfolio(task, threads)) {
            shown = portfolio.first().scoreboard();
            TermSearch best = portfolio.pursueHigherGoals();
            shown = best.scoreboard();
            return best.finish();
        }
    }

    /** It is empty until the first assignment exists. Any thread may call it. */
    public Optional<Progress> progress() {
        return Optional.ofNullable(shown).flatMap(Scoreboard::progress);
    }

    /** When the score first met all bounds, which is before the goals without a bound are pursued. */
    public OptionalDouble secondsToProof() {
        return Optional.ofNullable(shown).map(Scoreboard::secondsToProof).orElse(OptionalDouble.empty());
    }

    /** Makes {@link #solve} return its best answer promptly. Any thread may call it, also beforehand. */
    public void stop() {
        stopped.set(true);
    }
}
