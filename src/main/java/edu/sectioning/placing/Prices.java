package edu.sectioning.placing;

import edu.sectioning.model.Group;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What each option of a part costs a student, goal by goal and packed into one number.
 *
 * <p>A goal weighs one more than all lower goals can add up to in this part, so the packed order is the strict one.
 * Goals that would overflow the number are left out of it, which takes a part far larger than any real student's.
 */
final class Prices {
    final Part part;

    /** The proven goals that tell this part's options apart, the highest first; each module's cheapest option costs 0. */
    final List<int[]> levels = new ArrayList<>();

    private final @Nullable Group[] groups;
    private final @Nullable Claim[] claims;
    private final long[] packed;
    private long span = 1;
    private boolean complete = true;

    /** The packed cost of one unit of the lowest proven goal. */
    private long unit = 1;

    Prices(Part part, Seating seating, Student student, Map<String, Claim> claimed) {
        this.part = part;
        this.groups = new Group[part.options()];
        this.claims = new Claim[part.size()];
        this.packed = new long[part.options()];
        for (int module = 0; module < part.size(); module++) {
            claims[module] = claimed.get(part.modules().get(module));
            for (Group group : seating.groups().of(part.modules().get(module))) {
                int option = part.option(module, group.subSlot());
                if (option >= 0) {
                    groups[option] = group;
                }
            }
        }
        int[] level = new int[packed.length];
        for (Goal goal : Goal.PROVEN) {
            long range = price(goal, seating, student, level);
            if (range > 1) {
                levels.add(level.clone());
                complete = complete && pack(level, range);
            }
        }
        long range = price(Goal.GROUP_SIZE, seating, student, level);
        if (complete && pack(level, range)) {
            unit = range;
        }
    }

    /** Fills in the goal's costs, and returns how many values their sum can take. */
    private long price(Goal goal, Seating seating, Student student, int[] level) {
        long range = 1;
        for (int module = 0; module < part.size(); module++) {
            int least = Integer.MAX_VALUE;
            int most = Integer.MIN_VALUE;
            for (int option = part.first(module); option <= part.unplaced(module); option++) {
                level[option] = goal.cost(seating, student, claims[module], groups[option]);
                least = Math.min(least, level[option]);
                most = Math.max(most, level[option]);
            }
            for (int option = part.first(module); option <= part.unplaced(module); option++) {
                level[option] -= least;
            }
            range += most - least;
        }
        return range;
    }

    private boolean pack(int[] level, long range) {
        if (span >= Search.COST_LIMIT / range) {
            return false;
        }
        span *= range;
        for (int option = 0; option < packed.length; option++) {
            packed[option] = packed[option] * range + level[option];
        }
        return true;
    }

    /** Kept seat: a module with a legal seat may not go unplaced. */
    boolean isBanned(int option) {
        Claim claim = claims[part.moduleOf(option)];
        return groups[option] == null && claim != null && claim.standing() == Claim.Standing.LEGAL;
    }

    long packed(int option) {
        return isBanned(option) ? Search.BANNED : packed[option];
    }

    /** A packed cost without the group sizes. */
    long proven(long cost) {
        return cost / unit;
    }

    /** Whether the packed costs hold every proven goal. */
    boolean isComplete() {
        return complete;
    }

    @Nullable
    Group group(int option) {
        return groups[option];
    }

    /** The legal seats and no others, which is always a legal choice. */
    int[] legalSeats() {
        int[] choice = new int[part.size()];
        for (int module = 0; module < choice.length; module++) {
            Claim claim = claims[module];
            SubSlot held = claim != null && claim.standing() == Claim.Standing.LEGAL
                    ? claim.group().subSlot()
                    : null;
            choice[module] = part.option(module, held);
        }
        return choice;
    }
}
