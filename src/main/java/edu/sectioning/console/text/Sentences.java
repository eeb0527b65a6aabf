package edu.sectioning.console.text;

import edu.sectioning.domain.input.Message;
import edu.sectioning.placement.explain.UnplacedEnrolment;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.store.document.SeatChange;
import edu.sectioning.term.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds sentences in the reader's language from stored fields, which carry no translatable message. */
public final class Sentences {
    private Sentences() {}

    /** Unlike the placement's message it does not address the student, so it also suits the office's lists. */
    public static String of(UnplacedEnrolment unplaced, Words words) {

        Optional<Message> remarks = unplaced.remarks();
        if (remarks.isPresent()) {
            return words.say("clashBecause", unplaced.module(), words.list(unplaced.with()), words.say(remarks.get()));
        }
        return words.say("message_" + unplaced.kind(), unplaced.module(), words.list(unplaced.with()));
    }

    /** Returns one sentence for each effect of an entry in a student's history. */
    public static List<String> of(HistoryEntry.What step, Words words) {
        List<String> sentences = new ArrayList<>();
        if (!step.added().isEmpty()) {
            sentences.add(words.say("historyAdded", words.list(step.added())));
        }
        if (!step.dropped().isEmpty()) {
            sentences.add(words.say("historyDropped", words.list(step.dropped())));
        }
        if (!step.fields().isEmpty()) {
            sentences.add(words.say(
                    "historyFields",
                    words.list(step.fields().stream()
                            .map(field -> words.say("field_" + field))
                            .toList())));
        }
        for (SeatChange seat : step.changes()) {
            Change.Kind kind = seat.times() == null
                    ? Change.ofSeat("", seat.module(), seat.from(), seat.to()).kind()
                    : Change.Kind.RETIMED;
            sentences.add(seat.module() + ": " + words.say("change_" + kind, seat.from(), seat.to()));
        }
        if (sentences.isEmpty()) {
            sentences.add(
                    step.pinned().isEmpty()
                            ? words.say("historyNothing")
                            : words.say("historyPinned", words.list(step.pinned())));
        }
        return sentences;
    }
}
