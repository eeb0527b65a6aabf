package edu.sectioning.term.enrol;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.Revision;
import edu.sectioning.term.revision.RevisionedStudent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnrolmentLimitTest {
    private static final int FULL = Limits.ENROLMENTS / 200;
    private static final UploadMode MERGE = new UploadMode(true, 0);
    private static final ModuleSketch[] COURSE = IntStream.range(0, 200)
            .mapToObj(n -> module("M" + n).course("C").at("MON 8-10"))
            .toArray(ModuleSketch[]::new);

    @Test
    void anUploadIsRefusedByTheModulesThatItsCoursesStandFor() {
        var story = Story.uploaded(COURSE);
        refused(() -> story.term.upload(inCourse(story, Limits.STUDENTS), UploadMode.REPLACE, Consent.NONE));
        assertThat(story.term.enrolled()).isZero();
    }

    @Test
    void aTimetableThatTurnsANameIntoALargeCourseIsRefused() {
        var story = Story.uploaded(module("A").at("MON 8-10"));
        story.term.upload(inCourse(story, FULL + 1), UploadMode.REPLACE, Consent.NONE);
        refused(() -> story.timetable(Consent.NONE, COURSE));
    }

    @Test
    void aFullTermTakesAnEnrolmentOnlyOnceAnotherHasGone() {
        var story = stored(FULL);
        refused(() -> story.enrol("ada", "M0"));
        refused(() -> story.term.patch(Story.list("ada", "M0"), 0, Consent.NONE));
        refused(() -> story.upload(MERGE, Consent.NONE, student("ada", "M0")));

        story.term.applyEvent(Story.dropping("s0", "M7"), 1);
        assertThat(story.enrol("ada", "M0").data("ada").modules()).containsExactly("M0");
        refused(() -> story.enrol("bo", "M0"));
    }

    @Test
    void aTermThatWasStoredAboveTheLimitShrinksButDoesNotGrow() {
        var story = stored(FULL + 5);
        assertThat(story.enrol("s0", "M0").data("s0").modules()).containsExactly("M0");
        assertThat(story.enrol("s0", "M1").data("s0").modules()).containsExactly("M1");
        refused(() -> story.add("s0", "M2"));
    }

    private static Upload inCourse(Story story, int students) {
        return new Upload(
                story.term.timetable(),
                Sketch.students(students, "s", "C").stream()
                        .map(Student::entry)
                        .map(StudentChange::of)
                        .toList());
    }

    /** The modules are ones that the timetable lacks, which keeps two million enrolments cheap. */
    private static Story stored(int students) {
        var story = Story.uploaded(module("A").at("MON 8-10"));
        var modules = List.copyOf(IntStream.range(0, 200).mapToObj(n -> "M" + n).toList());
        var records = IntStream.range(0, students)
                .mapToObj(n -> StudentRecord.blank("s" + n)
                        .updatedTo(
                                new RevisionedStudent(
                                        StudentEntry.of("s" + n, modules), Map.of(), Map.of(), Revision.NONE, 0),
                                story.term.timetable(),
                                0))
                .toList();
        story.term.catchUp(records, 1);
        return story;
    }

    private static void refused(Runnable write) {
        assertThatThrownBy(write::run).isInstanceOf(BadInput.class).hasMessageContaining("2,000,000 enrolments");
    }
}
