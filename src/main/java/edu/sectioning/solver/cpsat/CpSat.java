package edu.sectioning.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import edu.sectioning.solver.bounds.SearchContext;
import java.util.Optional;

/** Runs CP-SAT on one thread and within a deterministic budget, so that a seed gives the same answer. */
final class CpSat {
    /** The work that is charged for a deterministic second of CP-SAT, for each variable, and for each call. */
    private static final double WORK_PER_SECOND = 1e8;

    private static final long WORK_PER_VARIABLE = 3_000;
    private static final long WORK_PER_CALL = 200_000;
    private static final double MARGIN = 1e-6;

    private final SearchContext context;

    CpSat(SearchContext context) {
        this.context = context;
    }

    /** It returns the solver only if that has found a solution. */
    Optional<CpSolver> minimise(CpModel model, LinearExpr objective, long budget) {

        model.minimize(objective);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setRandomSeed(context.random().nextInt(Integer.MAX_VALUE))
                .setCatchSigintSignal(false)
                .setLinearizationLevel(2)
                .setMaxDeterministicTime(budget / WORK_PER_SECOND)
                .setMaxTimeInSeconds(context.deadline().secondsLeft());
        CpSolverStatus status = context.deadline().guard(solver::stopSearch, () -> solver.solve(model));
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refuses the program: " + solver.getSolutionInfo());
        }
        context.state()
                .spend(work(
                        model.getBuilder().getVariablesCount(),
                        solver.response().getDeterministicTime()));
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
                ? Optional.of(solver)
                : Optional.empty();
    }

    static long work(int variables, double deterministicSeconds) {
        return WORK_PER_CALL + variables * WORK_PER_VARIABLE + (long) (deterministicSeconds * WORK_PER_SECOND);
    }

    static long lowerBound(CpSolver solver) {
        return (long) Math.ceil(solver.bestObjectiveBound() - MARGIN);
    }
}
