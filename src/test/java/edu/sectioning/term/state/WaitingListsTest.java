package edu.sectioning.term.state;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.term.Story.published;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Move;
import edu.sectioning.term.result.Consent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WaitingListsTest {
    @Test
    void aFreedSeatGoesToTheHighestPriorityAndThenToTheEarliest() {
        var story = published(module("LAB").at("MON 8-10").seats(1))
                .enrol("ada", "LAB")
                .enrol("bo", "LAB")
                .enrol("cy", "LAB")
                .enrol(student("di", "LAB").priority(1));
        assertThat(story.term.placementOf("cy").positions()).containsEntry("LAB", 3);
        assertThat(story.withdraw("ada").seatedIn("LAB")).containsExactly("di");
        assertThat(story.withdraw("di").seatedIn("LAB")).containsExactly("bo");
        assertThat(story.placement("bo").cause()).isEqualTo(Cause.WAITLIST);
    }

    @Test
    void oneWhoCannotTakeTheSeatBesideTheirOthersIsPassedOverAndNotMoved() {
        var story = published(
                        module("LAB").at("MON 8-10").seats(1), module("EX").at("MON 8-10", "TUE 8-10"))
                .enrol("ada", "LAB")
                .enrol("bo", "LAB", "EX")
                .move("bo", "EX", 1)
                .enrol("cy", "LAB");
        assertThat(story.withdraw("ada").seatedIn("LAB")).containsExactly("cy");
        assertThat(story.groupsOf("bo")).isEqualTo(Map.of("EX", 1));
    }

    @Test
    void aSeniorWhoWaitsForALectureAndItsLabGetsBoth() {
        var story = published(
                        module("A-LAB")
                                .at("TUE 8-10")
                                .requires("B-LECTURE", "a")
                                .seats(1),
                        module("B-LECTURE").at("MON 8-10").seats(1))
                .enrol("ada", "A-LAB", "B-LECTURE")
                .enrol("bo", "A-LAB", "B-LECTURE")
                .enrol("cy", "A-LAB");
        assertThat(story.withdraw("ada").groupsOf("bo")).containsOnlyKeys("A-LAB", "B-LECTURE");
    }

    @Test
    void anExtraChairLeavesWithItsStudent() {
        var story = published(module("LAB").at("MON 8-10").seats(1))
                .enrol("ada", "LAB")
                .enrol("bo", "LAB")
                .enrol("cy", "LAB");
        story.term.move(List.of(new Move("cy", "LAB", 1, true, true)), Consent.ANY);
        assertThat(story.withdraw("cy").seatedIn("LAB")).containsExactly("ada");
    }

    @Test
    void anErasedStudentsSeatIsGivenAway() {
        var story = published(module("LAB").at("MON 8-10").seats(1))
                .enrol("ada", "LAB")
                .enrol("bo", "LAB");
        assertThat(story.term.erase("ada")).isEqualTo(1);
        assertThat(story.seatedIn("LAB")).containsExactly("bo");
    }
}
