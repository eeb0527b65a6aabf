package edu.sectioning.solving.local;

import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Party;
import edu.sectioning.solving.draft.Roster;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;

/** Finds the enrolments at which a goal may be improved. */
public final class Troubles {
    private static final int SAMPLES = 8;

    /** A module that costs something in a goal. */
    public record Trouble(Offering offering, Goal goal) {}

    private final Floors floors;
    private final SplittableRandom random;
    private final Related related;

    public Troubles(Floors floors, SplittableRandom random) {
        this.floors = floors;
        this.random = random;
        this.related = new Related(random);
    }

    /**
     * The troubles in those goals that are above their floor. Those of the highest such goal make half the list, and
     * of them again those that the trials under way have made worse.
     */
    public List<Trouble> among(Collection<Offering> offerings, List<Goal> goals) {
        List<Trouble> all = new ArrayList<>();
        for (Goal goal : goals) {
            if (!floors.isMet(goal)) {
                offerings.stream()
                        .filter(offering -> !floors.isMet(goal, offering))
                        .forEach(offering -> all.add(new Trouble(offering, goal)));
            }
        }
        List<Trouble> highest =
                all.stream().filter(trouble -> trouble.goal == all.get(0).goal).toList();
        stress(highest, all);
        stress(
                highest.stream()
                        .filter(trouble -> trouble.offering.hasSuffered(trouble.goal))
                        .toList(),
                all);
        return all;
    }

    private static void stress(List<Trouble> some, List<Trouble> all) {
        for (int copies = some.isEmpty() ? 0 : all.size() / some.size() - 1; copies > 0; copies--) {
            all.addAll(some);
        }
    }

    /** The most promising of a few enrolments drawn in the module. */
    public Enrolment seed(Trouble trouble) {
        Offering offering = trouble.offering;
        if (trouble.goal == Goal.SPLITS) {
            List<Party> split =
                    offering.parties().stream().filter(Party::isSplit).toList();
            if (!split.isEmpty()) {
                return related.any(related.any(split).members());
            }
        }
        if (trouble.goal == Goal.IMBALANCE && !offering.parties().isEmpty() && random.nextInt(4) == 0) {
            return related.any(related.any(List.copyOf(offering.parties())).members());
        }
        if (trouble.goal == Goal.MOVES && offering.cost(Goal.MOVES) > 0) {
            return anyMoved(offering);
        }
        boolean waiting = trouble.goal == Goal.UNPLACED && offering.waiting().size() > 0;
        Enrolment best = null;
        int samples = trouble.goal == Goal.IMBALANCE ? 1 + random.nextInt(3) : SAMPLES;
        for (int i = 0; i < samples || best == null; i++) {
            Enrolment drawn = waiting ? related.any(offering.waiting().members()) : anyIn(offering);
            if (best == null || promise(drawn, trouble.goal) > promise(best, trouble.goal)) {
                best = drawn;
            }
        }
        return best;
    }

    /** One of the moved seats of a module that has some. */
    Enrolment anyMoved(Offering offering) {
        Enrolment drawn = anyIn(offering);
        while (!drawn.isMoved()) {
            drawn = anyIn(offering);
        }
        return drawn;
    }

    private Enrolment anyIn(Offering offering) {
        int position = random.nextInt(offering.demand());
        for (Roster group : offering.open()) {
            if (position < group.size()) {
                return group.members().get(position);
            }
            position -= group.size();
        }
        return offering.waiting().members().get(position);
    }

    private static int promise(Enrolment enrolment, Goal goal) {
        return switch (goal) {
            case UNPLACED ->
                enrolment.bundle().unplaced() - enrolment.bundle().menu().leastUnplaced();

            case REPEATER_SPREAD ->
                enrolment.repeats() && !enrolment.waits() ? enrolment.roster().repeaters() : 0;
            case IMBALANCE, SPLITS, MOVES, SOLITUDE -> enrolment.roster().size();
        };
    }
}
