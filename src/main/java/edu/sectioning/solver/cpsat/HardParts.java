package edu.sectioning.solver.cpsat;

import edu.sectioning.search.BranchAndBound;
import edu.sectioning.search.CpSatFallback;
import edu.sectioning.search.CpSatFallback.Cheapest;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.state.PartOptions;
import edu.sectioning.solver.state.PartState;
import java.util.Optional;

/**
 * Gives CP-SAT the parts on which the one-student search runs out of steps. A single student with 80 modules would
 * otherwise leave every bound of their region open.
 */
public final class HardParts {
    private final SearchContext context;

    public HardParts(SearchContext context) {
        this.context = context;
    }

    /** Proves how many modules each such part leaves unplaced even if it is alone in the term. */
    public void settle(long budget) {
        long end = context.state().work() + budget;
        for (PartState part : context.state().region().parts()) {
            PartOptions options = part.partOptions();
            if (context.state().work() < end
                    && !context.isOutOfTime()
                    && part.leastUnplaced() < part.unplaced()
                    && options.isUnsettled()) {
                Optional<Cheapest> least = cheapest(options.countingUnplaced(), part.choice());
                options.settle(least.map(found -> (int) found.bound()).orElse(0));
            }
        }
    }

    /** The cheapest choice at the search's costs. */
    public Optional<Cheapest> cheapest(BranchAndBound search, int[] hint) {
        Optional<Cheapest> found =
                CpSatFallback.cheapest(search, hint, context.deadline().secondsLeft());
        context.state()
                .spend(CpSat.work(
                        search.part().options(), found.map(Cheapest::effort).orElse(CpSatFallback.EFFORT)));
        return found;
    }
}
