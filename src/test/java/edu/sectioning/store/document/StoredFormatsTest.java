package edu.sectioning.store.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.goals.Score;
import edu.sectioning.domain.student.Enrolment;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.solver.Progress;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.revision.Revision;
import edu.sectioning.term.revision.RevisionedStudent;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** These documents are as the first release stored them. Every later one must read them, so they are never edited. */
class StoredFormatsTest {
    private static final String SCHEDULE = """
            {"timetable": {"name": "Summer", "slack": 2, "cohorts": [{"id": "dual", "unavailable": [{"day": "FRI"}]}],
              "modules": [{"id": "LAB", "frequency": 2, "groups": 1, "capacity": 1, "slots": [
                {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]}]}]},
             "groups": [{"module": "LAB", "group": 3, "slot": "a", "subSlot": 2}],
             "lastNumbers": {"LAB": 4}, "changedAt": 7, "publishedAt": 5}""";

    private static final String STUDENT = """
            {"modules": [{"id": "LAB", "arrival": 1, "group": 3, "pinned": true, "overbooked": true}, {"id": "X", "arrival": 8}],
             "repeats": ["LAB"], "cohort": "dual", "unavailable": [{"day": "TUESDAY", "start": 480, "end": 600, "weeks": [1, 3]}],
             "learningGroup": "L", "carPool": "C", "priority": 2, "name": "Synthetic Student", "username": "syn",
             "stamps": {"revision": 12, "wholeList": "UPLOAD 3", "modules": {"X": "EVENT 12"}, "fields": {"CAR_POOL": "PATCH 0"}},
             "exact": false, "changedAt": 8, "version": 9, "cause": "MANUAL"}""";

    @Test
    void aScheduleOpensWhole() {
        var schedule = ScheduleDocument.read(SCHEDULE);
        assertThat(schedule.groups().find("LAB", 3).orElseThrow().subSlot()).hasToString("LAB/a/2");
        assertThat(schedule.timetable().settings()).isEqualTo(new Settings("Summer", 2, false, null));
        assertThat(schedule.timetable().cohort("dual").orElseThrow().unavailable())
                .containsExactly(Sketch.meeting("FRI"));
        assertThat(schedule).isEqualTo(new Schedule(schedule.groups(), Map.of("LAB", 4), 7, 5));
    }

    @Test
    void aStudentOpensWhole() {
        var student = Sketch.student("s", "LAB", "X")
                .repeats("LAB")
                .cohort("dual")
                .unavailable("TUE 8-10 1,3")
                .learningGroup("L")
                .carPool("C")
                .priority(2)
                .named("Synthetic Student", "syn")
                .entry();
        var statements = new RevisionedStudent(
                student,
                Map.of(StudentField.CAR_POOL, Revision.patch()),
                Map.of("X", Revision.event(12)),
                Revision.upload(3),
                12);
        assertThat(StudentDocument.read(
                        "s", STUDENT, ScheduleDocument.read(SCHEDULE).timetable()))
                .isEqualTo(new StudentRecord(
                        statements,
                        new Student(
                                student.details(),
                                List.of(
                                        new Enrolment("LAB", true, 1, new Seat(3, true, true)),
                                        new Enrolment("X", false, 8, null))),
                        List.of(),
                        List.of(),
                        false,
                        new StudentRecord.Versions(8, 9, Cause.MANUAL)));
    }

    @Test
    void whatANewerReleaseAddedIsNeverDropped() {
        var timetable = ScheduleDocument.read(SCHEDULE).timetable();
        assertThat(List.<ThrowingCallable>of(
                        () -> ScheduleDocument.read(SCHEDULE.replace("\"slack\"", "\"later\": 1, \"slack\"")),
                        () -> ScheduleDocument.read(SCHEDULE.replace("\"start\"", "\"later\": 1, \"start\"")),
                        () -> ScheduleDocument.read(SCHEDULE.replace("\"subSlot\"", "\"later\": 1, \"subSlot\"")),
                        () -> StudentDocument.read("s", STUDENT.replace("\"pinned\"", "\"later\""), timetable),
                        () -> StudentDocument.read("s", STUDENT.replace("CAR_POOL", "LATER"), timetable),
                        () -> StudentDocument.read("s", STUDENT.replace("EVENT", "LATER"), timetable),
                        () -> StudentDocument.read("s", STUDENT.replace("MANUAL", "LATER"), timetable)))
                .allSatisfy(read -> assertThatThrownBy(read).isInstanceOf(UnreadableData.class));
    }

    @Test
    void aSolvesProgressOpensWhole() {
        var stored = """
                [{"score": {"unplaced": 1, "splits": 2, "imbalance": 3, "repeaterSpread": 4, "companions": 5},
                  "bound": {"unplaced": 1, "splits": 0, "imbalance": 2}, "moves": 6, "seconds": 1.5, "secondsToBest": 0.5}]""";
        assertThat(ProgressDocument.read(stored))
                .containsExactly(new Progress(
                        new Score(Map.of(
                                "unplaced", 1L, "splits", 2L, "imbalance", 3L, "repeaterSpread", 4L, "companions", 5L)),
                        new Score(Map.of("unplaced", 1L, "splits", 0L, "imbalance", 2L)),
                        6,
                        1.5,
                        0.5));
    }

    @Test
    void aHistoryEntryOpensWhole() {
        var stored = """
                {"revision": 3, "added": ["A"], "dropped": ["B"], "fields": ["cohort"],
                 "changes": [{"module": "A", "from": null, "to": 2}], "groups": {"A": 2}, "pinned": ["A"]}""";
        assertThat(Documents.readKnownFields(stored, HistoryEntry.What.class))
                .isEqualTo(new HistoryEntry.What(
                        3,
                        List.of("A"),
                        List.of("B"),
                        List.of("cohort"),
                        List.of(new SeatChange("A", null, 2, null)),
                        Map.of("A", 2),
                        List.of("A"),
                        null,
                        null,
                        null,
                        null,
                        null));
    }
}
