package edu.sectioning.store.mail;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.store.Sql;
import edu.sectioning.store.document.Documents;
import edu.sectioning.term.mail.Agenda;
import edu.sectioning.term.mail.DueMail;
import edu.sectioning.term.state.Cause;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The mail outbox. Writes fill it under their term's lock, and the sender changes one row at a time without that lock. */
@ApplicationScoped
public class MailRows {
    /** A student whose seats keep changing gets their mail after this many delays at the latest. */
    private static final int MOST_DELAYS = 3;

    private static final String AFRESH = "queued_at = clock_timestamp(), attempts = 0, failure = null, reply = null";

    /**
     * What the outbox holds.
     *
     * @param waiting the mails that have not failed
     * @param ageSeconds how long ago the oldest of them was queued
     */
    public record MailBacklog(long waiting, double ageSeconds, long failed) {}

    /** A mail that did not go out. {@code reply} is the server's, and {@code retrying} says that it has not been given up. */
    public record Undelivered(
            String student, MailFailure failure, @Nullable String reply, boolean retrying) {}

    private final Sql sql;

    MailRows(Sql sql) {
        this.sql = sql;
    }

    /** A student's waiting mail takes the new changes in, and waits anew. The students must have been saved. */
    public void add(String term, long version, List<DueMail> mails, Duration delay) {
        sql.updateInSlices(
                """
                insert into mail (term_id, version, due_at, student, told, causes)
                select ?, ?, clock_timestamp() + ? * interval '1 millisecond', student, told::jsonb, causes::jsonb
                from unnest(?, ?, ?) as due (student, told, causes)
                on conflict (term_id, student) do update set
                    version = excluded.version, causes = mail.causes || excluded.causes, attempts = 0, failure = null, reply = null,
                    queued_at = case when mail.failure is null then mail.queued_at else excluded.queued_at end,
                    due_at = case when mail.failure is null
                        then least(excluded.due_at, mail.queued_at + ? * interval '1 millisecond') else excluded.due_at end
                """,
                mails,
                slice -> Sql.arguments(
                        term,
                        version,
                        delay.toMillis(),
                        Sql.texts(slice, mail -> mail.record().id()),
                        Sql.texts(slice, mail -> AgendaDocument.write(mail.before())),
                        Sql.texts(slice, mail -> Documents.write(mail.causes())),
                        delay.toMillis() * MOST_DELAYS));
    }

    /** What those of the students who have a waiting mail knew before it. */
    public Map<String, Agenda> told(String term, List<String> students) {
        return told(term, students, "");
    }

    /** The same, for the mails that have failed. */
    public Map<String, Agenda> toldBeforeFailed(String term, List<String> students) {
        return told(term, students, " and failure is not null");
    }

    private Map<String, Agenda> told(String term, List<String> students, String condition) {
        if (students.isEmpty()) {
            return Map.of();
        }
        return sql
                .query(
                        "select student, told from mail where term_id = ? and student = any (?)" + condition,
                        row -> Map.entry(row.getString(1), AgendaDocument.read(row.getString(2))),
                        term,
                        Sql.texts(students, id -> id))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Starts these students' failed mails again. The new version keeps a failure at their old address from being noted later. */
    public void readdress(String term, long version, List<String> students) {
        sql.update(
                "update mail set version = ?, due_at = case when failure is null then due_at else clock_timestamp() end, "
                        + AFRESH + " where term_id = ? and student = any (?)",
                version,
                term,
                Sql.texts(students, id -> id));
    }

    /** Starts the mails again that the server has refused or put off. */
    public void retry(String term) {
        sql.update(
                "update mail set due_at = clock_timestamp(), " + AFRESH + " where term_id = ? and failure <> 'INVALID'",
                term);
    }

    public void discard(String term) {
        sql.updateMany("delete from mail where term_id = ?", term);
    }

    /** The longest due mail of each term, so that a large publication does not hold up the other terms. */
    public List<WaitingMail> due() {
        return sql.query("""
                select m.term_id, m.student, m.version, m.told, m.causes, m.attempts from term t cross join lateral (
                    select * from mail where term_id = t.id collate "C" and due_at <= now() order by due_at limit 1) m
                order by m.due_at
                """, MailRows::waiting);
    }

    private static WaitingMail waiting(ResultSet row) throws SQLException {
        Map<String, Cause> causes = new HashMap<>();
        Documents.readKnownFields(row.getString(5), JsonNode.class)
                .properties()
                .forEach(cause -> causes.put(
                        cause.getKey(),
                        Documents.constant(Cause.class, cause.getValue().asText())));
        return new WaitingMail(
                row.getString(1),
                row.getString(2),
                row.getLong(3),
                AgendaDocument.read(row.getString(4)),
                causes,
                row.getInt(6));
    }

    /** The student knows this agenda of this version. If a write has changed it meanwhile, the row stays for the next mail. */
    public void settle(WaitingMail mail, long version, Agenda known) {
        int deleted = sql.update(
                "delete from mail where term_id = ? and student = ? and version <= ?",
                mail.term(),
                mail.student(),
                version);
        if (deleted == 0) {
            sql.update(
                    "update mail set told = ?::jsonb, " + AFRESH + " where term_id = ? and student = ?",
                    AgendaDocument.write(known),
                    mail.term(),
                    mail.student());
        }
    }

    /** Without a {@code pause}, the mail is given up. A row that a write has changed meanwhile is left to be tried again. */
    public void fail(WaitingMail mail, MailFailure failure, @Nullable String reply, @Nullable Duration pause) {
        sql.update(
                """
                update mail set failure = ?, reply = ?, attempts = attempts + 1, due_at = clock_timestamp() + ?::bigint * interval '1 second'
                where term_id = ? and student = ? and version = ?
                """,
                failure.name(),
                reply,
                pause == null ? null : pause.toSeconds(),
                mail.term(),
                mail.student(),
                mail.version());
    }

    /** Puts the mail behind the others that are due, in case it is the one that breaks the connection. */
    public void requeue(WaitingMail mail) {
        sql.update(
                "update mail set due_at = greatest(due_at, clock_timestamp()) where term_id = ? and student = ?",
                mail.term(),
                mail.student());
    }

    public List<Undelivered> undelivered(String term) {
        return sql.query(
                "select student, failure, reply, due_at is not null from mail where term_id = ? and failure is not null order by student",
                row -> new Undelivered(
                        row.getString(1),
                        Documents.constant(MailFailure.class, row.getString(2)),
                        row.getString(3),
                        row.getBoolean(4)),
                term);
    }

    /** Of one term, or of all if it is null. */
    public MailBacklog backlog(@Nullable String term) {
        return sql.query("""
                        select count(*) filter (where failure is null),
                            coalesce(extract(epoch from clock_timestamp() - min(queued_at) filter (where failure is null)), 0), count(failure)
                        from mail where term_id = coalesce(?::text, term_id)
                        """, row -> new MailBacklog(row.getLong(1), row.getDouble(2), row.getLong(3)), term)
                .get(0);
    }
}
