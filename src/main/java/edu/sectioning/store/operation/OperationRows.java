package edu.sectioning.store.operation;

import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.store.Slice;
import edu.sectioning.store.Sql;
import edu.sectioning.store.document.Documents;
import edu.sectioning.store.document.ScheduleDocument;
import edu.sectioning.store.document.StudentDocument;
import edu.sectioning.store.submission.RequestWrites;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.undo.PastWrite;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of operations. All writes to them happen under the term's lock. */
@ApplicationScoped
public class OperationRows {
    /**
     * How many of a term's latest changes of one student can be undone, and how many of its other operations. They count
     * apart, since another system may send the former by the thousand.
     */
    public static final int UNDOABLE = 50;

    /** A write that changes more students than this is logged, but cannot be undone. */
    public static final int UNDOABLE_STUDENTS = 20_000;

    /** What the log can be sorted by. */
    public enum SortColumn {
        TIME("version"),
        BY("lower(actor)"),
        CHANGE("summary ->> 'kind'");

        private final String expression;

        SortColumn(String expression) {
            this.expression = expression;
        }
    }

    private static final String OF_TERM = """
            select version, happened_at, actor, summary, undoable, undone_by,
                array(select student from operation_student s
                    where s.term_id = o.term_id and s.version = o.version and named order by student limit ?)
            from operation o where term_id = ?
            """;

    private record SchedulePair(
            @Nullable String before, @Nullable String after) {}

    private final Sql sql;

    OperationRows(Sql sql) {
        this.sql = sql;
    }

    /** Logs the outcome. {@code save} stores it, and the documents are copied on either side of that. */
    public void logAround(String term, Intent intent, Outcome outcome, String actor, Runnable save) {
        List<String> changed = outcome.records().stream()
                .filter(record -> record.versions().changedAt() == outcome.version())
                .map(StudentRecord::id)
                .toList();
        boolean undoable = intent.kind().isUndoable() && changed.size() <= UNDOABLE_STUDENTS;
        boolean rescheduled = undoable && outcome.schedule() != null;
        String[] kept = (undoable
                        ? Stream.concat(changed.stream(), intent.students().stream())
                                .distinct()
                        : intent.students().stream())
                .toArray(String[]::new);
        long version = outcome.version();

        String scheduleBefore = rescheduled
                ? sql.queryFirst("select content from schedule where term_id = ?", row -> row.getString(1), term)
                        .orElseThrow()
                : null;
        sql.update("""
                insert into operation_student (term_id, version, student, named, before)
                select term_id, ?, id, false, content from student where term_id = ? and id = any (?) and ?
                """, version, term, kept, undoable);
        save.run();
        sql.flush();
        sql.update("""
                insert into operation_student (term_id, version, student, named, after)
                select term_id, ?, id, id = any (?), case when ? then content end from student where term_id = ? and id = any (?)
                on conflict (term_id, version, student) do update set named = excluded.named, after = excluded.after
                """, version, intent.students().toArray(String[]::new), undoable, term, kept);
        sql.update(
                """
                insert into operation (term_id, version, actor, summary, undoable, schedule_before, schedule_after)
                select term_id, ?, ?, ?::jsonb, ?, ?::jsonb, case when ? then content end from schedule where term_id = ?
                """,
                version,
                actor,
                Documents.write(SummaryDocument.of(intent, changed.size(), outcome.changes())),
                undoable,
                scheduleBefore,
                rescheduled,
                term);
        if (intent.undoes() > 0) {
            sql.update(
                    "update operation set undone_by = ? where term_id = ? and version = ?",
                    version,
                    term,
                    intent.undoes());
        }
        forgetOldDocuments(term);
        RequestWrites.current().ifPresent(request -> request.noteLogged(term, version));
    }

    private void forgetOldDocuments(String term) {
        List<Long> expired = sql.query("""
                update operation set undoable = false, schedule_before = null, schedule_after = null
                where term_id = ? and version in (
                    select version from (
                        select version, undone_by,
                            row_number() over (partition by summary ->> 'kind' = ? order by version desc) as age
                        from operation where term_id = ? and undoable) kept
                    where undone_by is not null or age > ?)
                returning version
                """, row -> row.getLong(1), term, OperationKind.STUDENT.name(), term, UNDOABLE);
        for (long version : expired) {
            sql.update("delete from operation_student where term_id = ? and version = ? and not named", term, version);
            sql.update(
                    "update operation_student set before = null, after = null where term_id = ? and version = ?",
                    term,
                    version);
        }
    }

    /** Up to {@code count} operations whose id is at most {@code last}, newest first. */
    public List<Operation> upTo(String term, long last, int count) {
        return sql.query(
                OF_TERM + "and version <= ? order by version desc limit ?",
                OperationRows::operation,
                SummaryDocument.NAMES_SHOWN,
                term,
                last,
                count);
    }

    public List<Operation> sorted(String term, Slice<SortColumn> slice) {
        String order = " order by " + slice.column().expression + slice.direction() + ", version desc";
        // The inner query spares PostgreSQL from looking up the students of the rows that it skips.
        return sql.query(
                OF_TERM + "and version in (select version from operation where term_id = ?" + order
                        + " offset ? limit ?)" + order,
                OperationRows::operation,
                SummaryDocument.NAMES_SHOWN,
                term,
                term,
                slice.offset(),
                slice.size());
    }

    public int count(String term) {
        return sql.queryFirst("select count(*) from operation where term_id = ?", row -> row.getInt(1), term)
                .orElseThrow();
    }

    /** What an undoable operation changed. Its students are read under {@code present} unless it has its own timetables. */
    public PastWrite pastWrite(String term, long id, Timetable present) {
        SchedulePair stored = sql.queryFirst(
                        "select schedule_before, schedule_after from operation where term_id = ? and version = ?",
                        row -> new SchedulePair(row.getString(1), row.getString(2)),
                        term,
                        id)
                .orElseThrow();
        PastWrite.Changed<Schedule> schedule = stored.before == null || stored.after == null
                ? null
                : new PastWrite.Changed<>(ScheduleDocument.read(stored.before), ScheduleDocument.read(stored.after));
        Timetable before = schedule == null ? present : schedule.before().timetable();
        Timetable after = schedule == null ? present : schedule.after().timetable();
        return new PastWrite(
                schedule,
                sql.query(
                        "select student, before, after from operation_student where term_id = ? and version = ? order by student",
                        row -> {
                            String student = row.getString(1);
                            String earlier = row.getString(2);
                            return new PastWrite.Changed<>(
                                    earlier == null
                                            ? StudentRecord.blank(student)
                                            : StudentDocument.read(student, earlier, before),
                                    StudentDocument.read(student, row.getString(3), after));
                        },
                        term,
                        id));
    }

    private static Operation operation(ResultSet row) throws SQLException {
        return new Operation(
                row.getLong(1),
                row.getTimestamp(2).toInstant(),
                row.getString(3),
                Documents.readKnownFields(row.getString(4), SummaryDocument.class)
                        .message(List.of((String[]) row.getArray(7).getArray())),
                row.getBoolean(5),
                row.getObject(6, Long.class));
    }
}
