package edu.sectioning.solving;

import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Plan;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.draft.Tally;
import edu.sectioning.solving.exact.ExactSearch;
import edu.sectioning.solving.exact.SpotlightProof;
import edu.sectioning.solving.local.FirstSeats;
import edu.sectioning.solving.local.Related;
import edu.sectioning.solving.local.RuinAndRecreate;
import edu.sectioning.solving.local.Shifting;
import edu.sectioning.solving.local.Troubles;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The work on one region's goals above the companions, in rounds of growing effort. */
final class Campaign {
    /** Up to so many options CP-SAT gets the whole region, and up to so many the relaxation does. */
    private static final long SMALL = 2_000;

    private static final long LARGE = 1_500_000;

    /** The first round's effort for each option. It doubles with each round. */
    private static final long FIRST_EFFORT = 30;

    private static final long LEAST_EXACT_EFFORT = 10_000_000;
    private static final int MOST_DOUBLINGS = 16;

    private final Region region;
    private final Draft draft;
    private final Floors floors;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final RuinAndRecreate search;
    private final Relaxing relaxing;
    private final SpotlightProof spotlights;
    private final long size;
    private final long allowance;
    private int round;
    private long lastGain;

    /** @param allowance the work that the solve's seconds are reckoned to hold for this region */
    Campaign(Region region, Scoreboard scoreboard, SplittableRandom random, Deadline deadline, long allowance) {
        this.region = region;
        this.draft = new Draft(region, null, scoreboard::change);
        this.floors = new Floors(draft, scoreboard::raise);
        this.random = random;
        this.deadline = deadline;
        this.search = new RuinAndRecreate(draft, floors, region.mainGoals(), random, deadline);
        this.relaxing = new Relaxing(draft, floors, deadline, this::adopt);
        this.spotlights = new SpotlightProof(draft, floors, random, deadline);
        this.size = region.options();
        this.allowance = Math.max(allowance, LEAST_EXACT_EFFORT);
    }

    void start() {
        FirstSeats.give(draft, random, deadline);
    }

    /** Whether it is proven, or has gained nothing for so long that more work is unlikely to pay. */
    boolean isOver() {
        boolean onlyMovesLeft = region.order().get(1) != Goal.MOVES && floors.areMet(region.downTo(Goal.IMBALANCE));
        return isProven() || (round > 2 && draft.work() - lastGain > allowance / (onlyMovesLeft ? 20 : 2));
    }

    /** One round. Each step is skipped once all is proven, and the cheaper ones come first. */
    void advance() {
        Tally before = draft.score();
        long growth = 1L << Math.min(round, MOST_DOUBLINGS);
        long effort = Math.max(size * FIRST_EFFORT, Math.min(size * FIRST_EFFORT * growth, allowance / 40));
        long exactEffort = Math.max(LEAST_EXACT_EFFORT, Math.min(LEAST_EXACT_EFFORT * growth, allowance / 4));
        step(() -> new CountingBounds(draft, floors).raise());
        step(() -> search.descend(effort, 4 * effort));
        step(() -> new CountingBounds(draft, floors).raise());
        if (size > SMALL) {
            firstUnproven().ifPresent(goal -> step(() -> prove(goal, exactEffort + effort)));
        }
        if (region.hasChoiceOfTimes()) {
            step(() -> new Shifting(draft, floors, random, deadline).explore(8 * effort));
        }
        for (Goal goal : region.mainGoals()) {
            if (!floors.isMet(goal) && floors.areMet(region.above(goal)) && region.hasChoiceOfTimes() && size > SMALL) {
                step(() -> prove(goal, exactEffort + effort));
            }
            if (size <= LARGE && !floors.isMet(goal)) {
                step(() -> new CountingBounds(draft, floors).raise());
                step(() -> relaxing.relax(goal, allowance / 4, 4 * effort + LEAST_EXACT_EFFORT));
            }
            if (!floors.isMet(goal) && floors.areMet(region.above(goal)) && size <= SMALL) {
                step(() -> prove(goal, exactEffort + effort));
            }
        }
        if (size > SMALL && round > 1 && !Boolean.getBoolean("nolns")) {
            step(() -> improveNeighbourhoods(2 * effort));
        }

        round++;
        if (draft.score().compare(before, region.mainGoals()) < 0) {
            lastGain = draft.work();
        }
    }

    /** In a small region that is proven, the repeaters' spread is made exact too. */
    void spreadRepeaters() {
        if (size > SMALL || !isProven() || floors.isMet(Goal.REPEATER_SPREAD)) {
            return;
        }
        RuinAndRecreate lower =
                new RuinAndRecreate(draft, floors, region.downTo(Goal.REPEATER_SPREAD), random, deadline);
        lower.descend(4 * size * FIRST_EFFORT, LEAST_EXACT_EFFORT);
        if (!floors.isMet(Goal.REPEATER_SPREAD) && !deadline.hasPassed()) {
            exactSearch().prove(Goal.REPEATER_SPREAD, LEAST_EXACT_EFFORT).ifPresent(plan -> lower.adopt(plan, 0));
        }
    }

    private Optional<Goal> firstUnproven() {
        return region.mainGoals().stream().filter(goal -> !floors.isMet(goal)).findFirst();
    }

    private boolean isProven() {
        return floors.areMet(region.mainGoals());
    }

    private void step(Runnable step) {
        if (!isProven() && !deadline.hasPassed()) {
            step.run();
        }
    }

    private void prove(Goal goal, long budget) {
        if (size <= SMALL) {
            exactSearch().prove(goal, budget).ifPresent(this::adopt);
        } else if (goal == Goal.SPLITS || goal == Goal.IMBALANCE) {
            spotlights.raise(goal, budget);
        }
    }

    private void improveNeighbourhoods(long budget) {
        Troubles troubles = new Troubles(floors, random);
        Related related = new Related(random);
        long end = draft.work() + budget;
        while (draft.work() < end && !deadline.hasPassed()) {
            List<Troubles.Trouble> open = troubles.among(region.offerings(), region.mainGoals());
            if (open.isEmpty()) {
                return;
            }
            Troubles.Trouble trouble = related.any(open);
            List<Bundle> bundles = related.around(troubles.seed(trouble), random.nextInt(10, 40));
            exactSearch()
                    .improve(bundles, trouble.goal(), LEAST_EXACT_EFFORT / 2)
                    .ifPresent(plan -> search.adopt(plan, 0));
        }
    }

    private ExactSearch exactSearch() {
        return new ExactSearch(draft, floors, random, deadline);
    }

    private void adopt(Plan plan) {
        search.adopt(plan, size * FIRST_EFFORT);
    }
}
