package edu.sectioning.solving;

import edu.sectioning.placing.Natives;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Plan;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.linear.Question;
import edu.sectioning.solving.linear.Relaxation;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Decides what to ask of the linear relaxation: a floor for a goal, and an assignment that comes near it. */
final class Relaxing {
    private static final Set<Goal> LINEAR = Set.of(Goal.UNPLACED, Goal.IMBALANCE, Goal.MOVES);

    private final Draft draft;
    private final Floors floors;
    private final Deadline deadline;
    private final Consumer<Plan> adopt;
    private final Map<Goal, Question> answered = new EnumMap<>(Goal.class);

    Relaxing(Draft draft, Floors floors, Deadline deadline, Consumer<Plan> adopt) {
        this.draft = draft;
        this.floors = floors;
        this.deadline = deadline;
        this.adopt = adopt;
    }

    /** A floor is sought only once under the same ceilings. */
    void relax(Goal goal, long floorBudget, long diveBudget) {
        if (!LINEAR.contains(goal)) {
            return;
        }
        Natives.load();
        Region region = draft.region();
        Map<Goal, Long> held = floors.ceilings(goal);
        Question proof = new Question(goal, held, true);
        region.downTo(goal).forEach(above -> held.put(above, draft.cost(above)));
        Question trial = new Question(goal, held, false);
        if (!proof.equals(answered.put(goal, proof))) {
            try (Relaxation relaxation = new Relaxation(draft, floors, proof, deadline, floorBudget)) {
                floors.raise(goal, relaxation.floor(draft.cost(goal)));
                if (!region.hasTeams()
                        && !region.hasChoiceOfTimes()
                        && proof.ceilings().equals(trial.ceilings())) {
                    relaxation.round(draft.cost(goal), diveBudget).ifPresent(adopt);
                    return;
                }
            }
        }
        if (!floors.isMet(goal)) {
            try (Relaxation relaxation = new Relaxation(draft, floors, trial, deadline, floorBudget)) {
                relaxation.floor(draft.cost(goal));
                relaxation.round(draft.cost(goal), diveBudget).ifPresent(adopt);
            }
        }
    }
}
