package edu.sectioning.solving.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Proven lower bounds for a region. Each holds for every legal assignment that is at least as good as the draft, and so
 * for the optimum. A draft only gets better, so a floor never has to be taken back.
 */
public final class Floors {
    /** Some modules pay at least so much of a goal together: {@code gain} more than their own floors came to. */
    private record Joint(Goal goal, Set<Offering> offerings, long floor, long gain) {}

    private final Draft draft;
    private final Consumer<Tally> onRise;
    private final Tally floors = new Tally();
    private final Map<Offering, Tally> shares = new HashMap<>();
    private final Tally sumOfShares = new Tally();
    private final List<Joint> joints = new ArrayList<>();

    /** The joints that count, which share no module within a goal. */
    private final Map<Goal, Map<Offering, Joint>> packed = new EnumMap<>(Goal.class);

    public Floors(Draft draft, Consumer<Tally> onRise) {
        this.draft = draft;
        this.onRise = onRise;
    }

    /** No proofs, and nobody hears of them: they only turn a search away from the goals that are done with. */
    public static Floors takingAsMet(Draft draft, List<Goal> goals) {
        Floors floors = new Floors(draft, rise -> {});
        goals.forEach(goal -> floors.raise(goal, draft.cost(goal)));
        return floors;
    }

    public long of(Goal goal) {
        return floors.get(goal);
    }

    /** The floor of one module's share. */
    public long of(Goal goal, Offering offering) {
        Tally share = shares.get(offering);
        return share == null ? 0 : share.get(goal);
    }

    public void raise(Goal goal, long floor) {
        if (floor > of(goal)) {
            Tally rise = new Tally();
            rise.add(goal, floor - of(goal));
            floors.add(rise, 1);
            onRise.accept(rise);
        }
    }

    public void raise(Goal goal, Offering offering, long floor) {
        long rise = Math.max(0, floor - of(goal, offering));
        shares.computeIfAbsent(offering, key -> new Tally()).add(goal, rise);
        sumOfShares.add(goal, rise);
        raise(goal, sumOfShares.get(goal));
    }

    /** Joint floors add up where they share no module; those that gain most are taken first. */
    public void raise(Goal goal, Set<Offering> offerings, long floor) {
        joints.add(new Joint(goal, offerings, floor, floor - sumOfShares(goal, offerings)));
        joints.sort(Comparator.comparingLong(Joint::gain).reversed());
        Map<Offering, Joint> taken = new HashMap<>();
        long sum = sumOfShares.get(goal);
        for (Joint joint : joints) {
            long gain = joint.floor - sumOfShares(goal, joint.offerings);
            if (joint.goal == goal && gain > 0 && joint.offerings.stream().noneMatch(taken::containsKey)) {
                joint.offerings.forEach(offering -> taken.put(offering, joint));
                sum += gain;
            }
        }
        packed.put(goal, taken);
        raise(goal, sum);
    }

    private long sumOfShares(Goal goal, Set<Offering> offerings) {
        return offerings.stream().mapToLong(offering -> of(goal, offering)).sum();
    }

    /** Whether the module pays no more than it must, alone or with others. */
    public boolean isMet(Goal goal, Offering offering) {
        if (offering.cost(goal) <= of(goal, offering)) {
            return true;
        }
        Joint joint = packed.getOrDefault(goal, Map.of()).get(offering);
        return joint != null
                && joint.offerings.stream().mapToLong(one -> one.cost(goal)).sum() <= joint.floor;
    }

    public boolean isMet(Goal goal) {
        return draft.cost(goal) <= of(goal);
    }

    public boolean areMet(List<Goal> goals) {
        return goals.stream().allMatch(this::isMet);
    }

    /** False if a proof about this goal may assume that every published seat stays. */
    public boolean allowMoves(Goal goal) {
        return ceilings(goal).getOrDefault(Goal.MOVES, 1L) > 0;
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
