package edu.sectioning.term.result;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.term.Story.published;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Move;
import edu.sectioning.term.Story;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeatDetailsTest {
    private final Story story = published(
                    module("LAB").at("MON 8-10").seats(1), module("MA").at("WED 8-10"))
            .enrol("ada", "LAB")
            .enrol("bo", "LAB", "MA");

    @Test
    void aPinAndItsEndAreRecordedOnce() {
        assertThat(detailsOf("ada", () -> story.pin("ada", "LAB", 1))).containsExactly("LAB 1 PINNED");
        assertThat(detailsOf("ada", () -> story.add("ada", "MA"))).isEmpty();
        assertThat(detailsOf("ada", () -> story.move("ada", "LAB", 1))).containsExactly("LAB 1 UNPINNED");
    }

    @Test
    void anExtraChairIsRecordedWithItsPin() {
        assertThat(detailsOf("bo", () -> story.term.move(List.of(new Move("bo", "LAB", 1, true, true)), Consent.ANY)))
                .containsExactly("LAB 1 PINNED", "LAB 1 OVERBOOKED");
    }

    @Test
    void aNewTimeIsRecordedOnlyForItsGroup() {
        story.add("ada", "MA");

        assertThat(detailsOf(
                        "ada",
                        () -> story.timetable(
                                Consent.ANY,
                                module("LAB").at("TUE 8-10").seats(1),
                                module("MA").at("WED 8-10"))))
                .containsExactly("LAB 1 TIME");
    }

    private List<String> detailsOf(String student, Runnable write) {
        story.term.commit();
        write.run();
        return story.term.uncommitted().stream()
                .flatMap(outcome -> outcome.steps().stream())
                .filter(step -> step.record().id().equals(student))
                .flatMap(step -> step.details().stream())
                .map(detail -> detail.module() + " " + detail.group() + " " + detail.kind())
                .toList();
    }
}
