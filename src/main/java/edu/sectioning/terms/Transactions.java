package edu.sectioning.terms;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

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

    public static <T> T call(Supplier<T> work) {
        return QuarkusTransaction.requiringNew().call(work::get);
    }

    public static void run(Runnable work) {
        QuarkusTransaction.requiringNew().run(work);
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

    /** Whether the failure is PostgreSQL's being away or busy, which passes, and no fault of the input or the code. */
    public static boolean isOutage(Throwable failure) {
        boolean transaction = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                // Classes 22, 23 and 54: bad data, a broken constraint, a limit of the server.
                String state = Objects.requireNonNullElse(sql.getSQLState(), "");
                return Stream.of("22", "23", "54").noneMatch(state::startsWith);
            }
            transaction |= cause instanceof io.quarkus.narayana.jta.QuarkusTransactionException;
        }
        return transaction;
    }
}
