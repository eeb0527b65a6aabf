package edu.sectioning.solving.local;

import edu.sectioning.placing.Part;
import edu.sectioning.placing.Search;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Menu;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Roster;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives a lifted bundle its cheapest seats, with everyone else fixed. */
final class Reseating {
    private static final long STEPS = 300;

    /** Each goal weighs 2^10 times the next. That only steers; a trial is judged goal by goal. */
    private static final int BITS_PER_GOAL = 10;

    private static final long UNPLACED = 1L << (5 * BITS_PER_GOAL);
    private static final int SIZE_WEIGHT = 4;
    private static final int NOISE = 16;
    private static final int MAX_LEAD = 12;

    private final Draft draft;
    private final SplittableRandom random;
    private final long split;
    private final long imbalance;
    private final long move;
    private long movePrice;
    private final long repeaterSpread;
    private Predicate<Roster> shunned = group -> false;

    Reseating(Draft draft, List<Goal> goals, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        this.split = weight(goals, Goal.SPLITS);
        this.imbalance = weight(goals, Goal.IMBALANCE);
        this.move = weight(goals, Goal.MOVES);
        this.repeaterSpread = weight(goals, Goal.REPEATER_SPREAD);
    }

    private static long weight(List<Goal> goals, Goal goal) {
        return goals.contains(goal) ? UNPLACED >> (BITS_PER_GOAL * goals.indexOf(goal)) : 0;
    }

    /** The next bundle must do without these groups. */
    void shun(Predicate<Roster> groups) {
        shunned = groups;
    }

    /**
     * False if no seats were found that keep what is published and leave at most {@code mayMiss} unplaced.
     *
     * @param liked the choice that breaks ties; without one, smaller groups and chance do
     */
    boolean place(Bundle bundle, int @Nullable [] liked, long mayMiss) {
        Search search = bundle.menu().search();
        boolean mayMove = draft.cost(Goal.MOVES) < draft.region().maxMoves();
        // Moves that are rationed have a worth in imbalance. It is not known, so each try guesses anew.
        boolean rationed = draft.region().maxMoves() - draft.cost(Goal.MOVES)
                < bundle.part().size();
        movePrice = rationed ? move + imbalance * ((1L << random.nextInt(4)) - 1) : move;
        for (Enrolment enrolment : bundle.enrolments()) {
            price(search, enrolment, liked, mayMove);
        }
        shunned = group -> false;
        Part part = bundle.part();
        boolean found = search.solveBelow(Math.min(mayMiss, part.size()) * UNPLACED + UNPLACED / 2, STEPS);
        draft.spend(part.options() * (2 + search.steps()));
        if (found) {
            for (Enrolment enrolment : bundle.enrolments()) {
                draft.assign(enrolment, search.choice(enrolment.module()));
            }
        }
        return found;
    }

    private void price(Search search, Enrolment enrolment, int @Nullable [] liked, boolean mayMove) {
        Offering offering = enrolment.offering();
        Menu menu = enrolment.bundle().menu();
        int unplaced = enrolment.unplacedOption();
        int mean = (offering.demand() - offering.waiting().size()) / Math.max(1, offering.groups());
        for (int option = enrolment.firstOption(); option < unplaced; option++) {
            Roster group = menu.roster(option);
            if (!group.hasRoom() || shunned.test(group) || (!mayMove && enrolment.isMove(option))) {
                search.setCost(option, Search.BANNED);
            } else if (liked == null) {
                long lead = Math.max(-MAX_LEAD, Math.min(MAX_LEAD, group.size() - mean));
                search.setCost(option, cost(enrolment, option, group) + SIZE_WEIGHT * lead + random.nextInt(NOISE));
            } else {
                search.setCost(option, cost(enrolment, option, group) - (liked[enrolment.module()] == option ? 1 : 0));
            }
        }
        search.setCost(
                unplaced, enrolment.isKept() ? Search.BANNED : UNPLACED + (liked == null ? random.nextInt(NOISE) : 0));
    }

    private long cost(Enrolment enrolment, int option, Roster group) {
        Offering offering = group.offering();
        long cost = split * enrolment.splitsAdded(group) + imbalance * offering.imbalanceAdded(group);
        if (enrolment.isMove(option)) {
            cost += movePrice;
        }
        return enrolment.repeats() ? cost + repeaterSpread * offering.repeaterSpreadAdded(group) : cost;
    }
}
