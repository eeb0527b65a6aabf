package edu.sectioning.service.mail;

import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/**
 * A consent that also learns how many mails its write causes. Give it to one write as its options' consent, unwrapped. After
 * a dry run, or a write that has asked for consent, {@link #mails} has the number.
 */
public final class MailConsent implements Consent {
    private final IntFunction<Consent> forMails;
    private IntSupplier counter = () -> 0;
    private int mails;

    /** The judge gets the changes and the number of mails, under the term's lock. */
    public MailConsent(BiPredicate<List<Change>, Integer> judge) {
        this((int mails) -> changes -> judge.test(changes, mails));
    }

    /** The function gives the consent that decides on a write with so many mails. */
    public MailConsent(IntFunction<Consent> forMails) {
        this.forMails = forMails;
    }

    /** Decides as the other consent does, and only counts. */
    public static MailConsent counting(Consent consent) {
        return new MailConsent(mails -> consent);
    }

    @Override
    public boolean accepts(List<Change> changes) {
        count();
        return forMails.apply(mails).accepts(changes);
    }

    @Override
    public <T> Written<T> judge(List<Change> changes, T value) {
        count();
        return forMails.apply(mails).judge(changes, value);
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
