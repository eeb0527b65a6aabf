package edu.sectioning.store.session;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;

/**
 * Stores sessions under their digests, and goes by the database's clock. Statements run on a few threads of their own,
 * so that browsers can take neither an event loop nor more than a few connections, and fail after a few seconds.
 */
@Singleton
public final class SessionRows {
    private static final int THREADS = 3;
    private static final int TIMEOUT_SECONDS = 5;
    private static final int SWEEP_MINUTES = 10;

    private final DataSource database;
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(THREADS, task -> new Thread(task, "browser-sessions"));

    SessionRows(DataSource database) {
        this.database = database;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until shutdown, and reports its own failures.
    void start(@Observes StartupEvent event) {
        threads.scheduleWithFixedDelay(this::sweep, 0, SWEEP_MINUTES, TimeUnit.MINUTES);
    }

    void stop(@Observes ShutdownEvent event) {
        threads.shutdownNow();
    }

    public CompletableFuture<Optional<String>> insert(String digest, String content, Duration length) {
        return submit(
                "insert into browser_session (digest, content, expires_at) values (?, ?, now() + ? * interval '1 second')",
                digest,
                content,
                length.toSeconds());
    }

    /** The content of a session that has not expired. */
    public CompletableFuture<Optional<String>> find(String digest) {
        return submit("select content from browser_session where digest = ? and expires_at > now()", digest);
    }

    /** Returns the new content, or nothing if the session has ended. An update never brings a session back. */
    public CompletableFuture<Optional<String>> update(String digest, String content) {
        return submit("update browser_session set content = ? where digest = ? returning content", content, digest);
    }

    /** Returns the content that the session had. */
    public CompletableFuture<Optional<String>> delete(String digest) {
        return submit("delete from browser_session where digest = ? returning content", digest);
    }

    /** The forms that browsers have posted expire like their sessions. */
    private void sweep() {
        try {
            execute("delete from submission where expires_at <= now()");
            execute("delete from browser_session where expires_at <= now()");
        } catch (CompletionException failure) {
            Log.warnf("Expired browser sessions stay until the next sweep: %s", failure.getMessage());
        }
    }

    /** A statement that times out while it is still queued is never run. */
    private CompletableFuture<Optional<String>> submit(String sql, Object... arguments) {
        return CompletableFuture.supplyAsync(() -> execute(sql, arguments), threads)
                .orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }

    private Optional<String> execute(String sql, Object... arguments) {
        try (var connection = database.getConnection();
                var statement = connection.prepareStatement(sql)) {
            statement.setQueryTimeout(TIMEOUT_SECONDS);
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            if (!statement.execute()) {
                return Optional.empty();
            }
            try (var rows = statement.getResultSet()) {
                return rows.next() ? Optional.of(rows.getString(1)) : Optional.empty();
            }
        } catch (SQLException failure) {
            throw new CompletionException(failure);
        }
    }
}
