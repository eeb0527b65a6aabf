package edu.sectioning.console.events;

import edu.sectioning.console.frame.Form;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.service.intake.Rejections;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One outcome of retrying or dismissing rejected records, in a box of its own colour. The address of the list carries
 * only the counts, so a link cannot inject a text.
 */
public record RetryNote(String tone, String sentence) {
    /** What became of the records. Only what the user has set out to do is green. */
    enum Kind {
        APPLIED("good"),
        DISMISSED("good"),
        REPEATED(""),
        GONE(""),
        OUTDATED("warn"),
        REJECTED("bad");

        private final String tone;

        Kind(String tone) {
            this.tone = tone;
        }

        Href at(Href list, int count) {
            return count == 0 ? list : list.with(parameter(), count);
        }

        private String parameter() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The address at which the list reports this retry. */
    static Href after(Rejections.Retry retry, Href list) {
        if (retry.retried() == 0) {
            return Kind.GONE.at(list, 1);
        }
        Href address = Kind.APPLIED.at(list, retry.accepted() - retry.repeated() - retry.outdated());
        address = Kind.REPEATED.at(address, retry.repeated());
        address = Kind.OUTDATED.at(address, retry.outdated());
        return Kind.REJECTED.at(address, retry.rejected());
    }

    static List<RetryNote> in(Form query, Words words) {
        List<RetryNote> notes = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            long count = RejectedPages.number(query.text(kind.parameter()));
            if (count > 0) {
                notes.add(new RetryNote(kind.tone, words.say("retryNote_" + kind, count)));
            }
        }
        return notes;
    }
}
