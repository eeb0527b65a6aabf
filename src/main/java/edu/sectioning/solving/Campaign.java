package edu.sectioning.solving;

import edu.sectioning.placing.Natives;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Plan;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.draft.Tally;
import edu.sectioning.solving.exact.ExactSearch;
import edu.sectioning.solving.linear.Question;
import edu.sectioning.solving.linear.Relaxation;
import edu.sectioning.solving.local.FirstSeats;
import edu.sectioning.solving.local.RuinAndRecreate;
import edu.sectioning.solving.local.Shifting;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The work on one region's goals above the companions, in rounds of growing effort. */
final class Campaign {
    /** Up to so many options, CP-SAT gets the whole region. */
    private static final long SMALL = 2_000;

    private static final long LARGEST_RELAXATION = 1_500_000;
    private static final long FIRST_PATIENCE = 30;

    private final Region region;
    private final Draft draft;
    private final Floors floors;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final RuinAndRecreate search;
    private final ExactSearch exact;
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
        this.exact = new ExactSearch(draft, floors, random, deadline);
        this.size = region.options();
        this.allowance = allowance;
    }

    void start() {
        FirstSeats.give(draft, random, deadline);
    }

    Floors floors() {
        return floors;
    }

    boolean isProven() {
        return floors.areMet(region.mainGoals());
    }

    /** Whether it is proven, or has gained nothing for so long that more work is unlikely to pay. */
    boolean isOver() {
        boolean onlyMovesLeft = region.order().get(1) != Goal.MOVES && floors.areMet(region.downTo(Goal.IMBALANCE));
        long patience = onlyMovesLeft ? allowance / 20 : allowance / 2;
        return isProven() || (round > 2 && draft.work() - lastGain > patience);
    }

    void advance() {
        Tally before = draft.score();
        long effort = Math.min(
                (size * FIRST_PATIENCE) << Math.min(round, 20), Math.max(allowance / 8, size * FIRST_PATIENCE));
        step(() -> new CountingBounds(draft, floors).raise());
        step(() -> search.descend(effort, 4 * effort));
        step(() -> new CountingBounds(draft, floors).raise());
        if (region.hasChoiceOfTimes()) {
            step(() -> new Shifting(draft, floors, random, deadline).explore(8 * effort));
        }
        if (size <= LARGEST_RELAXATION && (round == 0 || round > 1)) {
            step(() -> List.of(Goal.UNPLACED, Goal.MOVES, Goal.IMBALANCE).stream()
                    .sorted(Comparator.comparing(region.order()::indexOf))
                    .forEach(this::relax));
        }
        if (size <= SMALL && round > 0) {
            step(() -> prove(region.mainGoals(), Math.max(10_000_000L << Math.min(round, 10), effort)));
        }
        round++;
        if (draft.score().compare(before, region.mainGoals()) < 0) {
            lastGain = draft.work();
        }
    }

    void spreadRepeaters() {
        if (size <= SMALL && isProven()) {
            RuinAndRecreate lower =
                    new RuinAndRecreate(draft, floors, region.downTo(Goal.REPEATER_SPREAD), random, deadline);
            lower.descend(size * 100, size * 1000);
            if (!floors.isMet(Goal.REPEATER_SPREAD) && !deadline.hasPassed()) {
                Natives.load();
                exact.prove(Goal.REPEATER_SPREAD, 20_000_000L).plan().ifPresent(plan -> lower.adopt(plan, 0));
            }
        }
    }

    private void step(Runnable step) {
        if (!isProven() && !deadline.hasPassed()) {
            step.run();
        }
    }

    private final Map<Goal, Question> asked = new EnumMap<>(Goal.class);

    private void relax(Goal goal) {
        if (floors.isMet(goal) || deadline.hasPassed()) {
            return;
        }
        Natives.load();
        new CountingBounds(draft, floors).raise();
        Map<Goal, Long> held = floors.ceilings(goal);
        Question proof = new Question(goal, held, true);
        region.downTo(goal).forEach(above -> held.put(above, draft.cost(above)));
        Question trial = new Question(goal, held, false);
        boolean same = !region.hasTeams()
                && !region.hasChoiceOfTimes()
                && proof.ceilings().equals(trial.ceilings());
        if (!proof.equals(asked.put(goal, proof))) {
            try (Relaxation relaxation = new Relaxation(draft, floors, proof, deadline, allowance / 2)) {
                floors.raise(goal, relaxation.floor(draft.cost(goal)));
                if (same) {
                    relaxation.round(draft.cost(goal)).ifPresent(this::adopt);
                    return;
                }
            }
        }
        if (!floors.isMet(goal)) {
            try (Relaxation relaxation = new Relaxation(draft, floors, trial, deadline, allowance / 4)) {
                relaxation.floor(draft.cost(goal));
                relaxation.round(draft.cost(goal)).ifPresent(this::adopt);
            }
        }
    }

    private void adopt(Plan plan) {
        search.adopt(plan, size * FIRST_PATIENCE);
    }

    private void prove(List<Goal> goals, long budget) {
        for (Goal goal : goals) {
            if (!floors.isMet(goal) && !deadline.hasPassed()) {
                Natives.load();
                ExactSearch.Answer answer = exact.prove(goal, budget);
                floors.raise(goal, answer.floor());
                answer.plan().ifPresent(this::adopt);
            }
            if (!floors.isMet(goal)) {
                return;
            }
        }
    }
}
