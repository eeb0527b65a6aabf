package edu.sectioning.term.move;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.term.Story.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.rules.OneGroup;
import edu.sectioning.domain.student.Move;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Cause;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OwnMovesTest {
    private static Move to(String module, int group) {
        return new Move("ada", module, group, false, false);
    }

    private static String refusedBy(Story story, Move... moves) {
        var grounds = refusalOf(() -> story.term.moveOwnSeats("ada", List.of(moves)));
        assertThat(grounds.students()).isSubsetOf("ada");
        return grounds.rule();
    }

    private static Story seated(int seats) {
        return Story.opened(Sketch.timetable(
                        module("A").at("MON 8-10", "TUE 8-10").seats(seats),
                        module("MON").at("MON 8-10")))
                .enrol("ada", "A")
                .enrol("bo", "A");
    }

    @Test
    void aStudentWaivesNoRule() {
        assertThat(refusedBy(seated(1), to("A", 2))).isEqualTo("capacity");
        assertThat(refusedBy(seated(2), to("A", 2))).isEqualTo("imbalance");
        assertThat(refusedBy(seated(2).slack(2).pin("ada", "A", 1), to("A", 2))).isEqualTo("pin");
        assertThat(refusedBy(seated(2).slack(2), new Move("ada", "A", 2, true, false)))
                .isEqualTo("pin");
        assertThat(refusedBy(seated(1), new Move("ada", "A", 2, false, true))).isEqualTo("pin");
        assertThat(refusedBy(seated(2), to("MON", 1))).isEqualTo(OneGroup.NAME);
        var frozen = seated(2);
        frozen.timetable(Consent.ANY, module("A").at("MON 8-10", "TUE 8-10").frozen());
        assertThat(refusedBy(frozen.slack(2), to("A", 2))).isEqualTo("frozen");
    }

    @Test
    void aMoveIntoTheOwnGroupLeavesItsPin() {
        var story = seated(2).pin("ada", "A", 1);
        assertThat(story.term.moveOwnSeats("ada", List.of(to("A", 1))).changes())
                .isEmpty();
        assertThat(story.data("ada").seat("A").pinned()).isTrue();
    }

    @Test
    void theAnswerLeavesOutWhoTookTheFreedSeat() {
        var story = seated(1).withdraw("bo").enrol(student("cy", "A").unavailable("TUE"));
        assertThat(story.term.moveOwnSeats("ada", List.of(to("A", 2))).changes())
                .containsExactly(Change.ofSeat("ada", "A", 1, 2));
        assertThat(story.groupsOf("cy")).isEqualTo(Map.of("A", 1));
    }

    @Test
    void aLectureMovesTogetherWithItsLinkedExercise() {
        var story = Story.opened(Sketch.timetable(
                        module("V").at("MON 8-10", "TUE 8-10"),
                        module("U")
                                .at("WED 8-10")
                                .requires("V", "a")
                                .at("THU 8-10")
                                .requires("V", "b")
                                .at("FRI 8-10")
                                .requires("V", "b")))
                .enrol("ada", "V", "U");
        assertThat(refusedBy(story, to("V", 2))).isEqualTo("link");

        var lecture = story.term.ownOptions("ada", "V").get(1);
        assertThat(lecture.requestable()).isFalse();
        assertThat(lecture.ways()).containsExactly(List.of(to("V", 2), to("U", 2)), List.of(to("V", 2), to("U", 3)));
        assertThat(story.term.ownOptions("ada", "U").get(2).ways()).containsExactly(List.of(to("U", 3), to("V", 2)));
        story.term.moveOwnSeats("ada", lecture.ways().get(1));
        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("V", 2, "U", 3));
    }

    @Test
    void theOfficeWaivesAnOverlapAndMovesInOneStepOrNotAtAll() {
        var story = seated(2).move("ada", "A", 2).add("ada", "MON");
        assertThat(refusalOf(() -> story.move("ada", "A", 1)).modules()).containsExactly("A", "MON");
        Story.awaitingConsent(story.term.waiveAndMove("ada", List.of("MON"), List.of(to("A", 1)), Consent.NONE));
        assertThat(story.data("ada").details().overlapWaivers()).isEmpty();

        story.term.waiveAndMove("ada", List.of("MON"), List.of(to("A", 1)), Consent.ANY);

        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("A", 1, "MON", 1));
        assertThat(story.placement("ada").content().overlapping()).containsExactly("MON");
        assertThat(story.placement("ada").cause()).isEqualTo(Cause.MANUAL);
    }

    @Test
    void anExemptionThatCostsASeatNeedsConsent() {
        var exempt = Story.setting(StudentField.EXEMPT, student("ada").exempt("A"));
        assertThat(Story.awaitingConsent(seated(1).term.patch(exempt, 0, Consent.NONE)))
                .containsExactly(Change.ofSeat("ada", "A", 1, null));
    }
}
