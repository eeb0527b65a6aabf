package edu.sectioning.store;

import edu.sectioning.store.document.Documents;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.term.result.RequestChange;
import edu.sectioning.term.revision.OutdatedEvent;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.StudentRecord;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The table of students' histories. */
@ApplicationScoped
public class Histories {
    /** The start of a query over {@code history h} whose rows {@link #entry} reads. */
    public static final String COLUMNS =
            "select h.student, h.version, h.happened_at, h.cause, h.actor, h.reason, h.content ";

    private static final String ROOM_WAS_MADE = "Seats were shifted so that a waiting enrolment could be seated.";

    private record Line(long version, Outcome.Step step) {}

    private final Sql sql;

    Histories(Sql sql) {
        this.sql = sql;
    }

    public void append(String term, List<Outcome> outcomes, String actor, @Nullable String reason) {
        List<Line> lines = outcomes.stream()
                .flatMap(outcome -> outcome.steps().stream().map(step -> new Line(outcome.version(), step)))
                .toList();
        sql.updateInSlices(
                """
                insert into history (term_id, actor, reason, student, version, cause, content)
                select ?, ?, case when explained = 1 then ?::text when cause = 'MAKE_ROOM' then ?::text end,
                    student, version, cause, content::jsonb
                from unnest(?, ?, ?, ?, ?) as line (student, version, cause, content, explained)
                """,
                lines,
                slice -> Sql.arguments(
                        term,
                        actor,
                        reason,
                        ROOM_WAS_MADE,
                        Sql.texts(slice, line -> line.step.record().id()),
                        Sql.numbers(slice, Line::version),
                        Sql.texts(slice, line -> line.step.cause().name()),
                        Sql.texts(slice, line -> Documents.write(HistoryEntry.What.of(line.step))),
                        Sql.numbers(slice, line -> isExplainedByTheWriter(line.step) ? 1L : 0L)));
    }

    /** A writer's reason may hold personal data, so it is not stored for students whose seats merely change as a result. */
    private static boolean isExplainedByTheWriter(Outcome.Step step) {
        return switch (step.cause()) {
            case ENROLMENT, SOLVE, MANUAL, TIMETABLE -> true;
            case WAITLIST, MAKE_ROOM -> false;
            case REQUEST ->
                step.requests().stream()
                        .map(RequestChange::kind)
                        .anyMatch(kind -> kind == RequestChange.Kind.MADE || kind == RequestChange.Kind.WITHDRAWN);
        };
    }

    /**
     * Notes an outdated event after the term's present version, and returns whether that says anything new. A student has one
     * entry for each revision, however often it is delivered. Events that share a revision add to that entry.
     */
    public boolean noteOutdated(String term, long version, String actor, StudentRecord record, OutdatedEvent event) {
        String content = Documents.write(HistoryEntry.What.of(event, record));
        return sql.update("""
                insert into outdated_event as known (term_id, student, revision, version, actor, content)
                values (?, ?, ?, ?, ?, ?::jsonb)
                on conflict (term_id, student, revision) do update set content = known.content || jsonb_build_object(
                    'standingRevision', greatest(known.content -> 'standingRevision', excluded.content -> 'standingRevision'),
                    'skipped', (
                        select jsonb_object_agg(part, (
                            select coalesce(jsonb_agg(distinct name), '[]')
                            from jsonb_array_elements(names || (excluded.content -> 'skipped' -> part)) name))
                        from jsonb_each(known.content -> 'skipped') as parts (part, names)))
                where not (known.content -> 'skipped') @> (excluded.content -> 'skipped')
                """, term, record.id(), event.revision(), version, actor, content) > 0;
    }

    /** Oldest first, the outdated events included. */
    public List<HistoryEntry> of(String term, String student) {
        return sql.query(COLUMNS + """
                from (select term_id, student, version, happened_at, cause, actor, reason, content, false as outdated
                      from history
                      union all
                      select term_id, student, version, happened_at, 'ENROLMENT', actor, null, content, true
                      from outdated_event) h
                where term_id = ? and student = ? order by version, outdated, happened_at
                """, Histories::entry, term, student);
    }

    /** The last entry of each of the students who changed last, newest first. */
    public List<HistoryEntry> latest(String term, int count) {
        return sql.query(COLUMNS + """
                from (select term_id, id from student where term_id = ? order by version desc limit ?) s
                cross join lateral (
                    select * from history where term_id = s.term_id and student = s.id order by version desc limit 1) h
                order by h.version desc, h.student
                """, Histories::entry, term, count);
    }

    /** Of the published terms of at most this size, the one in which a student has changed most recently. */
    public Optional<String> termChangedLast(int mostStudents) {
        return sql.queryFirst("""
                select t.id from term t
                cross join lateral (
                    select term_id, id from student where term_id = t.id collate "C" order by version desc limit 1) s
                cross join lateral (
                    select happened_at from history where term_id = s.term_id and student = s.id order by version desc limit 1) h
                where t.published and not t.deleted and t.students <= ? order by h.happened_at desc limit 1
                """, row -> row.getString(1), mostStudents);
    }

    public static HistoryEntry entry(ResultSet row) throws SQLException {
        return new HistoryEntry(
                row.getString(1),
                row.getLong(2),
                row.getTimestamp(3).toInstant(),
                Documents.constant(Cause.class, row.getString(4)),
                row.getString(5),
                row.getString(6),
                Documents.readKnownFields(row.getString(7), HistoryEntry.What.class));
    }
}
