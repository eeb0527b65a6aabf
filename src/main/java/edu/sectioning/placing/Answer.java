package edu.sectioning.placing;

import edu.sectioning.model.Group;
import org.jspecify.annotations.Nullable;

/** The best choice found for one part of a student's modules: by the search, or past its budget by CP-SAT. */
final class Answer {
    /** In the units of {@link Budget}: some tens of milliseconds, and far more than real students need. */
    private static final long WORK = 4_000_000;

    final Prices prices;
    private final Part part;
    private final int[] choice;
    private final boolean exact;

    Answer(Prices prices) {
        this(prices, Budget.stepsFor(WORK, prices.part));
    }

    Answer(Prices prices, long steps) {
        this.prices = prices;
        this.part = prices.part;
        Search search = new Search(part);
        for (int option = 0; option < part.options(); option++) {
            search.setCost(option, prices.packed(option));
        }
        boolean found = search.solve(steps);
        this.choice = found ? search.choices() : prices.legalSeats();
        boolean proven = found && prices.isComplete() && prices.proven(search.bound()) == prices.proven(search.cost());
        this.exact = proven || Fallback.improve(prices, choice);
        if (!exact) {
            takeIdleSeats();
        }
    }

    boolean exact() {
        return exact;
    }

    int option(int module) {
        return choice[module];
    }

    @Nullable
    Group group(int module) {
        return prices.group(choice[module]);
    }

    /** A new seat can satisfy another module's link, so this goes round until nothing is added. */
    private void takeIdleSeats() {
        boolean added = true;
        while (added) {
            added = false;
            for (int module = 0; module < choice.length; module++) {
                if (choice[module] == part.unplaced(module)) {
                    choice[module] = cheapestThatFits(module);
                    added |= choice[module] != part.unplaced(module);
                }
            }
        }
    }

    private int cheapestThatFits(int module) {
        int cheapest = part.unplaced(module);
        for (int option = part.first(module); option < part.unplaced(module); option++) {
            if (prices.packed(option) < prices.packed(cheapest) && fits(option)) {
                cheapest = option;
            }
        }
        return cheapest;
    }

    private boolean fits(int option) {
        for (int chosen : choice) {
            if (part.conflict(option, chosen)) {
                return false;
            }
        }
        return true;
    }
}
