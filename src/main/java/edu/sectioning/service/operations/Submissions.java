package edu.sectioning.service.operations;

import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Transactions;
import edu.sectioning.store.submission.SubmissionKey;
import edu.sectioning.store.submission.SubmissionRow;
import edu.sectioning.store.submission.SubmissionRows;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Lets one request carry out a posted form, however often it arrives and on whichever instances. */
@ApplicationScoped
public class Submissions {
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final SubmissionRows rows;

    Submissions(SubmissionRows rows) {
        this.rows = rows;
    }

    /**
     * Returns nothing if the caller is to carry the form out. Otherwise it waits for the request that does, and returns
     * its result. That is still {@code RUNNING} if the other request takes too long, or its instance has died.
     */
    public Optional<SubmissionRow> claim(
            SubmissionKey key, String thread, @Nullable String term, String path, @Nullable String origin) {
        long started = System.nanoTime();
        Transactions.run(() -> rows.forgetOldest(key));
        while (!Transactions.call(() -> rows.claim(key, thread, term, path, origin))) {
            Optional<SubmissionRow> other = find(key);
            if (other.isPresent()
                    && (other.get().state() != SubmissionRow.State.RUNNING
                            || System.nanoTime() - started > TermWrites.MAX_WAIT.toNanos()
                            || Thread.currentThread().isInterrupted())) {
                return other;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return Optional.empty();
    }

    public Optional<SubmissionRow> find(SubmissionKey key) {
        return Transactions.call(() -> rows.find(key));
    }

    public void keepUnsaved(SubmissionKey key, String location, String form, Map<String, List<String>> sentences) {
        Transactions.run(() -> rows.keepUnsaved(key, location, form, sentences));
    }

    public void finish(SubmissionKey key, String thread, String location) {
        Transactions.run(() -> rows.finish(key, thread, location));
    }

    /** The form may then be sent again. */
    public void release(SubmissionKey key) {
        Transactions.run(() -> rows.delete(key));
    }
}
