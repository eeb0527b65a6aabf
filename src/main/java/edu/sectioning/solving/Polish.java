package edu.sectioning.solving;

import edu.sectioning.solving.draft.Attendee;
import edu.sectioning.solving.draft.Companionship;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.local.Mingling;
import edu.sectioning.solving.local.RuinAndRecreate;
import edu.sectioning.solving.local.Shifting;
import java.util.List;
import java.util.SplittableRandom;

/** The last stage, on the whole term: the repeaters' spread and the companions, at no loss in any goal above. */
final class Polish {
    /** The work for each option that may pass without a gain in the repeaters' spread. */
    private static final long PATIENCE = 200;

    private static final long LEAST_PATIENCE = 100_000;
    private static final int TRIES_PER_STUDENT = 10;
    private static final int FEWEST_TRIES = 500;

    /** A round that adds less than one part in so many to the companions is a stall, and two in a row end the solve. */
    private static final int NOTICEABLE = 100;

    private static final int STALLS = 2;

    private final Region term;
    private final List<Attendee> attendees;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final Companionship companionship;
    private final Draft draft;

    /** Not proofs, and nobody hears of them: they only turn the search away from the goals that are done with. */
    private final Floors done;

    Polish(Region term, List<Attendee> attendees, Scoreboard scoreboard, SplittableRandom random, Deadline deadline) {
        this.term = term;
        this.attendees = attendees;
        this.random = random;
        this.deadline = deadline;
        this.companionship = new Companionship(attendees);
        this.draft = new Draft(term, companionship, scoreboard::change);
        this.done = new Floors(draft, rise -> {});
        term.mainGoals().forEach(goal -> done.raise(goal, draft.cost(goal)));
        scoreboard.countCompanions(companionship.pairs());
    }

    void run(long allowance) {
        List<Goal> goals = term.downTo(Goal.REPEATER_SPREAD);
        long patience = Math.max(LEAST_PATIENCE, term.options() * PATIENCE);
        new RuinAndRecreate(draft, done, goals, random, deadline).descend(patience, allowance / 2);
        if (term.hasChoiceOfTimes()) {
            new Shifting(draft, done, goals, random, deadline).explore(2 * patience, allowance / 4);
        }
        mingle(allowance);
    }

    private void mingle(long allowance) {
        RuinAndRecreate search = new RuinAndRecreate(draft, done, term.order(), random, deadline);
        Mingling mingling = new Mingling(draft, attendees, companionship, search, random);
        int tries = Math.max(FEWEST_TRIES, TRIES_PER_STUDENT * mingling.students());
        int stalls = mingling.students() == 0 ? STALLS : 0;
        while (stalls < STALLS) {
            long before = companionship.pairs();
            for (int i = 0; i < tries && draft.work() < allowance && !deadline.hasPassed(); i++) {
                mingling.step();
            }
            stalls = companionship.pairs() - before > before / NOTICEABLE ? 0 : stalls + 1;
        }
    }
}
