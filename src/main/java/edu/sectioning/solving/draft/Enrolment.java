package edu.sectioning.solving.draft;

import edu.sectioning.model.Seniority;
import edu.sectioning.model.Student;
import edu.sectioning.model.Team;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One student in one module. Only a {@link Draft} changes its option. */
public final class Enrolment {
    static final int NO_SEAT = -1;
    private static final Party[] ALONE = new Party[0];

    private final Bundle bundle;
    private final int module;
    private final int published;
    private final boolean repeats;
    private int option;
    private Roster roster;
    private @Nullable Seniority seniority;
    final Party[] parties;
    int position;

    /** The depth of the innermost trial that has saved its option. */
    int savedAt;

    Enrolment(Bundle bundle, int module, int published) {
        this.bundle = bundle;
        this.module = module;
        this.published = published;
        this.option = bundle.part().unplaced(module);
        this.roster = bundle.menu().roster(option);
        Student student = bundle.attendee().student();
        this.repeats = student.repeats(bundle.part().modules().get(module));
        List<Team> teams = student.teams();
        this.parties = teams.isEmpty()
                ? ALONE
                : teams.stream().map(roster.offering()::party).toArray(Party[]::new);
        for (Party party : parties) {
            party.members().add(this);
        }
        roster.offering().enrol(this);
    }

    public Bundle bundle() {
        return bundle;
    }

    /** Its number in the part. */
    public int module() {
        return module;
    }

    public Offering offering() {
        return roster.offering();
    }

    public int option() {
        return option;
    }

    public int firstOption() {
        return bundle.part().first(module);
    }

    /** Its last option, which is to have no group. */
    public int unplacedOption() {
        return bundle.part().unplaced(module);
    }

    public Roster roster() {
        return roster;
    }

    public boolean waits() {
        return roster.isWaitingList();
    }

    /** Whether its group is within capacity, and its option goes with the bundle's others. */
    public boolean isLegal() {
        return roster.size() <= roster.capacity() && bundle.fits(option);
    }

    public boolean repeats() {
        return repeats;
    }

    public List<Party> parties() {
        return Arrays.asList(parties);
    }

    /** Whether it has a published seat, and so must keep some seat. */
    public boolean isKept() {
        return published != NO_SEAT;
    }

    /** The option of its published seat, or else that of having none. */
    public int publishedOption() {
        return isKept() ? published : unplacedOption();
    }

    public Roster publishedRoster() {
        return bundle.menu().roster(publishedOption());
    }

    public boolean isMoved() {
        return isMove(option);
    }

    public boolean isMove(int to) {
        return isKept() && to != published;
    }

    /** What a seat in this group adds to the splits, while the enrolment has none. */
    public int splitsAdded(Roster group) {
        int added = 0;
        for (Party party : parties) {
            added += party.wouldSplit(group) ? 1 : 0;
        }
        return added;
    }

    public Seniority seniority() {
        if (seniority == null) {
            seniority = bundle.attendee().seniority(bundle.part().modules().get(module));
        }
        return seniority;
    }

    void take(int next, Tally total) {
        offering().count(this, -1, total);
        option = next;
        roster = bundle.menu().roster(next);
        offering().count(this, 1, total);
    }
}
