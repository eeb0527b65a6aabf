package edu.sectioning.solving;

import edu.sectioning.model.Score;

/** Proven lower bounds, each given the goals before it. */
public record Bound(long unplaced, long splits, long imbalance) {
    public boolean isMetBy(Score score) {
        return unplaced == score.unplaced() && splits == score.splits() && imbalance == score.imbalance();
    }
}
