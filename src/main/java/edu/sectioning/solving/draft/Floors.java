package edu.sectioning.solving.draft;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Proven lower bounds for a region. Each holds for every legal assignment that is at least as good as the draft, and so
 * for the optimum. A draft only gets better, so a floor never has to be taken back.
 */
public final class Floors {
    private final Draft draft;
    private final Consumer<Tally> onRise;
    private final Tally floors = new Tally();
    private final Map<Offering, Long> imbalances = new HashMap<>();

    public Floors(Draft draft, Consumer<Tally> onRise) {
        this.draft = draft;
        this.onRise = onRise;
    }

    public long of(Goal goal) {
        return floors.get(goal);
    }

    /** The floor of one module's imbalance. */
    public long imbalanceOf(Offering offering) {
        return imbalances.getOrDefault(offering, 0L);
    }

    public void raise(Goal goal, long floor) {
        if (floor > of(goal)) {
            Tally rise = new Tally();
            rise.add(goal, floor - of(goal));
            floors.add(rise, 1);
            onRise.accept(rise);
        }
    }

    public void raiseImbalance(Offering offering, long floor) {
        imbalances.merge(offering, floor, Math::max);
    }

    /** Raises the region's imbalance to the sum of its modules' floors. */
    public void sumImbalances() {
        raise(
                Goal.IMBALANCE,
                imbalances.values().stream().mapToLong(Long::longValue).sum());
    }

    public boolean isMet(Goal goal) {
        return draft.cost(goal) <= of(goal);
    }

    public boolean areMet(List<Goal> goals) {
        for (Goal goal : goals) {
            if (!isMet(goal)) {
                return false;
            }
        }
        return true;
    }

    /**
     * What a proof about this goal may assume of the others: the draft's values down to the first goal that is not
     * proven. Below that one, a better assignment may be worse than the draft.
     */
    public Map<Goal, Long> ceilings(Goal goal) {
        Map<Goal, Long> ceilings = new EnumMap<>(Goal.class);
        if (draft.region().maxMoves() != Region.ANY_MOVES) {
            ceilings.put(Goal.MOVES, draft.region().maxMoves());
        }
        for (Goal above : draft.region().order()) {
            if (above == goal) {
                break;
            }
            ceilings.put(above, draft.cost(above));
            if (!isMet(above)) {
                break;
            }
        }
        return ceilings;
    }
}
