package edu.sectioning.solving.linear;

import static edu.sectioning.solving.linear.LinearProgram.INFINITY;

import edu.sectioning.model.SubSlot;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Roster;
import edu.sectioning.solving.linear.LinearProgram.Row;
import edu.sectioning.solving.linear.LinearProgram.Variable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that tie the pools together: sizes, times, balance and the goals. Its constants start at the draft's. */
final class Frame {
    /** Passing a ceiling is allowed at this price, so that rounding never meets an infeasible program on its account. */
    private static final double PENALTY = 2_000;

    /** Beyond so many groups a module's pairs are left out, which weakens the bound and leaves it valid. */
    private static final int MOST_GROUPS = 100;

    private final LinearProgram program;
    private final Question question;
    private final Map<Roster, Row> sizeRows = new HashMap<>();
    private final Map<Goal, Row> goalRows = new EnumMap<>(Goal.class);

    Frame(LinearProgram program, Draft draft, Floors floors, Question question) {
        this.program = program;
        this.question = question;
        List<Offering> offerings = draft.region().offerings();
        double enrolments = offerings.stream().mapToDouble(Offering::demand).sum();
        for (Goal goal : List.of(Goal.UNPLACED, Goal.MOVES)) {
            if (question.involves(goal)) {
                goalRow(goal, enrolments).plusConstant((double) draft.cost(goal));
            }
        }
        Row imbalance = question.involves(Goal.IMBALANCE)
                ? goalRow(
                        Goal.IMBALANCE,
                        offerings.stream().mapToDouble(Frame::worstImbalance).sum())
                : null;
        for (Offering offering : offerings) {
            boolean timesFree = question.proves() && offering.hasChoiceOfTimes();
            boolean balanced = imbalance != null && offering.groups() > 1;
            Map<Roster, Variable> sizes =
                    sizes(timesFree ? offering.candidates() : offering.open(), timesFree || balanced);
            if (timesFree) {
                chooseTimes(offering, sizes);
            }
            if (imbalance != null && balanced) {
                Variable share = program.variable(worstImbalance(offering), 0);
                imbalance.plus(1, share);
                program.row((double) floors.of(Goal.IMBALANCE, offering), INFINITY)
                        .plus(1, share);
                if (timesFree) {
                    balanceSlots(offering, sizes, share);
                } else if (offering.groups() <= MOST_GROUPS) {
                    balancePairs(offering, List.copyOf(sizes.values()), share);
                }
            }
        }
    }

    /** The rows to which this option adds one. */
    void forEachRow(Enrolment enrolment, int option, Consumer<Row> action) {
        Stream.of(rosterRow(enrolment, option), moveRow(enrolment, option))
                .filter(Objects::nonNull)
                .forEach(action);
    }

    /** What the option costs at the present duals. */
    double price(Enrolment enrolment, int option) {
        Row roster = rosterRow(enrolment, option);
        Row move = moveRow(enrolment, option);
        return -(roster == null ? 0 : roster.dual) - (move == null ? 0 : move.dual);
    }

    private @Nullable Row rosterRow(Enrolment enrolment, int option) {
        Roster roster = enrolment.bundle().menu().roster(option);
        return roster.isWaitingList() ? goalRows.get(Goal.UNPLACED) : sizeRows.get(roster);
    }

    private @Nullable Row moveRow(Enrolment enrolment, int option) {
        return enrolment.isMove(option) ? goalRows.get(Goal.MOVES) : null;
    }

    boolean allows(Enrolment enrolment, int option) {
        Roster roster = enrolment.bundle().menu().roster(option);
        if (enrolment.isMove(option) && question.forbidsMoves()) {
            return false;
        }
        if (roster.isWaitingList()) {
            return !enrolment.isKept();
        }
        return roster.isOpen() || (question.proves() && roster.offering().hasChoiceOfTimes());
    }

    private Row goalRow(Goal goal, double worst) {
        Long ceiling = question.ceilings().get(goal);
        Row row = program.row(-INFINITY, ceiling == null ? 0 : ceiling.doubleValue());
        row.plus(-1, program.variable(worst, ceiling == null ? 1 : PENALTY));

        goalRows.put(goal, row);
        return row;
    }

    private static double worstImbalance(Offering offering) {
        return (double) offering.groups() * offering.demand();
    }

    private Map<Roster, Variable> sizes(List<Roster> rosters, boolean needed) {
        Map<Roster, Variable> sizes = new LinkedHashMap<>();
        for (Roster roster : rosters) {
            if (needed || roster.capacity() < roster.offering().demand()) {
                Variable size = program.variable(roster.capacity(), 0);
                Row row = program.row(0, 0).plus(-1, size);
                row.plusConstant(roster.size());
                sizeRows.put(roster, row);
                sizes.put(roster, size);
            }
        }
        return sizes;
    }

    /** (1)-(3), with a group open to a fraction. */
    private void chooseTimes(Offering offering, Map<Roster, Variable> sizes) {
        Row groups = program.row(offering.groups(), offering.groups());
        Map<String, Row> slots = new HashMap<>();
        sizes.forEach((roster, size) -> {
            Variable open = program.variable(1, 0);
            groups.plus(1, open);
            SubSlot subSlot = roster.subSlot();
            slots.computeIfAbsent(subSlot.slot().id(), id -> program.row(0, subSlot.maxGroups()))
                    .plus(1, open);
            program.row(-INFINITY, 0).plus(1, size).plus(-roster.capacity(), open);
        });
    }

    /** (6), (7): what two sizes differ by beyond the slack, either way, counts. */
    private void balancePairs(Offering offering, List<Variable> sizes, Variable share) {
        Row sum = program.row(-INFINITY, 0).plus(-1, share);
        for (int one = 0; one < sizes.size(); one++) {
            for (int other = 0; other < one; other++) {
                Variable over = program.variable(offering.demand(), 0);
                Variable under = program.variable(offering.demand(), 0);
                program.row(-offering.slack(), offering.slack())
                        .plus(1, sizes.get(one))
                        .plus(-1, sizes.get(other))
                        .plus(-1, over)
                        .plus(1, under);
                sum.plus(1, over).plus(1, under);
            }
        }
    }

    /** Where it is not known which sub-slots are open: those of one slot, or any single one, against all others. */
    private void balanceSlots(Offering offering, Map<Roster, Variable> sizes, Variable share) {
        if (sizes.size() > MOST_GROUPS) {
            return;
        }
        Map<String, List<Roster>> slots = new LinkedHashMap<>();
        for (Roster roster : sizes.keySet()) {
            slots.computeIfAbsent(roster.subSlot().slot().id(), id -> new ArrayList<>())
                    .add(roster);
            outweigh(offering, List.of(roster), sizes, share);
        }
        slots.values().forEach(slot -> outweigh(offering, slot, sizes, share));
    }

    /**
     * If some sub-slots hold at most k of n groups and S of T students, the k largest groups hold at least S, and their
     * pairs with the others alone cost at least nS - kT - k(n - k) slack.
     */
    private void outweigh(Offering offering, List<Roster> some, Map<Roster, Variable> sizes, Variable share) {
        int all = offering.groups();
        int held = Math.min(some.size(), some.get(0).subSlot().maxGroups());
        if (held < all) {
            Row row = program.row(-INFINITY, (double) held * (all - held) * offering.slack())
                    .plus(-1, share);
            sizes.forEach((roster, size) -> row.plus(some.contains(roster) ? all - held : -held, size));
        }
    }
}
