package edu.sectioning.solver.bounds;

import java.util.List;

/**
 * How many a module seats while the region's unplaced stay within a limit.
 *
 * @param imbalances the least imbalance for each number from {@code fewest} to {@code most}
 */
public record SizeRange(long fewest, long most, List<Long> imbalances) {
    public long leastImbalance() {
        return imbalances.stream().mapToLong(Long::longValue).min().orElse(0);
    }
}
