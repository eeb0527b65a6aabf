package edu.sectioning.store.lease;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** The sole right to send mails. Its holder must {@link #renew} it every few seconds. */
public final class MailLease implements AutoCloseable {
    private final Connection connection;

    public MailLease(Connection connection) {
        this.connection = connection;
    }

    /** Whether this connection now holds the lease. */
    public boolean acquire() throws SQLException {
        return AdvisoryLock.MAIL.tryToTake(connection);
    }

    /** Fails if the lease has been lost. */
    public void renew() throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("select 1");
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
