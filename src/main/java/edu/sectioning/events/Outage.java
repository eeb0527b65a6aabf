package edu.sectioning.events;

import io.quarkus.logging.Log;
import java.util.concurrent.TimeUnit;

/** Logs a failure that repeats once a minute, and not each time. */
final class Outage {
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final String subject;
    private boolean failing;
    private long loggedAt;

    Outage(String subject) {
        this.subject = subject;
    }

    void goesOn(Throwable failure) {
        if (!failing || System.nanoTime() - loggedAt > QUIET_NANOS) {
            Throwable root = failure;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            Log.warnf("%s waits and tries again: %s (%s)", subject, failure, root);
            loggedAt = System.nanoTime();
        }
        failing = true;
    }

    void over() {
        if (failing) {
            Log.infof("%s goes on", subject);
        }
        failing = false;
    }
}
