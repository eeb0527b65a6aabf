package edu.sectioning.placing;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One part as a CP-SAT model, for the counting arguments that a search is poor at, such as 30 modules on 29 times. */
final class Fallback {
    /** CP-SAT's deterministic seconds for all goals together. */
    private static final double EFFORT = 0.5;

    /** Beyond this, loading the model alone would hold up the events behind. */
    private static final int MOST_OPTIONS = 6_000;

    private final Part part;
    private final CpModel model = new CpModel();
    private final BoolVar[] chosen;

    private Fallback(Prices prices, Set<BitSet> overlaps) {
        part = prices.part;
        chosen = new BoolVar[part.options()];
        Arrays.setAll(chosen, option -> model.newBoolVar(""));
        // (4) One group in each module, or none.
        for (int module = 0; module < part.size(); module++) {
            model.addExactlyOne(Arrays.copyOfRange(chosen, part.first(module), part.unplaced(module) + 1));
            if (prices.isBanned(part.unplaced(module))) {
                model.addEquality(chosen[part.unplaced(module)], 0);
            }
        }
        // (5) At most one group at any moment.
        for (BitSet overlap : overlaps) {
            model.addAtMostOne(
                    overlap.stream().mapToObj(option -> chosen[option]).toArray(Literal[]::new));
        }
        for (int option = 0; option < chosen.length; option++) {
            if (part.required(option) >= 0) {
                link(option, part.required(option));
            }
        }
    }

    /** Replaces a legal choice by the best that is found, never a worse one. Returns whether that is proven best. */
    static boolean improve(Prices prices, int[] choice) {
        Optional<Set<BitSet>> overlaps =
                prices.part.options() > MOST_OPTIONS ? Optional.empty() : Overlaps.of(prices.part);
        if (overlaps.isEmpty()) {
            return false;
        }
        Natives.load();
        return new Fallback(prices, overlaps.get()).minimise(prices.levels, choice);
    }

    /** A linked option is chosen only with an option in the slot that it requires. */
    private void link(int option, int required) {
        List<Literal> clause = new ArrayList<>();
        clause.add(chosen[option].not());
        for (int other = part.first(required); other < part.unplaced(required); other++) {
            if (!part.breaksLink(option, other)) {
                clause.add(chosen[other]);
            }
        }
        model.addBoolOr(clause);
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
                boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
                if (solved && solver.value(cost) < sum(level, choice)) {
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
