package edu.sectioning.solver.local;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.search.BranchAndBound;
import edu.sectioning.search.Part;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.RegionState;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives an unseated part its cheapest seats, with everyone else fixed. */
final class GreedyInsertion {
    private static final long STEPS = 300;

    /**
     * The weights of the goals below unplaced that can cost anything in the region are powers of two, spread evenly between these exponents. They only guide
     * the choice, since a trial is judged goal by goal, so more goals need no more bits.
     */
    private static final int SECOND_GOAL = 40;

    private static final int LAST_GOAL = 10;
    private static final long UNPLACED = 1L << 50;
    private static final int SIZE_WEIGHT = 4;
    private static final int NOISE = 16;
    private static final int MAX_LEAD = 12;

    private final RegionState state;
    private final SplittableRandom random;
    private final long split;
    private final long imbalance;
    private final long move;
    private final int movesRank;

    /** The weights by rank. A goal that this search does not pursue has the weight zero. */
    private final long[] weights;

    private final long repeaterSpread;
    private BiPredicate<EnrolmentState, GroupState> avoided = (enrolment, group) -> false;
    private int avoidedFor;

    GreedyInsertion(RegionState state, List<Goal> goals, SplittableRandom random) {
        this.state = state;
        this.random = random;
        Goals all = state.region().goals();
        int last = all.rank(Goals.REPEATER_SPREAD);
        IntStream always = Stream.of(Goals.SPLITS, Goals.IMBALANCE, Goals.MOVES, Goals.REPEATER_SPREAD)
                .mapToInt(all::rank);
        int[] ranks = IntStream.concat(always, Arrays.stream(state.region().seatCostRanks(all.inOrder())))
                .filter(rank -> rank != all.rank(Goals.UNPLACED))
                .distinct()
                .sorted()
                .toArray();
        this.weights = new long[all.size()];
        weights[all.rank(Goals.UNPLACED)] = UNPLACED;
        for (int i = 0; i < ranks.length && ranks[i] < goals.size(); i++) {
            weights[ranks[i]] = 1L << (SECOND_GOAL - (SECOND_GOAL - LAST_GOAL) * i / (ranks.length - 1));
        }
        this.split = weights[all.rank(Goals.SPLITS)];
        this.imbalance = weights[all.rank(Goals.IMBALANCE)];
        this.movesRank = all.rank(Goals.MOVES);
        this.move = weights[movesRank];
        this.repeaterSpread = weights[last];
    }

    /** Bans these groups for the next call of {@link #place}. */
    void avoid(Predicate<GroupState> groups) {
        avoid((enrolment, group) -> groups.test(group), 1);
    }

    /** Bans these seats for so many calls of {@link #place}, or until one fails. */
    void avoid(BiPredicate<EnrolmentState, GroupState> seats, int calls) {
        avoided = seats;
        avoidedFor = calls;
    }

    /**
     * False if no seats were found that keep what is published and leave at most {@code mayMiss} unplaced.
     *
     * @param preferred the choice that breaks ties; without one, smaller groups and chance do
     */
    boolean place(PartState partState, int @Nullable [] preferred, long mayMiss) {
        BranchAndBound search = partState.partOptions().search();
        boolean mayMove = state.cost(Goals.MOVES) < state.region().maxMoves();
        // A scarce move is worth an unknown amount of imbalance, so each try draws a weight at random.
        boolean rationed = state.region().maxMoves() - state.cost(Goals.MOVES)
                < partState.part().size();
        weights[movesRank] = rationed ? move + imbalance * ((1L << random.nextInt(4)) - 1) : move;
        for (EnrolmentState enrolment : partState.enrolments()) {
            price(search, enrolment, preferred, mayMove);
        }
        Part part = partState.part();
        boolean found = search.solveBelow(Math.min(mayMiss, part.size()) * UNPLACED + UNPLACED / 2, STEPS);
        state.spend(part.options() * (2 + search.steps()));
        avoidedFor = found ? Math.max(0, avoidedFor - 1) : 0;
        if (found) {
            for (EnrolmentState enrolment : partState.enrolments()) {
                state.assign(enrolment, search.choice(enrolment.index()));
            }
        }
        return found;
    }

    /** Places only the part's enrolments that have a published seat, so that no other takes a seat that is owed. */
    boolean placePublished(PartState partState, int[] preferred) {
        avoid((enrolment, group) -> !enrolment.isKept(), 1);
        boolean alone = place(partState, preferred, partState.part().size());
        // A published seat may need a link to a seat that is new.
        return alone || place(partState, preferred, partState.part().size());
    }

    private void price(BranchAndBound search, EnrolmentState enrolment, int @Nullable [] preferred, boolean mayMove) {
        ModuleState module = enrolment.module();

        int unplaced = enrolment.unplacedOption();
        int mean = (module.demand() - module.waiting().size()) / Math.max(1, module.groups());
        for (int option = enrolment.firstOption(); option < unplaced; option++) {
            GroupState group = enrolment.groupAt(option);
            if (!group.hasRoom()
                    || (avoidedFor > 0 && avoided.test(enrolment, group))
                    || (!mayMove && enrolment.isMove(option))) {
                search.setCost(option, BranchAndBound.BANNED);
            } else if (preferred == null) {
                long lead = Math.max(-MAX_LEAD, Math.min(MAX_LEAD, group.size() - mean));
                search.setCost(option, cost(enrolment, option) + SIZE_WEIGHT * lead + random.nextInt(NOISE));
            } else {
                search.setCost(
                        option,
                        cost(enrolment, option)
                                - (enrolment
                                                .groupAt(preferred[enrolment.index()])
                                                .equals(group)
                                        ? 1
                                        : 0));
            }
        }
        long waiting = enrolment.isKept()
                ? BranchAndBound.BANNED
                : seatCosts(enrolment, unplaced) + (preferred == null ? random.nextInt(NOISE) : 0);
        search.setCost(unplaced, waiting);
    }

    private long cost(EnrolmentState enrolment, int option) {
        GroupState group = enrolment.groupAt(option);
        ModuleState module = group.module();
        long cost = seatCosts(enrolment, option)
                + split * enrolment.splitsAdded(group)
                + imbalance * module.imbalanceAdded(group);
        return enrolment.repeats() ? cost + repeaterSpread * module.repeaterSpreadAdded(group) : cost;
    }

    private long seatCosts(EnrolmentState enrolment, int option) {
        long cost = 0;
        GroupState group = enrolment.groupAt(option);
        for (int rank : group.module().seatCosts().ranks()) {
            cost += weights[rank] * enrolment.cost(rank, option, group);
        }
        return cost;
    }
}
