package edu.sectioning.solving;

import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.exact.ExactSearch;
import edu.sectioning.solving.local.Adoption;
import edu.sectioning.solving.local.RuinAndRecreate;
import edu.sectioning.solving.local.Shifting;
import java.util.List;
import java.util.SplittableRandom;

/** Spreads one region's repeaters, at no loss in any goal above. */
final class RepeaterSpreading {
    /** The work for each option that may pass without a gain. */
    private static final long PATIENCE = 200;

    private static final long EXACT_EFFORT = 10_000_000;

    private final Draft draft;
    private final List<Goal> goals;
    private final Floors done;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final RuinAndRecreate search;
    private final long patience;
    private final long allowance;

    RepeaterSpreading(
            Region region, Scoreboard scoreboard, SplittableRandom random, Deadline deadline, long allowance) {
        this.draft = new Draft(region, null, scoreboard::change);
        this.goals = region.downTo(Goal.REPEATER_SPREAD);
        this.done = Floors.takingAsMet(draft, region.mainGoals());
        this.random = random;
        this.deadline = deadline;
        this.search = new RuinAndRecreate(draft, done, goals, random, deadline);
        this.patience = region.options() * PATIENCE;
        this.allowance = allowance;
    }

    void bySeats() {
        search.descend(patience, allowance / 2);
    }

    /** Exactly in a small region, and otherwise by shifting groups. */
    void byTimes() {
        if (done.isMet(Goal.REPEATER_SPREAD) || deadline.hasPassed()) {
            return;
        }
        ExactSearch exact = new ExactSearch(draft, done, random, deadline);
        if (exact.canProve(Goal.REPEATER_SPREAD)) {
            exact.prove(Goal.REPEATER_SPREAD, EXACT_EFFORT)
                    .ifPresent(plan -> new Adoption(draft, search).adopt(plan, 0));
        }
        if (draft.region().hasChoiceOfTimes()) {
            new Shifting(draft, done, goals, random, deadline).explore(goals, 2 * patience, allowance / 2);
        }
    }
}
