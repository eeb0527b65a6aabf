package edu.sectioning.solver.state;

import edu.sectioning.domain.student.Enrolment;
import edu.sectioning.domain.student.Seniority;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.Team;
import edu.sectioning.domain.timetable.SubSlot;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One student in one module. Only a {@link RegionState} changes its option. */
public final class EnrolmentState {
    /** Enrolments with the same options and equal keys can be counted together. */
    public record PoolingKey(boolean kept, SeatCosts costs) {}

    private static final int NO_SEAT = -1;
    private static final TeamState[] ALONE = new TeamState[0];

    private final PartState part;
    private final int index;
    private final int published;
    private final boolean repeats;
    private final SeatCosts costs;
    private int option;
    private GroupState group;
    private @Nullable Seniority seniority;
    final TeamState[] teams;
    int position;

    /** The depth of the innermost trial that has saved its option. */
    int savedAt;

    /** As the {@link ShutOutCounter} last found it. */
    boolean shutOut;

    EnrolmentState(PartState part, int index) {
        this.part = part;
        this.index = index;
        this.option = part.part().unplaced(index);
        this.group = part.partOptions().group(option);
        Student student = part.studentState().student();
        Enrolment enrolment =
                part.studentState().enrolment(part.part().modules().get(index));
        SubSlot seat = part.studentState().published(enrolment);
        int held = seat == null ? NO_SEAT : part.part().option(index, seat);
        if (seat != null && held < 0) {
            throw new IllegalArgumentException("A published seat in " + seat + " breaks a rule.");
        }
        this.published = seat == null ? NO_SEAT : part.part().loosest(held);
        this.repeats = enrolment.repeat();
        SeatCosts own = SeatCosts.of(
                group.module(),
                part.studentState(),
                enrolment,
                seat,
                part.partOptions().mayMiss(index));
        this.costs = group.module().seatCosts().add(own, seat != null);
        List<Team> joined = student.teams();
        this.teams = joined.isEmpty()
                ? ALONE
                : joined.stream().map(group.module()::team).toArray(TeamState[]::new);
        for (TeamState team : teams) {
            team.members().add(this);
        }
        group.module().enrol(this);
    }

    public PartState partState() {
        return part;
    }

    /** The index of its module in the part. */
    public int index() {
        return index;
    }

    public ModuleState module() {
        return group.module();
    }

    public int option() {
        return option;
    }

    public int firstOption() {
        return part.part().first(index);
    }

    /** Its last option, which stands for staying unplaced. */
    public int unplacedOption() {
        return part.part().unplaced(index);
    }

    public GroupState group() {
        return group;
    }

    public GroupState groupAt(int other) {
        return part.partOptions().group(other);
    }

    public boolean waits() {
        return group.isWaitingList();
    }

    /** Whether its group is within capacity, and its option conflicts with no other in the part. */
    public boolean isLegal() {
        return group.size() <= group.capacity() && part.fits(option);
    }

    /** It is current only in a state that counts those who are shut out. */
    public boolean isShutOut() {
        return shutOut;
    }

    public boolean repeats() {
        return repeats;
    }

    public SeatCosts costs() {
        return costs;
    }

    /** What the option pays in the goal of this rank. */
    public int cost(int rank, int taken) {
        return cost(rank, taken, groupAt(taken));
    }

    /** The same for a caller who has the option's group at hand. This is the searches' innermost loop. */
    public int cost(int rank, int taken, GroupState itsGroup) {
        return costs.countsMissed(rank) && part.part().isMissed(taken) ? SeatCosts.MISSED : costs.get(rank, itsGroup);
    }

    /** What distinguishes this enrolment in a program that states only the seat costs of these ranks. */
    public PoolingKey poolingKey(int[] ranks) {
        return new PoolingKey(isKept(), costs.only(ranks));
    }

    public List<TeamState> teams() {
        return Arrays.asList(teams);
    }

    /** Whether it has a published seat, and so must keep some seat. */
    public boolean isKept() {
        return published != NO_SEAT;
    }

    /** The option of its published seat, missed if it may be, or else that of having none. */
    public int publishedOption() {
        return isKept() ? published : unplacedOption();
    }

    public GroupState publishedGroup() {
        return part.partOptions().group(publishedOption());
    }

    public boolean isMoved() {
        return isMove(option);
    }

    /** Losing a published seat counts too, so that a ban on moves also bans that. */
    public boolean isMove(int to) {
        return isKept() && !groupAt(to).equals(groupAt(published));
    }

    /** What a seat in this group adds to the splits, while the enrolment has none. */
    public int splitsAdded(GroupState group) {
        int added = 0;
        for (TeamState team : teams) {
            added += team.wouldSplit(group) ? 1 : 0;
        }
        return added;
    }

    public Seniority seniority() {
        if (seniority == null) {
            seniority = part.studentState().seniority(part.part().modules().get(index));
        }
        return seniority;
    }

    void take(int next, GoalValues total) {
        module().count(this, -1, total);
        option = next;
        group = part.partOptions().group(next);
        module().count(this, 1, total);
    }
}
