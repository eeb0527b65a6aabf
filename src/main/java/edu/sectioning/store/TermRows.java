package edu.sectioning.store;

import edu.sectioning.term.Sectioning;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * The table of terms. Every batch of events locks and updates a row of it, and as an entity that row took over a quarter of
 * a small batch's processor time, so these are plain statements.
 */
@ApplicationScoped
public class TermRows {
    private static final String ROW = "select version, epoch, deleted from term where id = ?";
    private static final String LOCKED_ROW = ROW + " for no key update";
    private static final String SUMMARIES =
            "select id, name, version, published, students, unplaced from term t where not deleted";

    private final Sql sql;

    TermRows(Sql sql) {
        this.sql = sql;
    }

    public Optional<TermRow> find(String id) {
        return sql.queryFirst(ROW, TermRows::row, id);
    }

    /** If another transaction has the row, this one {@code waits} up to the session's lock timeout, or fails at once. */
    public Optional<TermRow> lock(String id, boolean waits) {
        return sql.queryFirst(waits ? LOCKED_ROW : LOCKED_ROW + " nowait", TermRows::row, id);
    }

    /** A term that is new starts as a deleted one, so that there is a row to lock. */
    public void reserve(String id) {
        sql.update("insert into term (id) values (?) on conflict do nothing", id);
    }

    /** Stores the term's version, and a summary that lists can show without loading the term. */
    public void update(Sectioning term, long epoch) {
        sql.update(
                """
                update term set version = ?, epoch = ?, deleted = ?, name = ?, published = ?, students = ?, unplaced = ?
                where id = ?
                """,
                term.version(),
                epoch,
                term.schedule().changedAt() == 0,
                term.timetable().settings().name(),
                term.schedule().published(),
                term.enrolled(),
                term.score().unplaced(),
                term.term());
    }

    /** The terms that remember this student, found without loading any. */
    public List<TermSummary> summariesOf(String student) {
        return sql.query(
                SUMMARIES + " and (select true from student where term_id = t.id collate \"C\" and id = ?) order by id",
                TermRows::summary,
                student);
    }

    public List<TermSummary> summaries() {
        return sql.query(SUMMARIES + " order by id", TermRows::summary);
    }

    private static TermRow row(ResultSet row) throws SQLException {
        return new TermRow(row.getLong(1), row.getLong(2), row.getBoolean(3));
    }

    private static TermSummary summary(ResultSet row) throws SQLException {
        return new TermSummary(
                row.getString(1), row.getString(2), row.getLong(3), row.getBoolean(4), row.getInt(5), row.getLong(6));
    }
}
