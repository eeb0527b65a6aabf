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
import java.util.List;
import java.util.SplittableRandom;

/** The last stage, on the whole term: the repeaters' spread and the companions, at no loss in any goal above. */
final class Polish {
    private static final int TRIES_PER_STUDENT = 10;
    private static final int FEWEST_TRIES = 500;
    private static final int REPEATER_PATIENCE = 100;

    /** A round that adds less than one part in so many to the companions is a stall. */
    private static final int NOTICEABLE = 200;

    private Polish() {}

    static void run(
            Region term,
            List<Attendee> attendees,
            Scoreboard scoreboard,
            SplittableRandom random,
            Deadline deadline,
            long allowance) {
        Companionship companionship = new Companionship(attendees);
        scoreboard.countCompanions(companionship.pairs());
        Draft draft = new Draft(term, companionship, scoreboard::change);
        // Floors of its own, which nobody hears of: they only turn the search away from the goals that are done with.
        Floors done = new Floors(draft, rise -> {});
        term.mainGoals().forEach(goal -> done.raise(goal, draft.cost(goal)));
        new RuinAndRecreate(draft, done, term.downTo(Goal.REPEATER_SPREAD), random, deadline)
                .descend(Math.max(100_000, term.options() * REPEATER_PATIENCE), allowance / 2);
        Mingling mingling = new Mingling(
                draft,
                attendees,
                companionship,
                new RuinAndRecreate(draft, done, term.order(), random, deadline),
                random);
        int stalls = mingling.students() == 0 ? 2 : 0;
        while (stalls < 2 && draft.work() < allowance && !deadline.hasPassed()) {
            long before = companionship.pairs();
            int tries = Math.max(FEWEST_TRIES, TRIES_PER_STUDENT * mingling.students());
            for (int i = 0; i < tries && draft.work() < allowance && !deadline.hasPassed(); i++) {
                mingling.step();
            }
            stalls = companionship.pairs() - before > before / NOTICEABLE ? 0 : stalls + 1;
        }
    }
}
