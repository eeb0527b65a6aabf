package edu.sectioning.console.log;

import edu.sectioning.console.frame.Confirmation.Detail;
import edu.sectioning.console.importing.preview.Differences;
import edu.sectioning.console.text.Words;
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

/** Says what an undo does beside changing seats: which settings, data and pins return, and what it leaves. */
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
                SettingChanges.between(before.timetable().settings(), after.timetable().settings(), words)));
        for (Differences.Section section :
                new Differences(new Uploaded.Before(before.timetable(), before.students()), after, words).sections()) {
            details.add(new Detail(
                    section.title(),
                    section.table().rows().stream().map(UndoEffects::sentence).toList()));
        }
        details.add(new Detail(words.say("pinsAfterwards"), pins(before, after, words)));
        return details;
    }

    private static String sentence(Differences.Line line) {
        List<String> values = Stream.of(line.before(), line.after())
                .filter(value -> !value.isEmpty())
                .toList();
        return values.isEmpty() ? line.subject() : line.subject() + ": " + String.join(" → ", values);
    }

    /** The table of changes names no pin that returns, and none that ends on a seat which stays. */
    private static List<String> pins(Snapshot before, Snapshot after, Words words) {
        List<String> lines = new ArrayList<>();
        for (StudentRecord record : after.students()) {
            record.seats().forEach((module, seat) -> {
                Seat earlier = before.student(record.id())
                        .map(found -> found.seat(module))
                        .orElse(null);
                if (seat.pinned() != Change.isPinned(earlier)) {
                    lines.add(words.say(
                            seat.pinned() ? "endsPinned" : "endsUnpinned",
                            Person.labelOf(record),
                            module,
                            seat.group()));
                }
            });
        }
        return lines;
    }
}
