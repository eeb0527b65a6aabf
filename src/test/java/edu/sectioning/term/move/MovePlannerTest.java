package edu.sectioning.term.move;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.state.StudentRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MovePlannerTest {
    private static Story linked() {
        return Story.opened(Sketch.timetable(
                module("V").at("MON 8-10", "TUE 8-10"),
                module("U")
                        .seats(1)
                        .at("WED 8-10")
                        .requires("V", "a")
                        .at("THU 8-10")
                        .requires("V", "b")
                        .at("FRI 8-10")
                        .requires("V", "b")));
    }

    private static Move to(String student, String module, int group) {
        return new Move(student, module, group, false, false);
    }

    private static Story seat(Story story, String student, int lecture, int exercise) {
        story.enrol(student, "V", "U")
                .term
                .move(List.of(to(student, "V", lecture), to(student, "U", exercise)), Consent.ANY);
        return story;
    }

    private static Group group(Story story, String module, int number) {
        return story.term.schedule().groups().get(module, number);
    }

    private static MovePlanner planner(Story story) {
        return new MovePlanner(story.term.snapshot());
    }

    @Test
    void aLectureBringsAnExerciseWithAFreeSeatAndAnExerciseItsLecture() {
        var story = seat(seat(linked(), "bo", 2, 2), "ada", 1, 1);
        var ada = story.data("ada");

        assertThat(planner(story).linkedTo(ada, List.of(), group(story, "V", 2)))
                .containsExactly(group(story, "U", 3));
        assertThat(planner(story).linkedTo(ada, List.of(), group(story, "U", 3)))
                .containsExactly(group(story, "V", 2));
        assertThat(planner(story).linkedTo(ada, List.of(group(story, "U", 2)), group(story, "V", 2)))
                .as("an exercise that is chosen already stays")
                .isEmpty();
    }

    @Test
    void aSwapOfLecturesSwapsTheExercisesToo() {
        var story = seat(seat(linked(), "bo", 2, 2), "ada", 1, 1);

        story.term.move(planner(story).swap(story.data("ada"), story.data("bo"), "V", false), Consent.ANY);

        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("V", 2, "U", 2));
        assertThat(story.groupsOf("bo")).isEqualTo(Map.of("V", 1, "U", 1));
    }

    @Test
    void exactlyThoseAreOfferedAsPartnersWhoseSwapIsAccepted() {
        var story = Story.opened(Sketch.timetable(
                        module("LAB").seats(3).at("MON 8-10", "TUE 8-10"),
                        module("SEM").at("MON 9-11")))
                .enrol(student("away", "LAB").unavailable("MON"))
                .enrol("busy", "LAB", "SEM")
                .enrol("free", "LAB")
                .move("free", "LAB", 2)
                .enrol("ada", "LAB")
                .enrol("chair", "LAB");
        story.term.move(List.of(new Move("chair", "LAB", 2, true, true)), Consent.ANY);
        var planner = planner(story);
        var ada = story.data("ada");
        var other = group(story, "LAB", 2);

        var accepted = story.term.snapshot().roster(other).stream()
                .filter(partner -> {
                    try {
                        story.term.move(planner.swap(ada, partner.student(), "LAB", false), changes -> false);
                        return true;
                    } catch (Refusal refused) {
                        return false;
                    }
                })
                .toList();

        assertThat(accepted).extracting(StudentRecord::id).containsExactly("chair", "free");
        assertThat(planner.partners(ada, other)).containsExactlyElementsOf(accepted);
    }

    @Test
    void aChangeSaysWhatBecomesOfAPin() {
        var story = Story.opened(Sketch.timetable(module("LAB").at("MON 8-10", "TUE 8-10")))
                .enrol("ada", "LAB")
                .pin("ada", "LAB", 1);
        var effects = new ArrayList<Change.PinEffect>();

        for (var move : List.of(new Move("ada", "LAB", 2, true, false), to("ada", "LAB", 1), to("ada", "LAB", 2))) {
            story.term.move(List.of(move), Consent.ANY).value().changes().forEach(change -> effects.add(change.pin()));
        }

        assertThat(effects).containsExactly(Change.PinEffect.KEPT, Change.PinEffect.ENDED, Change.PinEffect.NONE);
    }
}
