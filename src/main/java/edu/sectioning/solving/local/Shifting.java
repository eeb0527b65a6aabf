package edu.sectioning.solving.local;

import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Roster;
import edu.sectioning.solving.draft.WaitingLists;
import edu.sectioning.solving.local.Troubles.Trouble;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Chooses times: shifts a group to another sub-slot, repairs the harm, and keeps the whole if it is no worse. */
public final class Shifting {

    private static final int PATIENCE = 6;

    private final Draft draft;
    private final List<Goal> goals;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final Related related;
    private final Troubles troubles;
    private final RuinAndRecreate search;

    public Shifting(Draft draft, Floors floors, List<Goal> goals, SplittableRandom random, Deadline deadline) {
        this.draft = draft;
        this.goals = goals;
        this.random = random;
        this.deadline = deadline;
        this.related = new Related(random);
        this.troubles = new Troubles(floors, random);
        this.search = new RuinAndRecreate(draft, floors, goals, random, deadline);
    }

    /** Tries shifts until the floors of the aims are met, the budget is spent, or so much work has passed without a gain. */
    public void explore(List<Goal> aims, long patience, long budget) {
        long end = draft.work() + budget;
        long lastGain = draft.work();
        while (draft.work() < Math.min(end, lastGain + patience) && !deadline.hasPassed()) {

            List<Trouble> open = troubles.among(draft.region().offerings(), aims);
            draft.spend(draft.region().offerings().size());
            if (open.isEmpty()) {
                return;
            }
            Trouble trouble = related.any(open);
            Enrolment seed = troubles.seed(trouble);
            Offering offering = random.nextBoolean()
                    ? seed.offering()
                    : related.contested(seed.bundle()).offering();
            if (offering.hasChoiceOfTimes()) {
                Roster from = related.any(offering.open());
                List<Roster> free = offering.candidates().stream()
                        .filter(to -> offering.mayOpen(to, from))
                        .toList();
                if (!from.isAnchored() && !free.isEmpty() && attempt(from, related.any(free), trouble)) {
                    lastGain = draft.work();
                }
            }
        }
    }

    /** Whether it was a gain. */
    private boolean attempt(Roster from, Roster to, Trouble cause) {
        List<Bundle> members =
                new ArrayList<>(from.members().stream().map(Enrolment::bundle).toList());
        related.shuffle(members);
        List<int[]> before = members.stream().map(Bundle::choice).toList();
        draft.begin();
        draft.shift(from, to);
        boolean complete = search.recreate(members, before, members.size());
        if (complete) {
            Mending.run(draft, search, List.of(cause), PATIENCE);
            new WaitingLists(draft).serveChanged();
        }
        int verdict = complete ? draft.verdict(goals) : 1;
        // Shifting an empty group is no move, so nothing else would stop a published time from changing for no gain.
        draft.end(verdict < 0 || (verdict == 0 && !members.isEmpty()));
        return verdict < 0;
    }
}
