package edu.sectioning.service.mail;

import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntSupplier;

/**
 * A consent that also learns how many mails its write causes. Give it to one write as its options' consent, unwrapped. After
 * a dry run, or a write that has asked for consent, {@link #mails} has the number.
 */
public final class MailConsent implements Consent {
    private final BiPredicate<List<Change>, Integer> judge;
    private IntSupplier counter = () -> 0;
    private int mails;

    /** The judge gets the changes and the number of mails, under the term's lock. */
    public MailConsent(BiPredicate<List<Change>, Integer> judge) {
        this.judge = judge;
    }

    /** Decides as the other consent does, and only counts. */
    public static MailConsent counting(Consent consent) {
        return new MailConsent((changes, mails) -> consent.accepts(changes));
    }

    @Override
    public boolean accepts(List<Change> changes) {
        count();
        return judge.test(changes, mails);
    }

    public int mails() {
        return mails;
    }

    /** The write calls this once it holds the term. */
    public void countWith(IntSupplier ofLockedTerm) {
        counter = ofLockedTerm;
        mails = 0;
    }

    /** Counts the mails of the operations that the write has applied so far. */
    public void count() {
        mails = counter.getAsInt();
    }
}
