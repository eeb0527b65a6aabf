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
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Lifts a few related students and puts them back one by one. What is no worse is kept, so the search crosses plateaus. */
public final class RuinAndRecreate {
    private static final int STEPS_PER_SURVEY = 32;
    private static final int MOST_LIFTED = 6;

    private final Draft draft;
    private final List<Goal> goals;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final Reseating reseating;
    private final Related related;
    private final Troubles troubles;
    private final WaitingLists waitingLists;

    /** Whether serving the waiting lists can cost one of the goals, so that each step must be judged after it. */
    private final boolean seniorityMatters;

    public RuinAndRecreate(Draft draft, Floors floors, List<Goal> goals, SplittableRandom random, Deadline deadline) {
        this.draft = draft;
        this.goals = goals;
        this.random = random;
        this.deadline = deadline;
        this.reseating = new Reseating(draft, goals, random);
        this.related = new Related(random);
        this.troubles = new Troubles(floors, random);
        this.waitingLists = new WaitingLists(draft);
        this.seniorityMatters =
                goals.contains(Goal.REPEATER_SPREAD) || draft.region().hasTeams();
    }

    /** Searches until the floors are met, the budget is spent, or so much work has passed without a gain. */
    public void descend(long patience, long budget) {
        long end = draft.work() + budget;
        long lastGain = draft.work();
        List<Offering> offerings = draft.region().offerings();
        while (draft.work() < Math.min(end, lastGain + patience) && !deadline.hasPassed()) {
            List<Trouble> open = troubles.among(offerings, goals);
            draft.spend(offerings.size());
            if (open.isEmpty()) {
                break;
            }
            for (int i = 0; i < STEPS_PER_SURVEY + offerings.size() / 8 && !deadline.hasPassed(); i++) {
                if (step(open)) {
                    lastGain = draft.work();
                }
            }
        }
        if (!seniorityMatters) {
            draft.begin();
            waitingLists.serveAll();
            draft.end(true);
        }
    }

    /** Places lifted bundles within the current trial. False if one of them would lose a published seat. */
    boolean fillIn(List<Bundle> lifted) {
        return lifted.stream()
                .allMatch(bundle -> reseating.place(bundle, null, bundle.part().size()));
    }

    /** Places a lifted bundle in these rosters if it can, and otherwise like {@link #fillIn}. */
    boolean fillIn(Bundle bundle, List<Roster> wanted, int[] liked) {
        reseating.shun(roster -> !wanted.contains(roster)
                && wanted.stream().anyMatch(one -> one.offering().equals(roster.offering())));
        return reseating.place(bundle, liked, bundle.menu().leastUnplaced())
                || reseating.place(bundle, liked, bundle.part().size());
    }

    List<Goal> goals() {
        return goals;
    }

    boolean isOutOfTime() {
        return deadline.hasPassed();
    }

    boolean isNoWorse() {
        return draft.verdict(goals) <= 0;
    }

    /** Whether the step was a gain. */
    boolean step(List<Trouble> open) {
        Enrolment seed = troubles.seed(related.any(open));
        List<Bundle> lifted = related.around(seed, random.nextInt(MOST_LIFTED));
        int style = random.nextInt(3);
        if (style == 0) {
            related.shuffle(lifted);
        } else if (style == 1 && seed.offering().groups() > 1) {
            // Left to itself the seed would mostly go back, and its team with it.
            reseating.shun(seed.roster()::equals);
        }

        if (draft.cost(Goal.MOVES) > 0
                && draft.cost(Goal.MOVES) >= draft.region().maxMoves()) {
            freeAMove(lifted);
        }
        draft.begin();
        return conclude(recreate(lifted, null, 0));
    }

    /** With no move left, one elsewhere must be taken back. Its student comes last, when the move is spent. */
    private void freeAMove(List<Bundle> lifted) {
        List<Offering> offerings = draft.region().offerings();
        draft.spend(offerings.size());
        Bundle moved = troubles.anyMoved(related.any(offerings.stream()
                        .filter(one -> one.cost(Goal.MOVES) > 0)
                        .toList()))
                .bundle();
        lifted.remove(moved);
        lifted.add(moved);
    }

    /** Lifts and places the bundles within the current trial. False as soon as it must add more than so many unplaced. */
    boolean recreate(List<Bundle> bundles, @Nullable List<int[]> liked, int tolerance) {
        long reserved = 0;
        for (Bundle bundle : bundles) {
            draft.lift(bundle);
            reserved += bundle.part().size() - bundle.menu().leastUnplaced();
        }
        for (int i = 0; i < bundles.size(); i++) {
            Bundle bundle = bundles.get(i);
            long spare = tolerance + reserved - draft.added(Goal.UNPLACED);
            if (!reseating.place(
                    bundle, liked == null ? null : liked.get(i), bundle.menu().leastUnplaced() + spare)) {
                return false;
            }
            reserved -= bundle.part().size() - bundle.menu().leastUnplaced();
        }
        return true;
    }

    /** Ends the current trial, which is kept if it is complete and no worse. Returns whether it was a gain. */
    boolean conclude(boolean complete) {
        int verdict = complete ? draft.verdict(goals) : 1;
        if (verdict <= 0 && seniorityMatters) {
            waitingLists.serveChanged();
            verdict = draft.verdict(goals);
        }
        draft.end(verdict <= 0);
        return verdict < 0;
    }
}
