package edu.sectioning.solving.draft;

import java.util.List;

/** What a solve minimises. */
public enum Goal {
    UNPLACED(0),
    SPLITS(1),
    IMBALANCE(2),
    MOVES(3),
    REPEATER_SPREAD(4),
    /** The companions with a minus sign, so that less is better here too. */
    SOLITUDE(5);

    final int index;

    Goal(int index) {
        this.index = index;
    }

    /** All goals in their strict order. */
    public static List<Goal> order(boolean rebalance) {
        return rebalance ? List.of(values()) : List.of(UNPLACED, MOVES, SPLITS, IMBALANCE, REPEATER_SPREAD, SOLITUDE);
    }
}
