package edu.sectioning.solving;

import edu.sectioning.model.Score;

/** Where a solve stands. {@code secondsToBest} is when unplaced, splits or imbalance last improved. */
public record Progress(Score score, Bound bound, long moves, double seconds, double secondsToBest) {
    public boolean optimal() {
        return bound.isMetBy(score);
    }
}
