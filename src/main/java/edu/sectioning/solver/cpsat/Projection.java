package edu.sectioning.solver.cpsat;

import edu.sectioning.search.Part;
import edu.sectioning.solver.bounds.SeatPrices;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.RegionState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A part projected onto some of its modules. It lists each legal combination of their groups, with what it makes the part
 * pay beyond its cheapest choice at the {@link SeatPrices}. The other modules have all their times and unlimited seats.
 */
record Projection(Map<List<GroupState>, Long> extras) {
    private static final long STEPS = 500;
    private static final int MOST_COMBINATIONS = 2_000;

    /** Leaves out combinations that cost more than {@code spare}. A result is incomplete once {@code giveUp} holds. */
    record Projector(SeatPrices prices, long spare, RegionState state, BooleanSupplier giveUp) {
        Projection project(PartState part, List<Integer> subset) {
            Projection projection = new Projection(new LinkedHashMap<>());
            extend(projection, part, subset, new ArrayList<>());
            return projection;
        }

        private void extend(Projection projection, PartState partState, List<Integer> subset, List<Integer> chosen) {
            Part part = partState.part();
            long extra = prices.extra(partState, chosen, spare, STEPS);
            state.spend(part.options() * (2 + partState.partOptions().search().steps()));
            if (extra > spare) {
                return;
            }
            if (chosen.size() == subset.size()) {
                projection.extras.put(
                        chosen.stream().map(partState.partOptions()::group).toList(), extra);
                return;
            }
            int module = subset.get(chosen.size());
            int last = part.unplaced(module);
            for (int option = part.first(module);
                    option <= last && projection.isComplete() && !giveUp.getAsBoolean();
                    option++) {
                // A missed seat allows all that the same seat allows if it is attended.
                if (part.loosest(option) == option) {
                    chosen.add(option);
                    extend(projection, partState, subset, chosen);
                    chosen.remove(chosen.size() - 1);
                }
            }
        }
    }

    /** False if there were too many combinations to list. */
    boolean isComplete() {
        return extras.size() < MOST_COMBINATIONS;
    }
}
