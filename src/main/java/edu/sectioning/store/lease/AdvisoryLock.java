package edu.sectioning.store.lease;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The jobs that only one instance does at a time. Instances of all releases must agree on the keys. */
public enum AdvisoryLock {
    OUTBOX(0x53454354494f4eL),
    MAKING_ROOM(0x53454354524f4dL),
    MAIL(0x534543544d4149L);

    private final long key;

    AdvisoryLock(long key) {
        this.key = key;
    }

    /** Whether the connection now holds the lock. PostgreSQL ends a connection that then stays silent for 15 s. */
    public boolean tryToTake(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("set idle_session_timeout = '15s'; set tcp_user_timeout = '15s'");
            try (ResultSet result = statement.executeQuery("select pg_try_advisory_lock(" + key + ")")) {
                return result.next() && result.getBoolean(1);
            }
        }
    }
}
