package edu.sectioning.solver.lp;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.state.Proposal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that the relaxation leaves, by branching on the modules' totals or windows, and then on the groups' sizes. Neither
 * changes the pricing problem. Where all are whole, the students' fractions are rounded, which rarely costs anything.
 * The least bound of the nodes that are left is a lower bound, whether or not the rounding succeeds.
 */
final class BranchAndPrice {
    /** A node is rounded after this many without a rounding, so that a large tree gives an assignment too. */
    private static final int FIRST_PATIENCE = 64;

    /** After this many roundings in a row without a gain, something is in the way that branching cannot mend. */
    private static final int MOST_FAILURES = 8;

    private record Limit(WholeSum sum, double low, double high) {}

    private record Node(List<Limit> limits, long bound, int number) {}

    private final SearchContext context;
    private final Relaxation relaxation;
    private final Goal goal;
    private final boolean proves;
    /** Null if the relaxation has fractions of times or of teams, which cannot be rounded. */
    private final @Nullable Consumer<Proposal> apply;

    /** The lowest bound comes first, and among equals the newest node, which is the nearest to an assignment. */
    private final Queue<Node> open =
            new PriorityQueue<>(Comparator.comparingLong(Node::bound).thenComparingInt(node -> -node.number));

    private List<Limit> imposed = List.of();
    private long leastOfLeaves = Long.MAX_VALUE;
    private int nodes;
    private int failures;
    private int sinceRounding;
    private int patience = FIRST_PATIENCE;

    BranchAndPrice(
            SearchContext context, Relaxation relaxation, RelaxationQuery query, @Nullable Consumer<Proposal> apply) {
        this.context = context;
        this.relaxation = relaxation;
        this.goal = query.goal();
        this.proves = query.proves();
        this.apply = apply;
    }

    /** The goals above must be proven, so that they stay as the relaxation has them while the incumbent improves. */
    void run() {
        open.add(new Node(List.of(), context.bounds().of(goal), 0));
        while (!open.isEmpty()
                && open.element().bound < (apply == null ? Math.min(incumbent(), leastOfLeaves) : incumbent())
                && failures < MOST_FAILURES
                && !relaxation.isSpent()) {
            explore(open.remove());
            long leastOpen = open.isEmpty() ? Long.MAX_VALUE : open.element().bound;
            if (proves) {
                context.bounds().raise(goal, Math.min(incumbent(), Math.min(leastOfLeaves, leastOpen)));
            }
        }
    }

    private long incumbent() {
        return context.state().cost(goal);
    }

    private void explore(Node node) {
        imposed.forEach(limit -> limit.sum.limit(-LinearProgram.INFINITY, LinearProgram.INFINITY));
        imposed = node.limits;
        imposed.forEach(limit -> limit.sum.limit(limit.low, limit.high));
        long bound = relaxation.lowerBoundFrom(node.bound, incumbent(), !imposed.isEmpty());
        if (bound >= incumbent()) {
            return;
        }
        Optional<WholeSum> fractional = relaxation.mostFractional();
        if (apply == null) {
            fractional.ifPresentOrElse(
                    sum -> branch(node, sum, bound), () -> leastOfLeaves = Math.min(leastOfLeaves, bound));
            return;
        }
        // A leaf stays open, after its equals. If its rounding misses the bound, the next one starts with more columns.
        fractional.ifPresentOrElse(
                sum -> branch(node, sum, bound), () -> open.add(new Node(node.limits, bound, -failures)));
        sinceRounding++;
        if (fractional.isEmpty() || sinceRounding > patience || (relaxation.isSpent() && patience == FIRST_PATIENCE)) {
            patience = Math.min(2 * patience, Short.MAX_VALUE);
            sinceRounding = 0;
            long before = incumbent();
            relaxation.roundAndRelease(before).ifPresent(apply);
            failures = incumbent() < before ? 0 : failures + 1;
        }
    }

    private void branch(Node node, WholeSum sum, long bound) {
        double value = sum.value();
        Limit before = node.limits.stream()
                .filter(limit -> limit.sum.equals(sum))
                .reduce(new Limit(sum, -LinearProgram.INFINITY, LinearProgram.INFINITY), (earlier, later) -> later);
        if (value < before.low || value > before.high) {
            // It pays the penalty, and the same branch again would change nothing.
            leastOfLeaves = Math.min(leastOfLeaves, bound);
            return;
        }
        Limit down = new Limit(sum, before.low, Math.floor(value));
        Limit up = new Limit(sum, Math.floor(value) + 1, before.high);
        for (Limit limit : Math.round(value) > value ? List.of(down, up) : List.of(up, down)) {
            nodes++;
            open.add(new Node(
                    Stream.concat(node.limits.stream(), Stream.of(limit)).toList(), bound, nodes));
        }
    }
}
