package edu.sectioning.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Plain statements on the transaction's connection, for rows that come in bulk. */
@ApplicationScoped
public class Sql {
    private static final int ROWS_AT_ONCE = 2000;
    private static final Duration LONG_WORK = Duration.ofMinutes(3);

    /** Converts the current row to a value. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Session session;

    Sql(Session session) {
        this.session = session;
    }

    /** Lets this transaction compute for minutes before PostgreSQL ends it as idle. */
    public void allowLongWork() {
        update("set local idle_in_transaction_session_timeout = " + LONG_WORK.toMillis());
    }

    /** All statements of this transaction see one committed state, without a lock. It must come before any other. */
    public void useSnapshotIsolation() {
        update("set transaction isolation level repeatable read, read only");
    }

    /** Writes the changed entities now, so that the following statements see them. */
    public void flush() {
        session.flush();
    }

    public int update(String sql, @Nullable Object... arguments) {
        return session.doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, arguments);
                return statement.executeUpdate();
            }
        });
    }

    /** For a statement over a whole term, which may take longer than the usual socket timeout. */
    public int updateMany(String sql, @Nullable Object... arguments) {
        return session.doReturningWork(connection -> {
            int usual = connection.getNetworkTimeout();
            connection.setNetworkTimeout(Runnable::run, (int) LONG_WORK.toMillis());
            try {
                return update(sql, arguments);
            } finally {
                if (!connection.isClosed()) {
                    connection.setNetworkTimeout(Runnable::run, usual);
                }
            }
        });
    }

    public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments) {
        return session.doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, arguments);
                statement.setFetchSize(ROWS_AT_ONCE);
                try (ResultSet rows = statement.executeQuery()) {
                    List<T> all = new ArrayList<>();
                    while (rows.next()) {
                        all.add(reader.read(rows));
                    }
                    return all;
                }
            }
        });
    }

    public <T> Optional<T> queryFirst(String sql, RowReader<T> reader, @Nullable Object... arguments) {
        return query(sql, reader, arguments).stream().findFirst();
    }

    private static void bind(PreparedStatement statement, @Nullable Object... arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
    }

    /**
     * Runs the statement for each slice of the rows. Another thread works out the next slice's arguments while PostgreSQL
     * stores this one, so {@code arguments} may read only what is immutable.
     */
    public <T> void updateInSlices(String sql, List<T> rows, Function<List<T>, @Nullable Object[]> arguments) {
        Lookahead.forEachSlice(rows, remaining -> arguments.apply(slice(remaining)), slice -> update(sql, slice));
    }

    private static <T> List<T> slice(Iterator<T> remaining) {
        List<T> slice = new ArrayList<>();
        while (remaining.hasNext() && slice.size() < ROWS_AT_ONCE) {
            slice.add(remaining.next());
        }
        return slice;
    }

    public static @Nullable Object[] arguments(@Nullable Object... arguments) {
        return arguments;
    }

    public static <T> @Nullable String[] texts(List<T> rows, Function<T, @Nullable String> column) {
        @Nullable String[] texts = new String[rows.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = column.apply(rows.get(i));
        }
        return texts;
    }

    public static <T> long[] numbers(List<T> rows, ToLongFunction<T> column) {
        return rows.stream().mapToLong(column).toArray();
    }
}
