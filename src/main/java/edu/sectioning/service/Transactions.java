package edu.sectioning.service;

import edu.sectioning.store.submission.RequestWrites;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Transactions that may be dry runs. */
public final class Transactions {
    /** Thrown to roll a dry run back. */
    private static final class DryRun extends RuntimeException {
        private static final long serialVersionUID = 1L;

        DryRun() {
            super(null, null, false, false);
        }
    }

    private Transactions() {}

    @SuppressWarnings("PMD.PreserveStackTrace") // The error has its own.
    public static <T> T call(Supplier<T> work) {
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                T answer = work.get();
                RequestWrites.current().ifPresent(RequestWrites::checkBeforeCommit);
                return answer;
            });
        } catch (QuarkusTransactionException wrapped) {
            // An error such as a full heap would otherwise pass for an outage, and be retried for ever.
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped;
        }
    }

    public static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** A dry run does all the work and answers alike, but is rolled back. */
    public static <T> T call(boolean dryRun, Supplier<T> work) {
        if (!dryRun) {
            return call(work);
        }
        List<T> answer = new ArrayList<>(1);
        try {
            return call(() -> {
                answer.add(work.get());
                throw new DryRun();
            });
        } catch (DryRun rolledBack) {
            return answer.get(0);
        }
    }
}
