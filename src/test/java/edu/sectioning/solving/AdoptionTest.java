package edu.sectioning.solving;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.synthetic.Sketch.term;
import static edu.sectioning.synthetic.Sketch.timetable;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Plan;
import edu.sectioning.solving.local.Adoption;
import edu.sectioning.solving.local.RuinAndRecreate;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdoptionTest {
    private static final int FIRST = 0;
    private static final int SECOND = 1;
    private static final int WAITS = -1;

    private final Setup setup = new Setup(
            Problem.baselineOf(
                    "t",
                    term(
                            timetable(
                                    module("A").at("MON 8-10", "TUE 8-10"),
                                    module("B").at("MON 8-10", "WED 8-10"),
                                    module("C").at("THU 8-10", "FRI 8-10"),
                                    module("ONE").at("MON 8-10").seats(1),
                                    module("TALK").at("THU 8-10")),
                            student("ada", "A", "ONE"),
                            student("bo", "B", "ONE"),
                            student("cy", "C", "TALK"),
                            student("di", "C", "TALK"))),
            SolveOptions.DEFAULT);

    @Test
    void aPieceOfAPlanIsLeftOutIfAnEarlierOneGaveItsSeatAway() {
        Draft draft = new Draft(setup.term(), null, added -> {});
        draft.region().offerings().forEach(offering -> offering.candidates().forEach(offering::openGroup));
        draft.begin();
        plan(FIRST, WAITS, FIRST, WAITS, SECOND, FIRST, SECOND, FIRST).choices().forEach(draft::assign);
        draft.end(true);
        Deadline deadline = new Deadline(System.nanoTime(), 600, () -> false);
        RuinAndRecreate search = new RuinAndRecreate(
                draft, new Floors(draft, rise -> {}), draft.region().mainGoals(), new SplittableRandom(0), deadline);

        // It seats bo in ONE but costs cy and di the talk. Its first piece alone lets ada into ONE.
        new Adoption(draft, search).adopt(plan(SECOND, WAITS, SECOND, FIRST, FIRST, WAITS, FIRST, WAITS), 0);

        assertThat(draft.isWithinCapacity()).isTrue();
        assertThat(draft.cost(Goal.UNPLACED)).isOne();
    }

    /** The group of each enrolment, student by student. */
    private Plan plan(int... groups) {
        Plan plan = Plan.empty();
        Iterator<Integer> next = IntStream.of(groups).iterator();
        for (Bundle bundle : setup.term().bundles()) {
            plan.choices()
                    .put(
                            bundle,
                            bundle.enrolments().stream()
                                    .mapToInt(one -> option(one, next.next()))
                                    .toArray());
        }
        return plan;
    }

    private static int option(Enrolment enrolment, int group) {
        return group == WAITS ? enrolment.unplacedOption() : enrolment.firstOption() + group;
    }
}
