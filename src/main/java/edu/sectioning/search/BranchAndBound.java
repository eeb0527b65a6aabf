package edu.sectioning.search;

import java.util.Arrays;

/**
 * The cheapest legal choice of one option for each module of a part, by branch and bound.
 *
 * <p>Each step gives every module its cheapest remaining option. If no two of those conflict, nothing is cheaper.
 * Otherwise the search first takes one of them and then bans it. Build it once, then set costs and solve as often as
 * needed, on one thread. The answer depends only on the part, the costs and the arguments.
 */
public final class BranchAndBound {
    /** The cost of an option that may not be chosen, and the bound where no choice is legal. */
    public static final long BANNED = Long.MAX_VALUE;

    /** Costs may be negative. Over all modules, their largest absolute values must add up to less than this. */
    public static final long COST_LIMIT = 1L << 60;

    private final Part part;
    private final RemainingOptions remaining;
    private final long[] costs;
    private final int[] cheapest;

    /** What each module would pay, at least, for giving up its cheapest option. */
    private final long[] regret;

    private final int[] best;
    private long bestCost;
    private boolean found;
    private long bound;
    private long stepsLeft;
    private long steps;
    private boolean exact;
    private int branchOn;

    public BranchAndBound(Part part) {
        this.part = part;
        this.remaining = new RemainingOptions(part);
        this.costs = new long[part.options()];
        this.cheapest = new int[part.size()];
        this.regret = new long[part.size()];
        this.best = new int[part.size()];
    }

    public Part part() {
        return part;
    }

    /** Sets what an option costs, or bans it, until it is set again. Every option starts at 0. */
    public void setCost(int option, long cost) {
        costs[option] = cost;
    }

    long costOf(int option) {
        return costs[option];
    }

    /** Whether a legal choice was found within this many steps. */
    public boolean solve(long budget) {
        return solveBelow(BANNED, budget);
    }

    /** Whether a legal choice that costs less than {@code cutoff} was found within this many steps. */
    public boolean solveBelow(long cutoff, long budget) {
        remaining.reset();
        for (int option = 0; option < costs.length; option++) {
            if (costs[option] == BANNED) {
                remaining.remove(option);
            }
        }
        bestCost = cutoff;
        found = false;
        stepsLeft = budget;
        long unexplored = explore();
        bound = Math.min(bestCost, unexplored);
        exact = bound == bestCost;
        steps = budget - stepsLeft;
        return found;
    }

    /** The option of this module in the choice that was found. */
    public int choice(int module) {
        return best[module];
    }

    /** A copy of the choice that was found, by module. */
    public int[] choices() {
        return Arrays.copyOf(best, best.length);
    }

    /** The cost of the choice that was found, or else the cutoff. */
    public long cost() {
        return bestCost;
    }

    /** Whether it is proven that no legal choice costs less than {@link #cost}. */
    public boolean exact() {
        return exact;
    }

    /** No legal choice costs less, even where the steps ran out. */
    public long bound() {
        return bound;
    }

    /** How many steps the last solve took. */
    public long steps() {
        return steps;
    }

    /** Searches the remaining options. Returns a lower bound on whatever the budget left unexplored. */
    private long explore() {
        while (true) {
            long floor = relax();
            if (floor >= bestCost) {
                return BANNED;
            }
            if (branchOn < 0) {
                System.arraycopy(cheapest, 0, best, 0, best.length);
                bestCost = floor;
                found = true;
                return BANNED;
            }
            if (stepsLeft <= 0) {
                return floor;
            }
            stepsLeft--;
            int option = cheapest[branchOn];
            int mark = remaining.mark();
            remaining.take(option);
            long unexplored = explore();
            remaining.restore(mark);
            if (unexplored != BANNED) {
                return floor;
            }
            remaining.remove(option);
        }
    }

    /**
     * A lower bound for the remaining options; it also picks the module to branch on. Of two cheapest options that
     * conflict, one must give way, which costs the smaller regret. That much is then taken off both regrets, so that
     * no module is charged more in all than it would pay.
     */
    private long relax() {
        long floor = 0;
        for (int module = 0; module < cheapest.length; module++) {
            if (remaining.count(module) == 0) {
                return BANNED;
            }
            floor += pickCheapest(module);
        }
        branchOn = -1;
        for (int one = 1; one < cheapest.length && floor < bestCost; one++) {
            for (int other = 0; other < one; other++) {
                if (remaining.conflict(cheapest[one], cheapest[other])) {
                    long paid = Math.min(regret[one], regret[other]);
                    if (paid == BANNED) {
                        return BANNED;
                    }
                    consider(one);
                    consider(other);
                    floor += paid;
                    regret[one] -= regret[one] == BANNED ? 0 : paid;
                    regret[other] -= regret[other] == BANNED ? 0 : paid;
                }
            }
        }
        return floor;
    }

    private long pickCheapest(int module) {
        long least = BANNED;
        long next = BANNED;
        for (int option = part.first(module); option <= part.unplaced(module); option++) {
            if (costs[option] < next && remaining.has(option)) {
                next = Math.max(least, costs[option]);
                if (costs[option] < least) {
                    least = costs[option];
                    cheapest[module] = option;
                }
            }
        }
        regret[module] = next == BANNED ? BANNED : next - least;
        return least;
    }

    /** The module with the fewest options goes first, since dead ends show soonest there. */
    private void consider(int module) {
        int fewer = branchOn < 0 ? 1 : remaining.count(branchOn) - remaining.count(module);
        if (fewer > 0 || (fewer == 0 && regret[module] > regret[branchOn])) {
            branchOn = module;
        }
    }
}
