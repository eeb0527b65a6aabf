package edu.sectioning.solving.draft;

import edu.sectioning.model.SubSlot;
import edu.sectioning.placing.Part;
import edu.sectioning.placing.Search;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part with the roster behind each of its options. All students with an equal part share one. */
public final class Menu {
    private static final long STEPS = 2_000;

    private final Part part;
    private final Roster[] rosters;
    private final boolean keepsSearch;
    private @Nullable Search search;
    private int leastUnplaced = -1;

    /** @param keepsSearch whether there is memory to keep its search, and so the conflicts that it has worked out */
    public Menu(Part part, Function<String, Offering> offerings, Function<SubSlot, Roster> seats, boolean keepsSearch) {
        this.part = part;
        this.keepsSearch = keepsSearch;
        this.rosters = new Roster[part.options()];
        for (int option = 0; option < rosters.length; option++) {
            SubSlot subSlot = part.subSlot(option);
            rosters[option] = subSlot == null
                    ? offerings.apply(part.modules().get(part.moduleOf(option))).waiting()
                    : seats.apply(subSlot);
        }
    }

    public Part part() {
        return part;
    }

    public Roster roster(int option) {
        return rosters[option];
    }

    /** A search whose costs are all still to be set. */
    public Search search() {
        Search ready = search == null ? new Search(part) : search;
        if (keepsSearch) {
            search = ready;
        }
        return ready;
    }

    /** So many of its modules stay unplaced at least, whatever the times and however many seats there are. */
    public int leastUnplaced() {
        if (leastUnplaced < 0) {
            Search alone = countingUnplaced(List.of());
            alone.solve(STEPS);
            leastUnplaced = (int) alone.bound();
        }
        return leastUnplaced;
    }

    /** False if it is proven that missing this module means more unplaced than {@link #leastUnplaced}. */
    public boolean mayMissAtNoCost(int module) {
        long least = leastUnplaced();
        Search alone = countingUnplaced(List.of(part.unplaced(module)));

        return alone.solveBelow(least + 1, STEPS) || !alone.exact();
    }

    /** A search that counts the unplaced, in which these options are taken. */
    public Search countingUnplaced(List<Integer> taken) {
        Search alone = search();

        for (int option = 0; option < rosters.length; option++) {
            alone.setCost(option, rosters[option].isWaitingList() ? 1 : 0);
        }
        for (int option : taken) {
            for (int other = part.first(part.moduleOf(option));
                    other <= part.unplaced(part.moduleOf(option));
                    other++) {
                if (other != option) {
                    alone.setCost(other, Search.BANNED);
                }
            }
        }
        return alone;
    }
}
