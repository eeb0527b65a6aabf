package edu.sectioning.solver.state;

import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.search.BranchAndBound;
import edu.sectioning.search.Part;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Maps a part's options to their groups. All students with an equal part share one instance. */
public final class PartOptions {
    private static final long STEPS = 2_000;

    private final Part part;
    private final GroupState[] groups;
    private final boolean keepsSearch;
    private @Nullable BranchAndBound search;
    private int leastUnplaced = -1;
    private boolean unsettled;
    private final BitSet missable = new BitSet();

    /** @param keepsSearch whether there is memory to cache its search, with the conflicts that it has computed */
    public PartOptions(
            Part part,
            Function<String, ModuleState> modules,
            Function<SubSlot, GroupState> seats,
            boolean keepsSearch) {
        this.part = part;
        this.keepsSearch = keepsSearch;
        this.groups = new GroupState[part.options()];
        for (int option = 0; option < groups.length; option++) {
            SubSlot subSlot = part.subSlot(option);
            groups[option] = subSlot == null
                    ? modules.apply(part.modules().get(part.moduleOf(option))).waiting()
                    : seats.apply(subSlot);
            if (part.isMissed(option)) {
                missable.set(part.moduleOf(option));
            }
        }
    }

    public Part part() {
        return part;
    }

    public GroupState group(int option) {
        return groups[option];
    }

    /** Whether a seat in this module may overlap. */
    boolean mayMiss(int module) {
        return missable.get(module);
    }

    boolean mayMissAny() {
        return !missable.isEmpty();
    }

    /** The same groups, of which as few as possible are missed. */
    int[] attendingMost(int[] choice) {
        BranchAndBound alone = search();
        for (int option = 0; option < groups.length; option++) {
            long cost = part.isMissed(option) ? SeatCosts.MISSED : 0;
            alone.setCost(
                    option,
                    groups[option].equals(groups[choice[part.moduleOf(option)]]) ? cost : BranchAndBound.BANNED);
        }
        return alone.solve(STEPS)
                ? alone.choices()
                : Arrays.stream(choice).map(part::loosest).toArray();
    }

    /** The caller must set the cost of every option, since the search may be a cached one. */
    public BranchAndBound search() {
        BranchAndBound ready = search == null ? new BranchAndBound(part) : search;
        if (keepsSearch) {
            search = ready;
        }
        return ready;
    }

    /** A lower bound on its unplaced modules, whatever the times and however many seats there are. */
    public int leastUnplaced() {
        if (leastUnplaced < 0) {
            BranchAndBound alone = countingUnplaced();
            alone.solve(STEPS);
            unsettled = !alone.exact();
            leastUnplaced = (int) alone.bound();
        }
        return leastUnplaced;
    }

    /** Whether the search ran out of steps before it had proven {@link #leastUnplaced}, and nothing has settled it since. */
    public boolean isUnsettled() {
        return unsettled;
    }

    /** Records what another method has proven about a part that is too hard for the search. */
    public void settle(int provenUnplaced) {
        leastUnplaced = Math.max(leastUnplaced(), provenUnplaced);
        unsettled = false;
    }

    public BranchAndBound countingUnplaced() {
        return alone(group -> group.isWaitingList() ? 1 : 0, List.of());
    }

    /** A search at these prices in which these options are taken, whatever the times and however many seats there are. */
    public BranchAndBound alone(ToLongFunction<GroupState> price, List<Integer> taken) {
        BranchAndBound alone = search();
        for (int option = 0; option < groups.length; option++) {
            alone.setCost(option, price.applyAsLong(groups[option]));
        }
        for (int option : taken) {
            int module = part.moduleOf(option);
            for (int other = part.first(module); other <= part.unplaced(module); other++) {
                if (other != option) {
                    alone.setCost(other, BranchAndBound.BANNED);
                }
            }
        }
        return alone;
    }
}
