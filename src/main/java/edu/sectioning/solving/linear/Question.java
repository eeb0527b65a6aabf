package edu.sectioning.solving.linear;

import edu.sectioning.solving.draft.Goal;
import java.util.HashMap;
import java.util.Map;

/**
 * How low a goal can go while others stay under their ceilings.
 *
 * @param proves whether every legal assignment is allowed for, so that the answer is a floor. Otherwise the times and
 *     the teams' seats stay as they are, so that the answer can be rounded into an assignment
 */
public record Question(Goal goal, Map<Goal, Long> ceilings, boolean proves) {
    public Question {
        Map<Goal, Long> others = new HashMap<>(ceilings);
        others.remove(goal);
        others.remove(Goal.SPLITS);
        ceilings = Map.copyOf(others);
    }

    boolean involves(Goal other) {
        return goal == other || ceilings.containsKey(other);
    }

    boolean forbidsMoves() {
        return ceilings.getOrDefault(Goal.MOVES, 1L) == 0;
    }
}
