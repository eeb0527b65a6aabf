package edu.sectioning.solving.local;

import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Plan;
import edu.sectioning.solving.draft.WaitingLists;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Takes what it can from a plan that was made elsewhere. */
public final class Adoption {
    private final Draft draft;
    private final RuinAndRecreate search;

    public Adoption(Draft draft, RuinAndRecreate search) {
        this.draft = draft;
        this.search = search;
    }

    /**
     * Tries the plan and mends it with a short descent. If the result is worse as a whole, its pieces are tried one by
     * one: in a large term a plan is often a gain in most places and a loss in one.
     */
    public void adopt(Plan plan, long patience) {
        draft.begin();
        plan.undecided().forEach(draft::lift);
        plan.shifts().forEach(draft::shift);
        plan.choices().forEach(draft::assign);
        if (!draft.isWithinCapacity() || !search.fillIn(plan.undecided())) {
            draft.end(false);
            return;
        }
        new WaitingLists(draft).serveAll();
        search.descend(patience, 4 * patience);
        boolean kept = search.isNoWorse();
        Collection<Map<Enrolment, Integer>> pieces = kept || !plan.shifts().isEmpty() ? List.of() : draft.pieces();
        draft.end(kept);
        for (Map<Enrolment, Integer> piece : pieces) {
            draft.begin();
            piece.forEach(draft::assign);
            new WaitingLists(draft).serveChanged();
            draft.end(search.isNoWorse());
        }
    }
}
