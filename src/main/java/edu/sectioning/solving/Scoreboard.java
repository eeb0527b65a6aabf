package edu.sectioning.solving;

import edu.sectioning.model.Score;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Tally;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The score and the floors of all regions together. Any thread may use it. */
final class Scoreboard {
    private static final List<Goal> HEADLINE = List.of(Goal.UNPLACED, Goal.SPLITS, Goal.IMBALANCE);
    private static final double NANOS = 1e9;

    private final Tally score = new Tally();
    private final Tally floors = new Tally();
    private long start;
    private long best;
    private boolean open;
    private @Nullable Progress last;

    /** Starts to report, now that every region has an assignment. */
    synchronized void open(long startNanos, Tally first) {
        start = startNanos;
        best = System.nanoTime();
        score.set(first);
        open = true;
    }

    synchronized void change(Tally added) {
        score.add(added, 1);
        if (added.compare(new Tally(), HEADLINE) != 0) {
            best = System.nanoTime();
        }
    }

    synchronized void raise(Tally rise) {
        floors.add(rise, 1);
    }

    synchronized void countCompanions(long pairs) {
        score.add(Goal.SOLITUDE, -pairs - score.get(Goal.SOLITUDE));
    }

    synchronized Optional<Progress> progress() {
        if (last != null || !open) {
            return Optional.ofNullable(last);
        }
        return Optional.of(at(new Score(
                score.get(Goal.UNPLACED),
                score.get(Goal.SPLITS),
                score.get(Goal.IMBALANCE),
                score.get(Goal.REPEATER_SPREAD),
                -score.get(Goal.SOLITUDE))));
    }

    /** Stops the clock, with the score recounted from the answer. */
    synchronized Progress close(Score recounted) {
        last = at(recounted);
        return last;
    }

    private Progress at(Score reached) {
        Bound bound = new Bound(floors.get(Goal.UNPLACED), floors.get(Goal.SPLITS), floors.get(Goal.IMBALANCE));
        return new Progress(
                reached, bound, score.get(Goal.MOVES), (System.nanoTime() - start) / NANOS, (best - start) / NANOS);
    }
}
