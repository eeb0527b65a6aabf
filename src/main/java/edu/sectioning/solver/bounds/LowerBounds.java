package edu.sectioning.solver.bounds;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.solver.state.Deadline;
import edu.sectioning.solver.state.GoalValues;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Proven lower bounds for a region. Each holds for every legal assignment that is at least as good as the incumbent
 * (the best one found so far), and so for the optimum. The incumbent only improves, so a bound stays valid.
 */
public final class LowerBounds {
    /** A bound on the sum of some modules' costs. It exceeded the sum of their own bounds by {@code gain}. */
    private record JointBound(Goal goal, Set<ModuleState> modules, long lowerBound, long gain) {}

    private final RegionState state;
    private final Consumer<GoalValues> onRise;
    private final GoalValues bounds;
    private final Map<ModuleState, GoalValues> shares = new HashMap<>();
    private final GoalValues sumOfShares;
    private final List<JointBound> joints = new ArrayList<>();

    /** The joint bounds in use. Within one goal they share no module. */
    private final Map<Goal, Map<ModuleState, JointBound>> packed = new LinkedHashMap<>();

    private SeatPrices seatPrices = new SeatPrices(Map.of());

    public LowerBounds(RegionState state, Consumer<GoalValues> onRise) {
        this.state = state;
        this.onRise = onRise;
        this.bounds = zeros();
        this.sumOfShares = zeros();
    }

    /** Bounds that are neither proven nor reported. They only keep a search away from goals that are finished. */
    public static LowerBounds takingAsMet(RegionState state, List<Goal> goals) {
        LowerBounds bounds = new LowerBounds(state, rise -> {});
        goals.forEach(goal -> bounds.raise(goal, state.cost(goal)));
        return bounds;
    }

    public long of(Goal goal) {
        return bounds.get(goal);
    }

    /** The lower bound of one module's share. */
    public long of(Goal goal, ModuleState module) {
        GoalValues share = shares.get(module);
        return share == null ? 0 : share.get(goal);
    }

    /** The sum of the modules' own lower bounds. */
    public long ofModules(Goal goal) {
        return sumOfShares.get(goal);
    }

    public void raise(Goal goal, long lowerBound) {
        if (lowerBound > of(goal)) {
            GoalValues rise = zeros();
            rise.add(goal, lowerBound - of(goal));
            bounds.add(rise, 1);
            onRise.accept(rise);
        }
    }

    public void raise(Goal goal, ModuleState module, long lowerBound) {
        long rise = Math.max(0, lowerBound - of(goal, module));
        shares.computeIfAbsent(module, key -> zeros()).add(goal, rise);
        sumOfShares.add(goal, rise);
        raise(goal, sumOfShares.get(goal));
    }

    /** Joint lower bounds add up where they share no module; those that gain most are taken first. */
    public void raise(Goal goal, Set<ModuleState> modules, long lowerBound) {
        if (modules.size() == 1) {
            raise(goal, modules.iterator().next(), lowerBound);
        } else {
            joints.add(new JointBound(goal, modules, lowerBound, lowerBound - sumOfShares(goal, modules)));
        }
        joints.sort(Comparator.comparingLong(JointBound::gain).reversed());
        Map<ModuleState, JointBound> taken = new HashMap<>();
        long sum = sumOfShares.get(goal);
        for (JointBound joint : joints) {
            long gain = joint.lowerBound - sumOfShares(goal, joint.modules);
            if (joint.goal.equals(goal) && gain > 0 && joint.modules.stream().noneMatch(taken::containsKey)) {
                joint.modules.forEach(module -> taken.put(module, joint));
                sum += gain;
            }
        }
        packed.put(goal, taken);
        raise(goal, sum);
    }

    /** The joint bounds that say more than their modules' own, whether or not they share modules. */
    public Map<Set<ModuleState>, Long> joint(Goal goal) {
        Map<Set<ModuleState>, Long> useful = new LinkedHashMap<>();
        joints.stream()
                .filter(joint -> joint.goal.equals(goal) && joint.lowerBound > sumOfShares(goal, joint.modules))
                .forEach(joint -> useful.merge(joint.modules, joint.lowerBound, Math::max));
        return useful;
    }

    /** The prices that prove most about the unplaced. All seats are free until the relaxation has been solved. */
    public SeatPrices seatPrices() {
        return seatPrices;
    }

    /** Takes these prices if they leave less to spare. */
    public void offer(SeatPrices prices, Deadline deadline) {
        if (prices.spare(state.region(), 0, deadline) < seatPrices.spare(state.region(), 0, deadline)) {
            seatPrices = prices;
        }
    }

    private GoalValues zeros() {
        return new GoalValues(state.region().goals());
    }

    private long sumOfShares(Goal goal, Collection<ModuleState> modules) {
        return modules.stream().mapToLong(module -> of(goal, module)).sum();
    }

    /** Whether the module's cost meets its own bound or a joint one. */
    public boolean isMet(Goal goal, ModuleState module) {
        if (module.cost(goal) <= of(goal, module)) {
            return true;
        }
        JointBound joint = packed.getOrDefault(goal, Map.of()).get(module);
        return joint != null
                && joint.modules.stream().mapToLong(one -> one.cost(goal)).sum() <= joint.lowerBound;
    }

    public boolean isMet(Goal goal) {
        return state.cost(goal) <= of(goal);
    }

    public boolean areMet(List<Goal> goals) {
        return goals.stream().allMatch(this::isMet);
    }

    /** How many a proof about this goal must allow to be unplaced. It is all of them while a higher goal is open. */
    public long mostUnplaced(Goal goal) {
        Long most = upperBounds(goal).get(Goals.UNPLACED);
        return most == null
                ? state.region().modules().stream()
                        .mapToLong(ModuleState::demand)
                        .sum()
                : most;
    }

    /** What these modules can pay of an upper bound, once all others have paid their own and their joint lower bounds. */
    public long leftFor(Goal goal, long upperBound, Collection<ModuleState> modules) {
        long jointGains = packed.getOrDefault(goal, Map.of()).values().stream()
                .distinct()
                .filter(joint -> joint.modules.stream().noneMatch(modules::contains))
                .mapToLong(joint -> Math.max(0, joint.lowerBound - sumOfShares(goal, joint.modules)))
                .sum();
        return upperBound - sumOfShares.get(goal) - jointGains + sumOfShares(goal, modules);
    }

    /** False if a proof about this goal may assume that every published seat stays. */
    public boolean allowMoves(Goal goal) {
        return upperBounds(goal).getOrDefault(Goals.MOVES, 1L) > 0;
    }

    /**
     * The upper bounds that a proof about this goal may assume: the incumbent's values, down to the first goal that is
     * not proven. Below that one, a better assignment may cost more than the incumbent.
     */
    public Map<Goal, Long> upperBounds(Goal goal) {
        Map<Goal, Long> upperBounds = new LinkedHashMap<>();
        if (state.region().maxMoves() != Region.ANY_MOVES) {
            upperBounds.put(Goals.MOVES, state.region().maxMoves());
        }
        for (Goal above : state.region().goals().inOrder()) {
            if (above.equals(goal)) {
                break;
            }
            upperBounds.put(above, state.cost(above));
            if (!isMet(above)) {
                break;
            }
        }
        return upperBounds;
    }
}
