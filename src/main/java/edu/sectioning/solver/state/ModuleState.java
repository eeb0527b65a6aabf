package edu.sectioning.solver.state;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.goals.Imbalance;
import edu.sectioning.domain.goals.RepeaterSpread;
import edu.sectioning.domain.student.Team;
import edu.sectioning.domain.timetable.SubSlot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module in a solve: the sub-slots that may hold its groups, those that do, and its share of the score. */
public final class ModuleState {
    private final int wanted;
    private final boolean closedGroups;
    private int groups;
    private int fewestGroups;
    private final int slack;
    private final List<GroupState> candidates = new ArrayList<>();
    private final List<GroupState> open = new ArrayList<>();
    private final GroupState waiting;
    private final Map<Team, TeamState> teams = new LinkedHashMap<>();
    private final Goals goals;
    private final int splitsRank;
    private final int imbalanceRank;
    private final int spreadRank;
    private final GoalValues score;
    private final ModuleCosts seatCosts = new ModuleCosts();
    private int demand;

    /** Its share of the score before the open trials began. */
    private final GoalValues committed;

    /** @param closedGroups whether some of its groups give no seat, and so are among nobody's options */
    public ModuleState(List<SubSlot> subSlots, int groups, boolean closedGroups, int slack, Goals goals) {
        this.wanted = groups;
        this.fewestGroups = groups;
        this.closedGroups = closedGroups;
        this.goals = goals;
        this.splitsRank = goals.rank(Goals.SPLITS);
        this.imbalanceRank = goals.rank(Goals.IMBALANCE);
        this.spreadRank = goals.rank(Goals.REPEATER_SPREAD);
        this.score = new GoalValues(goals);
        this.committed = new GoalValues(goals);
        this.groups = groups;
        this.slack = slack;
        for (SubSlot subSlot : subSlots) {
            candidates.add(new GroupState(this, subSlot, candidates.size()));
        }
        this.waiting = new GroupState(this, null, candidates.size());
    }

    /** How many groups it opens. */
    public int groups() {
        return groups;
    }

    /** How far its groups may still be reduced. It is {@link #groups} unless there are surplus ones. */
    public int fewestGroups() {
        return fewestGroups;
    }

    /** Whether more groups are open than its minimum size allows. They can close only before the search begins. */
    public boolean hasSurplusGroups() {
        return groups > fewestGroups;
    }

    /** From now on the number of its groups is fixed. */
    public void keepSurplusGroups() {
        fewestGroups = groups;
    }

    public boolean hasClosedGroups() {
        return closedGroups;
    }

    public Goals goals() {
        return goals;
    }

    public int slack() {
        return slack;
    }

    /** How many enrolments it has. */
    public int demand() {
        return demand;
    }

    public List<GroupState> candidates() {
        return candidates;
    }

    public List<GroupState> open() {
        return open;
    }

    public GroupState waiting() {
        return waiting;
    }

    public Stream<EnrolmentState> enrolments() {
        return Stream.concat(open.stream(), Stream.of(waiting)).flatMap(group -> group.members().stream());
    }

    public Collection<TeamState> teams() {
        return teams.values();
    }

    public boolean hasChoiceOfTimes() {
        return wanted > 0 && candidates.size() > wanted;
    }

    /** The modules with a choice of times that can make a double booking with this one. */
    public Stream<ModuleState> freeRivals() {
        return candidates.stream()
                .flatMap(group -> group.rivals().stream())
                .map(GroupState::module)
                .filter(ModuleState::hasChoiceOfTimes);
    }

    public long cost(Goal goal) {
        return score.get(goal);
    }

    /** Whether the open trials have made it worse in this goal. */
    public boolean hasWorsened(Goal goal) {
        return score.get(goal) > committed.get(goal);
    }

    boolean hasWorsenedInAny(int highest) {
        return score.exceedsInAny(committed, highest);
    }

    /** Whether a group may open in {@code to} once the one in {@code from}, if any, has closed. */
    public boolean mayOpen(GroupState to, @Nullable GroupState from) {
        int inSlot = 0;
        for (GroupState other : open) {
            if (!other.equals(from)
                    && other.subSlot().slot().id().equals(to.subSlot().slot().id())) {
                inSlot++;
            }
        }
        return !to.open && inSlot < to.subSlot().maxGroups();
    }

    /** Opens a group, before anyone is seated. */
    public void openGroup(GroupState group) {
        group.open = true;
        open.add(group);
        groups = Math.max(groups, open.size());
    }

    /** What one more student in this group adds to the imbalance. */
    public int imbalanceAdded(GroupState group) {
        int added = 0;
        for (GroupState other : open) {
            added += Imbalance.addedToPair(group.size() - other.size(), slack);
        }
        return added - Imbalance.addedToPair(0, slack);
    }

    /** What one more repeater in this group adds to their spread. */
    public int repeaterSpreadAdded(GroupState group) {
        int added = 0;
        for (GroupState other : open) {
            added += Imbalance.addedToPair(group.repeaters() - other.repeaters(), RepeaterSpread.SLACK);
        }
        return added;
    }

    public ModuleCosts seatCosts() {
        return seatCosts;
    }

    void commit() {
        committed.set(score);
    }

    GoalValues score() {
        return score;
    }

    TeamState team(Team team) {
        return teams.computeIfAbsent(team, key -> new TeamState(key, candidates));
    }

    void enrol(EnrolmentState enrolment) {
        demand++;
        waiting.add(enrolment);
        for (int rank : seatCosts.ranks()) {
            addCost(rank, enrolment.costs().get(rank, waiting), committed);
        }
    }

    /** Adds the enrolment to its group ({@code sign} 1) or removes it (-1), and updates {@code total} too. */
    void count(EnrolmentState enrolment, int sign, GoalValues total) {
        GroupState group = enrolment.group();
        if (sign < 0) {
            group.remove(enrolment);
        }
        for (int rank : seatCosts.ranks()) {
            addCost(rank, (long) sign * enrolment.cost(rank, enrolment.option(), group), total);
        }
        if (!group.isWaitingList()) {
            for (TeamState team : enrolment.teams) {
                addCost(splitsRank, team.count(group, sign), total);
            }
        }
        if (group.open && groups > 1) {
            addCost(imbalanceRank, (long) sign * imbalanceAdded(group), total);
            addCost(spreadRank, enrolment.repeats() ? sign * repeaterSpreadAdded(group) : 0, total);
        }
        if (sign > 0) {
            group.add(enrolment);
        }
    }

    /** Closes one sub-slot and opens another. A null makes it one group more or one fewer. */
    void shift(@Nullable GroupState from, @Nullable GroupState to, GoalValues total) {
        int position = from == null ? open.size() : open.indexOf(from);
        if (from != null) {
            open.remove(position).open = false;
        }
        if (to != null) {
            open.add(position, to);
            to.open = true;
        }
        groups = open.size();
        countDoubleBookings(total);
        Stream.of(from, to)
                .filter(Objects::nonNull)
                .flatMap(group -> group.rivals().stream())
                .filter(rival -> rival.open && rival.module().hasChoiceOfTimes())
                .forEach(rival -> rival.module().countDoubleBookings(total));
        long imbalance = Imbalance.of(open.stream().mapToInt(GroupState::size).toArray(), slack);
        long spread = Imbalance.of(open.stream().mapToInt(GroupState::repeaters).toArray(), RepeaterSpread.SLACK);
        addCost(imbalanceRank, imbalance - cost(Goals.IMBALANCE), total);
        addCost(spreadRank, spread - cost(Goals.REPEATER_SPREAD), total);
    }

    void countDoubleBookings(GoalValues total) {
        long pairs = 0;
        for (GroupState group : open) {
            for (GroupState rival : group.rivals()) {
                pairs += rival.open && group.paysFor(rival) ? 1 : 0;
            }
        }
        addCost(goals.rank(Goals.DOUBLE_BOOKINGS), pairs - cost(Goals.DOUBLE_BOOKINGS), total);
    }

    private void addCost(int rank, long amount, GoalValues total) {
        score.add(rank, amount);
        total.add(rank, amount);
    }
}
