package edu.sectioning.term.undo;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.term.Story.past;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.upload.Removals;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UndoingTest {
    private static List<String> undo(Story story, PastWrite write) {
        return story.term.undo(write, Consent.ANY).value().skipped().stream()
                .map(Skipped::message)
                .map(Object::toString)
                .toList();
    }

    private static ModuleSketch lab() {
        return module("A").at("MON 8-10", "TUE 8-10").seats(1);
    }

    @Test
    void aCancelledGroupComesBackWithItsNumberItsStudentsAndTheirPins() {
        Story story =
                Story.published(lab()).enrol("ada", "A").pin("ada", "A", 1).enrol("bo", "A");
        var before = story.term.snapshot().assignment().students();
        PastWrite write = past(
                story.term,
                () -> story.term.upload(
                        new Upload(Removals.withoutGroup(story.term.schedule().groups(), "A", 1), null),
                        UploadMode.REPLACE,
                        Consent.ANY));
        assertThat(undo(story, write)).isEmpty();
        assertThat(story.term.schedule().groups().all())
                .extracting(Group::number)
                .containsExactly(1, 2);
        assertThat(story.term.snapshot().assignment().students()).isEqualTo(before);
    }

    @Test
    void aMistakenDropReturnsWithItsSeniorityOnceTheOfficeConsents() {
        Story story = Story.published(module("A").at("MON 8-10").seats(1))
                .enrol("ada", "A")
                .enrol("bo", "A");
        long arrival = story.data("ada").enrolment("A").arrival();
        PastWrite write = past(story.term, () -> story.term.patch(Story.dropping("ada", "A"), 0, Consent.ANY));
        assertThat(Story.awaitingConsent(story.term.undo(write, Consent.NONE)))
                .contains(Change.ofSeat("bo", "A", 1, null));
        assertThat(story.seatedIn("A")).containsExactly("bo");
        undo(story, write);
        assertThat(story.seatedIn("A")).containsExactly("ada");
        assertThat(story.data("ada").enrolment("A").arrival()).isEqualTo(arrival);
    }

    @Test
    void aSwapIsTakenBackAsAWhole() {
        Story story = Story.published(lab()).enrol("ada", "A").enrol("bo", "A");
        var before = story.term.snapshot().assignment().students();
        var swap = List.of(
                new Move("ada", "A", story.groupsOf("bo").get("A"), true, false),
                new Move("bo", "A", story.groupsOf("ada").get("A"), true, false));
        assertThat(undo(story, past(story.term, () -> story.term.move(swap, Consent.ANY))))
                .isEmpty();
        assertThat(story.term.snapshot().assignment().students()).isEqualTo(before);
    }

    @Test
    void aSeatThatSomebodyHasTakenSinceStaysTheirs() {
        Story story = Story.published(lab()).enrol("ada", "A").move("ada", "A", 1);
        PastWrite write = past(story.term, () -> story.pin("ada", "A", 2));
        story.enrol("bo", "A");
        assertThat(undo(story, write)).singleElement().asString().contains("ada cannot return to A group 1");
        assertThat(List.of(story.groupsOf("ada"), story.groupsOf("bo")))
                .containsExactly(Map.of("A", 2), Map.of("A", 1));
    }

    @Test
    void aReturnThatWouldCostALaterSeatIsSkipped() {
        Story story = Story.published(lab(), module("B").at("MON 8-10"))
                .enrol("ada", "A")
                .move("ada", "A", 1);
        PastWrite write = past(story.term, () -> story.move("ada", "A", 2));
        story.add("ada", "B");
        assertThat(undo(story, write)).hasSize(1);
        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("A", 2, "B", 1));
    }

    @Test
    void whatAnEventHasSetSinceStaysAndTheRestReturns() {
        Story story = Story.published(lab(), module("B").at("WED 8-10"))
                .enrol(student("ada", "A", "B").priority(1));
        PastWrite write = past(
                story.term,
                () -> story.term.patch(
                        StudentChange.of(student("ada", "B").priority(2).entry()), 0, Consent.ANY));
        story.term.applyEvent(
                Story.setting(StudentField.PRIORITY, student("ada").priority(3)), 9);
        assertThat(undo(story, write)).singleElement().asString().contains("priority");
        assertThat(story.data("ada").details().priority()).isEqualTo(3);
        assertThat(story.groupsOf("ada")).containsOnlyKeys("A", "B");
    }

    @Test
    void aModuleThatWasChangedAgainStaysAndAnotherReturns() {
        Story story = Story.published(lab(), module("B").at("WED 8-10"));
        PastWrite write = past(story.term, () -> story.timetable(Consent.ANY, lab().seats(5)));
        story.timetable(Consent.ANY, lab().seats(7));
        assertThat(undo(story, write)).singleElement().asString().startsWith("A has been changed again");
        assertThat(story.term.schedule().groups().all())
                .extracting(Group::capacity)
                .startsWith(7, 7)
                .hasSize(3);
    }

    @Test
    void whatIsAlreadyAsItWasIsNotReportedAsSkipped() {
        Story story = Story.published(lab(), module("B").at("WED 8-10"));
        PastWrite write = past(story.term, () -> story.timetable(Consent.ANY, lab().seats(5)));
        story.timetable(Consent.ANY, lab());
        assertThat(undo(story, write)).isEmpty();
        assertThat(story.term.timetable().modules()).hasSize(2);
    }

    @Test
    void aGroupThatIsAlreadyClosedAgainIsNotReportedAsSkipped() {
        Story story = Story.published(module("A").at("MON 8-10"));
        PastWrite write =
                past(story.term, () -> story.timetable(Consent.ANY, module("A").at("MON 8-10", "TUE 8-10")));
        story.timetable(Consent.ANY, module("A").at("MON 8-10"));
        assertThat(undo(story, write)).isEmpty();
    }

    @Test
    void whoCameIntoAGroupThatTheUndoClosesIsPlacedAgain() {
        Story story = Story.published(module("A").at("MON 8-10"));
        PastWrite write =
                past(story.term, () -> story.timetable(Consent.ANY, module("A").at("MON 8-10", "TUE 8-10")));
        story.enrol("ada", "A").pin("ada", "A", 2);
        undo(story, write);
        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("A", 1));
    }
}
