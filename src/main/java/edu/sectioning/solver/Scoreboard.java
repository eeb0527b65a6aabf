package edu.sectioning.solver;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.goals.Score;
import edu.sectioning.solver.state.GoalValues;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Sums the scores and the lower bounds of all regions. It is thread-safe. */
final class Scoreboard {
    /** Optimal ones first, then by the main goals, and then by the higher bounds. The searches must be at rest. */
    static final Comparator<Scoreboard> BEST_FIRST = Comparator.comparing((Scoreboard one) -> !one.isOptimal())
            .thenComparing((one, other) ->
                    one.score.compare(other.score, one.goals.main().size()))
            .thenComparing((one, other) ->
                    other.bounds.compare(one.bounds, one.goals.main().size()));

    private static final double NANOS = 1e9;

    private final Goals goals;
    private final List<Goal> bounded;
    private final GoalValues score;
    private final GoalValues bounds;
    private long start;
    private long best;
    private OptionalDouble secondsToProof = OptionalDouble.empty();
    private boolean open;
    private @Nullable Progress last;

    Scoreboard(Goals goals) {
        this.goals = goals;
        this.bounded = goals.bounded();
        this.score = new GoalValues(goals);
        this.bounds = new GoalValues(goals);
    }

    /** Starts reporting progress, once every region has an assignment. */
    synchronized void open(long startNanos, GoalValues first) {
        start = startNanos;
        best = System.nanoTime();
        score.set(first);
        open = true;
        noteProof();
    }

    synchronized void change(GoalValues added) {
        score.add(added, 1);
        for (Goal goal : bounded) {
            best = added.get(goal) == 0 ? best : System.nanoTime();
        }
        noteProof();
    }

    synchronized void raise(GoalValues rise) {
        bounds.add(rise, 1);
        noteProof();
    }

    synchronized OptionalDouble secondsToProof() {
        return secondsToProof;
    }

    private boolean isOptimal() {
        return bounded.stream().allMatch(goal -> score.get(goal) == bounds.get(goal));
    }

    private void noteProof() {
        if (open && secondsToProof.isEmpty() && isOptimal()) {
            secondsToProof = OptionalDouble.of((System.nanoTime() - start) / NANOS);
        }
    }

    /** Sets a goal that the stages so far have not kept current. */
    synchronized void recount(Goal goal, long value) {
        score.add(goal, (goal.isMaximised() ? -value : value) - score.get(goal));
    }

    /** The search minimises every goal, so it holds one that is maximised with a minus sign. */
    synchronized Optional<Progress> progress() {
        if (last != null || !open) {
            return Optional.ofNullable(last);
        }
        return Optional.of(at(Score.of(goals.scored(), goal -> (goal.isMaximised() ? -1 : 1) * score.get(goal))));
    }

    /** Stops the clock, with the score recounted from the answer. */
    synchronized Progress close(Score recounted) {
        last = at(recounted);
        return last;
    }

    private Progress at(Score reached) {
        double seconds = (System.nanoTime() - start) / NANOS;
        return new Progress(
                reached, Score.of(bounded, bounds::get), score.get(Goals.MOVES), seconds, (best - start) / NANOS);
    }
}
