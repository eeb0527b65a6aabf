package edu.sectioning.console.desk;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Sentences;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.service.desk.StudentDesk;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import java.util.ArrayList;
import java.util.List;

/** Says what a change does to the student themself, apart from the seats that the table of changes lists. */
final class StudentEffects {
    private final Words words;
    private final Timetable timetable;
    private final List<String> sentences = new ArrayList<>();

    private StudentEffects(Words words, Timetable timetable) {
        this.words = words;
        this.timetable = timetable;
    }

    static List<Confirmation.Detail> of(StudentDesk.Edited edited, Words words) {
        Schedule schedule = edited.after().schedule();
        StudentRecord after = edited.after().record();
        StudentEffects edits = new StudentEffects(words, schedule.timetable());
        edits.fields(edited.before().revisioned().values(), after.revisioned().values());
        StudentEffects outcome = new StudentEffects(words, schedule.timetable());
        if (after.withdrawn()) {
            edits.sentences.addAll(seatsGivenUp(edited.before(), words));
            outcome.sentences.add(words.say("staysWithdrawn"));
        } else {
            outcome.placement(edited.after().placement().placement().content(), schedule);
        }
        return List.of(
                new Confirmation.Detail(words.say("studentEdits"), edits.sentences),
                new Confirmation.Detail(words.say("studentOutcome"), outcome.sentences));
    }

    /** The table of changes has one row for a student who leaves, and does not name their seats. */
    static List<String> seatsGivenUp(StudentRecord student, Words words) {
        return student.seats().entrySet().stream()
                .map(seat -> words.say(
                        seat.getValue().pinned() ? "givesUpPinned" : "givesUp",
                        seat.getKey(),
                        seat.getValue().group()))
                .toList();
    }

    private void fields(StudentEntry before, StudentEntry after) {
        JsonNode was = TermWriter.student(before);
        JsonNode is = TermWriter.student(after);
        for (String field : StudentFields.SINGLE) {
            if (!was.path(field).equals(is.path(field))) {
                String key = is.has(field) ? "fieldChanges" : "fieldEnds";
                sentences.add(words.say(
                        was.has(field) ? key : "fieldBegins",
                        words.say("field_" + field),
                        was.path(field).asText(),
                        is.path(field).asText()));
            }
        }
        list("modules", before.modules(), after.modules());
        for (String field : StudentFields.MODULE_LISTS) {
            list(field, StudentFields.modules(was, field), StudentFields.modules(is, field));
        }
        list(StudentFields.UNAVAILABLE, times(before), times(after));
    }

    private List<String> times(StudentEntry student) {
        return student.details().unavailable().stream()
                .map(time -> Recurrence.describe(time, timetable, words))
                .toList();
    }

    private void list(String field, List<String> before, List<String> after) {
        say(
                "begins_" + field,
                after.stream().filter(item -> !before.contains(item)).toList());
        say(
                "ends_" + field,
                before.stream().filter(item -> !after.contains(item)).toList());
    }

    private void placement(Placement.Content content, Schedule schedule) {
        if (!schedule.published()) {
            sentences.add(words.say("keptUntilPublished"));
            return;
        }
        content.unplaced()
                .forEach(unplaced ->
                        sentences.add(words.say("noSeatIn", unplaced.module(), Sentences.of(unplaced, words))));
        say("willMiss", content.overlapping());
        if (content.unplaced().isEmpty() && !content.seats().isEmpty()) {
            sentences.add(words.say("seatedEverywhere"));
        }
    }

    private void say(String key, List<String> items) {
        if (!items.isEmpty()) {
            sentences.add(words.say(key, words.list(items)));
        }
    }
}
