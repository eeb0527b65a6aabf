package edu.sectioning.term.move;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.term.Story.published;
import static edu.sectioning.term.Story.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.json.view.FaultView;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Consent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MovingTest {
    private final Story story = published(
                    module("LAB").at("MON 8-10", "TUE 8-10").seats(1),
                    module("TUE").at("TUE 9-11"))
            .enrol("ada", "LAB")
            .enrol("bo", "LAB");

    @Test
    void twoStudentsSwapBetweenFullGroupsThoughNeitherCouldMoveAlone() {
        assertThat(refusalOf(() -> story.move("ada", "LAB", 2)).rule()).isEqualTo("capacity");
        story.term.move(
                List.of(new Move("ada", "LAB", 2, true, false), new Move("bo", "LAB", 1, true, false)), Consent.ANY);
        assertThat(story.placement("ada").content().seats()).containsEntry("LAB", new Seat(2, true, false));
    }

    @Test
    void aRefusalNamesTheRuleAndThoseConcernedAndChangesNothing() {
        var before = story.add("ada", "TUE").term.snapshot();
        var refusal = refusalOf(() -> story.term.move(
                List.of(new Move("ada", "LAB", 2, true, false), new Move("bo", "LAB", 1, true, false)), Consent.ANY));
        assertThat(refusal.rule()).isEqualTo("no clash");
        assertThat(refusal.students()).containsExactly("ada");
        assertThat(refusal.modules()).containsExactly("LAB", "TUE");
        assertThat(story.term.snapshot()).isEqualTo(before);
    }

    @Test
    void aMoveThatEndsAClashSeatsTheStudentInWhatTheyWaitedFor() {
        story.pin("bo", "LAB", 2).add("bo", "TUE").withdraw("ada");
        assertThat(story.move("bo", "LAB", 1).groupsOf("bo")).isEqualTo(Map.of("LAB", 1, "TUE", 1));
    }

    @Test
    void everyUnknownNameIsListed() {
        assertThatThrownBy(() -> story.term.move(
                        List.of(new Move("cy", "LAB", 9, true, false), new Move("ada", "X", 1, true, false)),
                        Consent.ANY))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(bad.faults())
                                .extracting(fault -> FaultView.of(fault).pointer())
                                .containsExactly("/moves/0/student", "/moves/0/group", "/moves/1/module"));
    }
}
