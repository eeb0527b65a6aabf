package edu.sectioning.service.sending;

import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Terms;
import edu.sectioning.service.Transactions;
import edu.sectioning.store.mail.MailFailure;
import edu.sectioning.store.mail.MailRows;
import edu.sectioning.store.mail.WaitingMail;
import edu.sectioning.term.result.Missing;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and settles waiting mails. It takes no term's lock, and holds no transaction while a mail is on its way. */
@ApplicationScoped
public class Mails {
    /** The pause after the first deferral. It doubles each time, up to the longest. */
    private static final Duration FIRST_PAUSE = Duration.ofMinutes(1);

    private static final int MOST_DOUBLINGS = 6;

    /** With pauses of about an hour, these take three days. */
    private static final int MOST_ATTEMPTS = 72;

    private final MailRows rows;
    private final Terms terms;

    Mails(MailRows rows, Terms terms) {
        this.rows = rows;
        this.terms = terms;
    }

    /** One mail of each term that has any due. */
    public List<WaitingMail> due() {
        return Transactions.call(rows::due);
    }

    /** It is empty if the student or the term has gone, and the mail with them. */
    public Optional<Mailing> open(WaitingMail row) {
        try {
            return Optional.of(terms.read(
                    row.term(),
                    term -> new Mailing(
                            row,
                            term.version(),
                            term.schedule(),
                            term.standingOf(row.student()).record())));
        } catch (Missing erased) {
            return Optional.empty();
        }
    }

    /** The mail has been sent, or is no longer wanted. */
    public void settle(Mailing mail) {
        update(() -> rows.settle(mail.row(), mail.version(), mail.agenda()));
    }

    public void fail(WaitingMail row, MailFailure failure, @Nullable String reply) {
        boolean again = failure == MailFailure.DEFERRED && row.attempts() < MOST_ATTEMPTS;
        Duration pause = again ? FIRST_PAUSE.multipliedBy(1L << Math.min(row.attempts(), MOST_DOUBLINGS)) : null;
        update(() -> rows.fail(row, failure, reply, pause));
    }

    /** The mail stays due, behind the others. */
    public void requeue(WaitingMail row) {
        update(() -> rows.requeue(row));
    }

    public MailRows.MailBacklog backlog(String term) {
        return Transactions.call(() -> rows.backlog(term));
    }

    public List<MailRows.Undelivered> undelivered(String term) {
        return Transactions.call(() -> rows.undelivered(term));
    }

    /** Starts the term's undelivered mails again. */
    public void retry(String term) {
        update(() -> rows.retry(term));
    }

    /** A large write may hold the row for a while, and giving up would send the mail twice. */
    private static void update(Runnable statement) {
        TermWrites.retryWhileBusy(() -> {
            Transactions.run(statement);
            return true;
        });
    }
}
