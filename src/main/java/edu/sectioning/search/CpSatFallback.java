package edu.sectioning.search;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One part as a CP-SAT model, for the counting arguments that a search is poor at, such as 30 modules on 29 times. */
public final class CpSatFallback {
    /** CP-SAT's deterministic seconds for all goals together. */
    public static final double EFFORT = 0.5;

    /** Beyond this, loading the model alone would hold up the events behind. */
    private static final int MOST_OPTIONS = 6_000;

    /**
     * A legal choice, and a cost that none is below.
     *
     * @param effort the deterministic seconds that it took
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Cheapest(int[] choice, long cost, long bound, double effort) {}

    private final Part part;
    private final CpModel model = new CpModel();
    private final BoolVar[] chosen;

    private CpSatFallback(Part part, IntPredicate banned, List<BitSet> cliques) {
        this.part = part;
        chosen = new BoolVar[part.options()];
        Arrays.setAll(chosen, option -> model.newBoolVar(""));
        // (4) The student has one group in each module, or none.
        for (int module = 0; module < part.size(); module++) {
            model.addExactlyOne(Arrays.copyOfRange(chosen, part.first(module), part.unplaced(module) + 1));
        }
        // A banned option is not chosen.
        IntStream.range(0, chosen.length).filter(banned).forEach(option -> model.addEquality(chosen[option], 0));
        // (5) No two chosen options conflict.
        for (BitSet clique : cliques) {
            model.addAtMostOne(
                    clique.stream().mapToObj(option -> chosen[option]).toArray(Literal[]::new));
        }
    }

    /**
     * Replaces a legal choice by the best that is found, never a worse one. Returns whether that is proven best.
     *
     * @param levels what each option costs, for each goal in strict order
     */
    public static boolean improve(Part part, List<int[]> levels, IntPredicate banned, int[] choice) {
        return of(part, banned).map(program -> program.minimise(levels, choice)).orElse(false);
    }

    private static Optional<CpSatFallback> of(Part part, IntPredicate banned) {
        Optional<List<BitSet>> cliques = part.options() > MOST_OPTIONS ? Optional.empty() : CliqueCover.of(part);
        cliques.ifPresent(found -> OrTools.load());
        return cliques.map(found -> new CpSatFallback(part, banned, found));
    }

    /**
     * Looks for a cheaper choice than the given one, at the costs that a search ran out of steps on. It is empty if
     * CP-SAT finds no legal choice within its effort or these seconds.
     */
    public static Optional<Cheapest> cheapest(BranchAndBound search, int[] hint, double seconds) {
        return of(search.part(), option -> search.costOf(option) == BranchAndBound.BANNED)
                .flatMap(program -> program.cheapest(search, hint.clone(), solver(EFFORT), seconds));
    }

    private Optional<Cheapest> cheapest(BranchAndBound search, int[] choice, CpSolver solver, double seconds) {
        LinearExpr cost = LinearExpr.weightedSum(
                chosen,
                IntStream.range(0, chosen.length)
                        .mapToLong(search::costOf)
                        .map(price -> price == BranchAndBound.BANNED ? 0 : price)
                        .toArray());
        model.minimize(cost);
        solver.getParameters().setMaxTimeInSeconds(seconds);
        if (!isSolved(solveFrom(choice, solver))) {
            return Optional.empty();
        }
        read(solver, choice);
        long bound = Math.min(solver.value(cost), (long) Math.floor(solver.bestObjectiveBound() + 0.5));
        return Optional.of(new Cheapest(
                choice, solver.value(cost), bound, solver.response().getDeterministicTime()));
    }

    private static boolean isSolved(CpSolverStatus status) {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }

    private boolean minimise(List<int[]> levels, int[] choice) {
        double effort = EFFORT;
        for (int[] level : levels) {
            LinearExpr cost = LinearExpr.weightedSum(
                    chosen, Arrays.stream(level).asLongStream().toArray());
            if (sum(level, choice) > 0) {
                model.minimize(cost);
                CpSolver solver = solver(effort);
                CpSolverStatus status = solveFrom(choice, solver);
                if (isSolved(status) && solver.value(cost) < sum(level, choice)) {
                    read(solver, choice);
                }
                if (status != CpSolverStatus.OPTIMAL) {
                    return false;
                }
                effort = Math.max(0, effort - solver.response().getDeterministicTime());
            }
            // No gain in a lower goal justifies a loss in this one.
            model.addLessOrEqual(cost, sum(level, choice));
        }
        return true;
    }

    private CpSolverStatus solveFrom(int[] choice, CpSolver solver) {
        model.clearHints();
        for (int option = 0; option < chosen.length; option++) {
            model.addHint(chosen[option], choice[part.moduleOf(option)] == option ? 1 : 0);
        }
        return solver.solve(model);
    }

    private void read(CpSolver solver, int[] choice) {
        for (int option = 0; option < chosen.length; option++) {
            if (solver.booleanValue(chosen[option])) {
                choice[part.moduleOf(option)] = option;
            }
        }
    }

    private static long sum(int[] level, int[] choice) {
        return Arrays.stream(choice).mapToLong(option -> level[option]).sum();
    }

    private static CpSolver solver(double effort) {
        CpSolver solver = new CpSolver();
        // The linear relaxation does the counting; presolve, probing and symmetry only cost time here.
        solver.getParameters()
                .setNumWorkers(1)
                .setMaxDeterministicTime(effort)
                .setLinearizationLevel(2)
                .setAddLpConstraintsLazily(false)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setCatchSigintSignal(false);
        return solver;
    }
}
