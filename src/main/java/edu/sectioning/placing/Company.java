package edu.sectioning.placing;

import edu.sectioning.model.Companions;
import edu.sectioning.model.Group;
import edu.sectioning.model.Seating;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Among all placements as good as the one found, the one with the most companions, and then the smallest groups.
 *
 * <p>Companions tie the independent parts together, so this walks the tree of the combinations that others have, and
 * leaves a branch as soon as it costs more in any part.
 */
final class Company {
    private static final int STEPS = 5_000;

    /** One part's choice so far, and how much dearer than its modules' cheapest options the rest may still be. */
    private static final class Walk {
        final Prices prices;
        final int[] choice;
        long allowance;

        Walk(Prices prices) {
            this.prices = prices;
            this.choice = new int[prices.part.size()];
        }
    }

    private record Stop(String id, Walk walk, int module, long cheapest) {}

    private final Seating seating;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Group> path = new ArrayList<>();
    private List<Group> best = new ArrayList<>();
    private int mostCompanions;
    private long leastSize;
    private int stepsLeft = STEPS;

    private Company(Seating seating) {
        this.seating = seating;
    }

    /** The groups of these answers, or equally good ones that more students are in. */
    static List<Group> prefer(Seating seating, List<Answer> answers) {
        Company company = new Company(seating);
        answers.forEach(company::add);
        if (answers.stream().allMatch(answer -> answer.exact() && answer.prices.isComplete())) {
            company.stops.sort(Comparator.comparing(Stop::id));
            company.visit(0, seating.companions(), 0);
        }
        return company.best;
    }

    private void add(Answer answer) {
        Prices prices = answer.prices;
        Part part = prices.part;
        Walk walk = new Walk(prices);
        for (int module = 0; module < part.size(); module++) {
            long cheapest = Search.BANNED;
            for (int option = part.first(module); option <= part.unplaced(module); option++) {
                cheapest = Math.min(cheapest, prices.packed(option));
            }
            walk.allowance += prices.proven(prices.packed(answer.option(module))) - prices.proven(cheapest);
            stops.add(new Stop(part.modules().get(module), walk, module, prices.proven(cheapest)));
            Group group = answer.group(module);
            if (group != null) {
                best.add(group);
            }
        }
    }

    private void visit(int depth, Companions node, long size) {
        if (depth == stops.size()) {
            if (node.students() > mostCompanions || (node.students() == mostCompanions && size < leastSize)) {
                best = List.copyOf(path);
                mostCompanions = node.students();
                leastSize = size;
            }
            return;
        }
        Stop stop = stops.get(depth);
        Prices prices = stop.walk.prices;
        for (int option = prices.part.first(stop.module);
                option <= prices.part.unplaced(stop.module) && stepsLeft > 0;
                option++) {
            stepsLeft--;
            long extra = prices.proven(prices.packed(option)) - stop.cheapest;
            if (!prices.isBanned(option) && extra <= stop.walk.allowance) {
                stop.walk.allowance -= extra;
                stop.walk.choice[stop.module] = option;
                follow(depth, option, node, size);
                stop.walk.allowance += extra;
            }
        }
    }

    private void follow(int depth, int option, Companions node, long size) {
        Stop stop = stops.get(depth);
        Group group = stop.walk.prices.group(option);
        Companions next = group == null ? node : node.then(group);
        if (next == null || conflicts(stop, option)) {
            return;
        }
        if (group == null) {
            visit(depth + 1, next, size);
        } else {
            path.add(group);
            visit(depth + 1, next, size + seating.size(group));
            path.remove(path.size() - 1);
        }
    }

    /** A part numbers its modules in the order of the walk, so the earlier ones have their choice. */
    private static boolean conflicts(Stop stop, int option) {
        for (int earlier = 0; earlier < stop.module; earlier++) {
            if (stop.walk.prices.part.conflict(option, stop.walk.choice[earlier])) {
                return true;
            }
        }
        return false;
    }
}
