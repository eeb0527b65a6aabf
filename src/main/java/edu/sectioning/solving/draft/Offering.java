package edu.sectioning.solving.draft;

import edu.sectioning.model.Score;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Team;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module in a solve: the sub-slots that may hold its groups, those that do, and its share of the score. */
public final class Offering {
    private final int groups;
    private final int slack;
    private final List<Roster> candidates = new ArrayList<>();
    private final List<Roster> open = new ArrayList<>();
    private final Roster waiting;
    private final Map<Team, Party> parties = new LinkedHashMap<>();
    private final Tally tally = new Tally();
    private int demand;

    /** Its share when no trial was last under way. */
    final Tally agreed = new Tally();

    public Offering(List<SubSlot> subSlots, int groups, int slack) {
        this.groups = groups;
        this.slack = slack;
        for (SubSlot subSlot : subSlots) {
            candidates.add(new Roster(this, subSlot, candidates.size()));
        }
        this.waiting = new Roster(this, null, candidates.size());
    }

    /** How many groups it opens. */
    public int groups() {
        return groups;
    }

    public int slack() {
        return slack;
    }

    /** How many enrolments it has. */
    public int demand() {
        return demand;
    }

    public List<Roster> candidates() {
        return candidates;
    }

    public List<Roster> open() {
        return open;
    }

    public Roster waiting() {
        return waiting;
    }

    public Stream<Enrolment> enrolments() {
        return Stream.concat(open.stream(), Stream.of(waiting)).flatMap(roster -> roster.members().stream());
    }

    public Collection<Party> parties() {
        return parties.values();
    }

    public boolean hasChoiceOfTimes() {
        return groups > 0 && candidates.size() > groups;
    }

    public long cost(Goal goal) {
        return tally.get(goal);
    }

    /** Whether the trials under way have made it worse in this goal. */
    public boolean hasSuffered(Goal goal) {
        return tally.get(goal) > agreed.get(goal);
    }

    /** Whether a group may open in {@code to} once the one in {@code from}, if any, has closed. */
    public boolean mayOpen(Roster to, @Nullable Roster from) {
        int inSlot = 0;
        for (Roster other : open) {
            if (!other.equals(from)
                    && other.subSlot().slot().id().equals(to.subSlot().slot().id())) {
                inSlot++;
            }
        }
        return !to.open && inSlot < to.subSlot().maxGroups();
    }

    /** Opens a group, before anyone is seated. */
    public void openGroup(Roster roster) {
        roster.open = true;
        open.add(roster);
    }

    /** What one more student in this group adds to the imbalance. */
    public int imbalanceAdded(Roster roster) {
        int added = 0;
        for (Roster other : open) {
            added += excessAdded(roster.size() - other.size(), slack);
        }
        return added - excessAdded(0, slack);
    }

    /** What one more repeater in this group adds to their spread. */
    public int repeaterSpreadAdded(Roster roster) {
        int added = 0;
        for (Roster other : open) {
            added += excessAdded(roster.repeaters() - other.repeaters(), Score.REPEATER_SLACK);
        }
        return added;
    }

    private static int excessAdded(int lead, int slack) {
        if (lead >= slack) {
            return 1;
        }
        return -lead > slack ? -1 : 0;
    }

    Tally tally() {
        return tally;
    }

    Party party(Team team) {
        return parties.computeIfAbsent(team, key -> new Party(key, candidates));
    }

    void enrol(Enrolment enrolment) {
        demand++;
        waiting.add(enrolment);
        tally.add(Goal.UNPLACED, 1);
        agreed.add(Goal.UNPLACED, 1);
    }

    /** Puts the enrolment on its roster ({@code sign} 1) or takes it off (-1), and books that in {@code total} too. */
    void count(Enrolment enrolment, int sign, Tally total) {
        Roster roster = enrolment.roster();
        if (sign < 0) {
            roster.remove(enrolment);
        }
        if (roster.isWaitingList()) {
            book(Goal.UNPLACED, sign, total);
        } else {
            for (Party party : enrolment.parties) {
                book(Goal.SPLITS, party.count(roster, sign), total);
            }
            book(Goal.MOVES, enrolment.isMoved() ? sign : 0, total);
        }
        if (roster.open && groups > 1) {
            book(Goal.IMBALANCE, (long) sign * imbalanceAdded(roster), total);
            book(Goal.REPEATER_SPREAD, enrolment.repeats() ? sign * repeaterSpreadAdded(roster) : 0, total);
        }
        if (sign > 0) {
            roster.add(enrolment);
        }
    }

    void shift(Roster from, Roster to, Tally total) {
        open.set(open.indexOf(from), to);
        from.open = false;
        to.open = true;
        long imbalance = Score.spread(open.stream().mapToInt(Roster::size).toArray(), slack);
        long spread = Score.spread(open.stream().mapToInt(Roster::repeaters).toArray(), Score.REPEATER_SLACK);
        book(Goal.IMBALANCE, imbalance - cost(Goal.IMBALANCE), total);
        book(Goal.REPEATER_SPREAD, spread - cost(Goal.REPEATER_SPREAD), total);
    }

    private void book(Goal goal, long amount, Tally total) {
        tally.add(goal, amount);
        total.add(goal, amount);
    }
}
