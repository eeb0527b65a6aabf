package edu.sectioning.solving.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Plan;
import edu.sectioning.solving.draft.Region;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** Runs the paper's program, on one thread and within a deterministic budget. */
public final class ExactSearch {
    /** What CP-SAT's deterministic second, and stating and presolving one option, come to in a draft's work. */
    private static final double WORK_PER_SECOND = 2e8;

    private static final int WORK_PER_OPTION = 5_000;
    private static final double MARGIN = 1e-6;

    /** A floor for the goal, and the best assignment that was found, if any. */
    public record Answer(long floor, Optional<Plan> plan) {}

    private final Draft draft;
    private final Floors floors;
    private final SplittableRandom random;
    private final Deadline deadline;

    public ExactSearch(Draft draft, Floors floors, SplittableRandom random, Deadline deadline) {
        this.draft = draft;
        this.floors = floors;
        this.random = random;
        this.deadline = deadline;
    }

    /** Minimises one goal over the whole region. All goals above it must be proven. */
    public Answer prove(Goal goal, long budget) {
        Region region = draft.region();
        Map<Goal, Long> ceilings = floors.ceilings(goal);
        PaperProgram program =
                new PaperProgram(region.bundles(), offering -> true, ceilings.getOrDefault(Goal.MOVES, 1L) > 0);
        boolean seniorityMatters = goal == Goal.REPEATER_SPREAD || (goal != Goal.UNPLACED && region.hasTeams());
        if (seniorityMatters && draft.cost(Goal.UNPLACED) > 0) {
            program.offerings().forEach(offering -> SeniorityRule.state(program, offering));
        }
        Objectives objectives = new Objectives(program, floors);
        ceilings.forEach((above, ceiling) -> program.model().addLessOrEqual(objectives.of(above), ceiling));
        program.model().addLinearConstraint(objectives.of(goal), floors.of(goal), draft.cost(goal));
        program.model().minimize(objectives.of(goal));
        return solve(program, region.options(), budget);
    }

    /** Seats some bundles anew so as to lower one goal, at no loss in those above it. */
    public Optional<Plan> improve(List<Bundle> bundles, Set<Offering> timesFree, Goal goal, long budget) {
        Region region = draft.region();
        PaperProgram program = new PaperProgram(bundles, timesFree::contains, region.maxMoves() > 0);
        Objectives objectives = new Objectives(program, floors);
        region.downTo(goal).forEach(held -> program.model().addLessOrEqual(objectives.of(held), objectives.now(held)));
        if (region.maxMoves() != Region.ANY_MOVES) {
            long spare = region.maxMoves() - draft.cost(Goal.MOVES);
            program.model().addLessOrEqual(objectives.of(Goal.MOVES), objectives.now(Goal.MOVES) + spare);
        }
        program.model().minimize(objectives.of(goal));
        return solve(
                        program,
                        bundles.stream()
                                .mapToLong(bundle -> bundle.part().options())
                                .sum(),
                        budget)
                .plan;
    }

    private Answer solve(PaperProgram program, long options, long budget) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setRandomSeed(random.nextInt(Integer.MAX_VALUE))
                .setCatchSigintSignal(false)
                .setLinearizationLevel(2)
                .setMaxDeterministicTime(budget / WORK_PER_SECOND)
                .setMaxTimeInSeconds(deadline.secondsLeft());
        CpSolverStatus status = deadline.guard(solver::stopSearch, () -> solver.solve(program.model()));
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refuses the program: " + solver.getSolutionInfo());
        }
        draft.spend(options * WORK_PER_OPTION + (long) (solver.response().getDeterministicTime() * WORK_PER_SECOND));
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return found
                ? new Answer((long) Math.ceil(solver.bestObjectiveBound() - MARGIN), Optional.of(program.read(solver)))
                : new Answer(0, Optional.empty());
    }
}
