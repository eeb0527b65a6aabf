package edu.sectioning.console.log;

import edu.sectioning.console.frame.Confirmation.Detail;
import edu.sectioning.console.importing.preview.Differences;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.Person;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.service.operations.Operations.Reversal;
import edu.sectioning.store.operation.Operation;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.upload.Uploaded;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says what an undo does beside changing seats: which settings, groups, data and pins return, and what it leaves. */
final class UndoEffects {

    private UndoEffects() {}

    static List<Detail> of(Operation operation, Reversal reversal, Words words) {
        Snapshot before = reversal.before();
        Snapshot after = reversal.after();
        List<Detail> details = new ArrayList<>();
        details.add(new Detail(words.say("takenBack"), List.of(words.say(operation.summary()))));
        details.add(new Detail(
                words.say("staysAsItIs"),
                reversal.undone().skipped().stream()
                        .map(skipped -> words.say(skipped.message()))
                        .toList()));
        details.add(new Detail(
                words.say("nav_settings"),
                SettingChanges.between(
                        before.timetable().settings(), after.timetable().settings(), words)));
        details.add(new Detail(
                words.say("groups"),
                Stream.concat(
                                groupsOnlyIn(after, before, "groupOpens", words),
                                groupsOnlyIn(before, after, "groupCloses", words))
                        .toList()));
        List<String> fields = new ArrayList<>();
        for (Differences.Section section :
                new Differences(new Uploaded.Before(before.timetable(), before.students()), after, words).sections()) {
            List<Differences.Line> lines = section.table().rows();
            if (section.field().isEmpty()) {
                details.add(new Detail(
                        section.title(),
                        lines.stream().map(UndoEffects::sentence).toList()));
            } else {
                lines.forEach(line ->
                        fields.add(change(line.subject() + " · " + section.field(), line.before(), line.after())));
            }
        }
        details.add(new Detail(words.say("dataThatReturns"), fields));
        details.add(new Detail(words.say("pinsAfterwards"), pins(before, after, words)));
        return details;
    }

    /** A value that is not set shows as a dash. */
    static String change(String subject, String before, String after) {
        return subject + ": " + (before.isEmpty() ? "–" : before) + " → " + (after.isEmpty() ? "–" : after);
    }

    private static Stream<String> groupsOnlyIn(Snapshot term, Snapshot other, String key, Words words) {
        return term.groups().all().stream()
                .filter(group ->
                        other.groups().find(group.module(), group.number()).isEmpty())
                .map(group -> words.say(
                        key,
                        group.module(),
                        group.number(),
                        words.list(GroupLine.times(term.timetable(), group, words))));
    }

    /** The line is about a thing that comes or goes, so it has at most one value. */
    private static String sentence(Differences.Line line) {
        String value = line.before() + line.after();
        return value.isEmpty() ? line.subject() : line.subject() + ": " + value;
    }

    /** The table of changes names no pin or extra chair that returns, and no pin that ends on a seat which stays. */
    private static List<String> pins(Snapshot before, Snapshot after, Words words) {
        List<String> lines = new ArrayList<>();
        for (StudentRecord record : after.students()) {
            record.seats().forEach((module, seat) -> {
                Seat earlier = before.student(record.id())
                        .map(found -> found.seat(module))
                        .orElse(null);
                boolean onChair = seat.overbooked() && !seat.equals(earlier);
                if (onChair || seat.pinned() != Change.isPinned(earlier)) {
                    String pin = seat.pinned() ? "endsPinned" : "endsUnpinned";
                    lines.add(words.say(
                            onChair ? "returnsToChair" : pin,
                            Person.nameAndNumber(record.student().details()),
                            module,
                            seat.group()));
                }
            });
        }
        return lines;
    }
}
