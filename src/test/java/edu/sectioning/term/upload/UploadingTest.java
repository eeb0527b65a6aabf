package edu.sectioning.term.upload;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.term.Story.published;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.Tables;
import edu.sectioning.synthetic.StudentSketch;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.Kept;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UploadingTest {
    private final Story story = published(
            module("A").at("MON 8-10", "TUE 8-10"),
            module("B").at("MON 8-10"),
            module("FEW").at("FRI 8-10").seats(2));

    @Test
    void whatAnEventSetStaysUntilASnapshotWithAHigherRevision() {
        story.term.applyEvent(Story.adding("ada", "B"), 7);
        assertThat(story.upload(UploadMode.REPLACE, Consent.NONE, student("ada", "A"))
                        .value()
                        .kept())
                .containsExactly(new Kept("ada", "B", null));
        assertThat(story.upload(new UploadMode(false, 7), Consent.NONE, student("ada", "A"))
                        .value()
                        .kept())
                .hasSize(1);
        story.upload(new UploadMode(false, 9), Consent.ANY, student("ada", "A"));
        assertThat(story.term.applyEvent(Story.adding("ada", "B"), 8)).isFalse();
        assertThat(story.groupsOf("ada")).containsOnlyKeys("A");
    }

    @Test
    void anUploadReplacesEarlierUploadsAndAMergeOnlyAdds() {
        story.upload(UploadMode.REPLACE, Consent.NONE, student("ada", "A"), student("bo", "A"));
        story.upload(new UploadMode(true, 0), Consent.NONE, student("ada", "FEW"));
        assertThat(story.data("ada").modules()).containsExactly("A", "FEW");
        assertThat(Story.awaitingConsent(story.upload(UploadMode.REPLACE, Consent.NONE, student("ada", "A", "FEW"))))
                .containsExactly(Change.studentRemoved("bo"));
    }

    @Test
    void theSameUploadAgainChangesNothing() {
        story.upload(UploadMode.REPLACE, Consent.NONE, student("ada", "A"));
        var before = story.term.snapshot();
        story.upload(UploadMode.REPLACE, Consent.NONE, student("ada", "A"));
        assertThat(story.term.snapshot()).isEqualTo(before);
    }

    @Test
    void studentsOfOneFileArePlacedWholeAndDrawLotsForScarceSeats() {
        var ids = IntStream.range(0, 9).mapToObj(n -> "s" + n).toList();
        story.upload(
                UploadMode.REPLACE,
                Consent.NONE,
                ids.stream().map(id -> student(id, "A", "B", "FEW")).toArray(StudentSketch[]::new));
        assertThat(story.term.score().unplaced()).isEqualTo(7);
        assertThat(story.seatedIn("FEW"))
                .containsExactlyInAnyOrderElementsOf(ids.stream()
                        .sorted(Comparator.comparing(id -> Sha256.hex("t/FEW/" + id)))
                        .limit(2)
                        .toList());
    }

    @Test
    void aPinnedLabStaysWhenAnUploadAddsTheLectureThatItRequires() {
        var linked = published(
                module("V").at("MON 8-10", "TUE 8-10"),
                module("LAB").at("WED 8-10").requires("V", "a").at("THU 8-10").requires("V", "b"));
        linked.enrol("bo", "V", "LAB")
                .term
                .move(List.of(new Move("bo", "V", 1, true, false), new Move("bo", "LAB", 1, true, false)), Consent.ANY);
        linked.upload(UploadMode.REPLACE, Consent.NONE, student("ada", "LAB"));
        linked.pin("ada", "LAB", 1).upload(new UploadMode(true, 0), Consent.NONE, student("ada", "V"));
        assertThat(linked.placement("ada").content().seats())
                .containsEntry("LAB", new Seat(1, true, false))
                .containsKey("V");
    }

    @Test
    void aSeatGivenInTheSameUploadGivesWayToAScarceOne() {
        for (int lots = 0; lots < 12; lots++) {
            var scarce = published(
                    module("A").at("MON 8-10", "TUE 8-10"),
                    module("B").at("MON 8-10").seats(1));
            List.of("p", "q", "r").forEach(id -> scarce.enrol(id, "A").move(id, "A", 2));
            scarce.upload(
                    UploadMode.REPLACE, Consent.NONE, student("x" + lots, "A", "B"), student("y" + lots, "A", "B"));
            assertThat(scarce.term.score().unplaced()).isOne();
        }
    }

    @Test
    void aTableOfWishesChangesOnlyTheWishesThatItNames() {
        uploadTable(TableKind.ENROLMENTS, "student,name,modules~ada,Ada,A;B~bo,Bo,A");
        var slots = story.term.timetable().module("A").orElseThrow().slots();

        uploadTable(TableKind.WISHES, "student,module,wish 1~ada,A,Mon~ada,FEW,Fri");
        uploadTable(TableKind.WISHES, "student,module,wish 1~ada,A,Tue");

        assertThat(story.data("ada").details().wishes())
                .hasSize(2)
                .contains(new Wish("A", slots.get(1).id(), 1));
        assertThat(story.data("ada").modules()).containsExactly("A", "B");
        assertThat(story.data("bo").modules()).containsExactly("A");
        assertThatThrownBy(() -> uploadTable(TableKind.WISHES, "student,module,wish 1~cy,A,Tue"))
                .hasMessageContaining("\"cy\"");
    }

    @Test
    void aTableOfEnrolmentsKeepsTheFieldsForWhichItHasNoColumn() {
        uploadTable(TableKind.ENROLMENTS, "student,name,module,avoids,exempt~ada,Ada,A,Fri,FEW");
        var before = story.data("ada").details();

        uploadTable(TableKind.ENROLMENTS, "student,module~ada,A");
        assertThat(story.data("ada").details()).isEqualTo(before);

        uploadTable(TableKind.ENROLMENTS, "student,module,avoids~ada,A,");
        assertThat(story.data("ada").details().avoids()).isEmpty();
    }

    private void uploadTable(TableKind kind, String file) {
        story.term.upload(
                Tables.rows(kind, file, story.term.timetable(), "").upload(), UploadMode.REPLACE, Consent.ANY);
    }
}
