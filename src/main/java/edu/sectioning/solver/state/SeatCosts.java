package edu.sectioning.solver.state;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.goals.SeatCost;
import edu.sectioning.domain.rules.RuleBook.Presence;
import edu.sectioning.domain.student.Enrolment;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.SubSlot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one enrolment pays in each of its module's groups, and on the waiting list, for each {@link SeatCost} goal.
 * A seat that the student must miss also pays for the overlap. Enrolments with equal costs share one instance.
 */
public final class SeatCosts {
    /** What a seat pays in overlaps if the student must miss it. */
    public static final int MISSED = Goals.OVERLAPS.ofOption(Presence.MISSED);

    private static final int NO_RANK = -1;

    /** By the goal's rank, then by the group's index. A goal in which it pays nothing anywhere has no row. */
    private final int[] @Nullable [] rows;

    /** The rank of the goal in which a missed seat pays, or {@link #NO_RANK} if no seat can be missed. */
    private final int missedRank;

    private SeatCosts(int[] @Nullable [] rows, int missedRank) {
        this.rows = rows;
        this.missedRank = missedRank;
    }

    /** Whether the goal is a sum of what each option pays. */
    public static boolean tabulates(Goal goal) {
        return goal instanceof SeatCost || goal.equals(Goals.OVERLAPS);
    }

    static SeatCosts of(
            ModuleState module, StudentState owner, Enrolment enrolment, @Nullable SubSlot published, boolean mayMiss) {
        Goals goals = module.goals();
        Student student = owner.student();
        int[][] rows = new int[goals.size()][];
        List<GroupState> groups = module.candidates();
        for (int rank = 0; rank < rows.length; rank++) {
            if (goals.inOrder().get(rank) instanceof SeatCost goal && goal.concerns(owner.timetable(), student)) {
                for (int index = 0; index <= groups.size(); index++) {
                    SubSlot seat = index < groups.size() ? groups.get(index).subSlot() : null;
                    int cost = goal.cost(owner.timetable(), student, enrolment, published, seat);
                    if (cost != 0) {
                        rows[rank] = rows[rank] == null ? new int[groups.size() + 1] : rows[rank];
                        rows[rank][index] = cost;
                    }
                }
            }
        }
        return new SeatCosts(rows, mayMiss ? goals.rank(Goals.OVERLAPS) : NO_RANK);
    }

    boolean countsMissed(int rank) {
        return rank == missedRank;
    }

    /** What it pays if it attends. */
    public int get(int rank, GroupState group) {
        int[] row = rows[rank];
        return row == null ? 0 : row[group.index()];
    }

    public int most(int rank) {
        int[] row = rows[rank];
        if (row == null) {
            return rank == missedRank ? MISSED : 0;
        }
        return Arrays.stream(row).max().orElse(0);
    }

    IntStream paidRanks() {
        return IntStream.range(0, rows.length).filter(rank -> most(rank) > 0);
    }

    /** The costs of these ranks alone. A program that states no others may pool enrolments that are equal in them. */
    public SeatCosts only(int[] ranks) {
        int[][] kept = new int[rows.length][];
        int missed = NO_RANK;
        for (int rank : ranks) {
            kept[rank] = rows[rank];
            missed = rank == missedRank ? rank : missed;
        }
        return new SeatCosts(kept, missed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SeatCosts costs
                && missedRank == costs.missedRank
                && Arrays.deepEquals(rows, costs.rows);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(rows) + missedRank;
    }
}
