package edu.sectioning.store.subscription;

import edu.sectioning.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** The calendar links, of which a subscriber has at most one. */
@ApplicationScoped
public class CalendarLinkRows {
    private final Sql sql;

    CalendarLinkRows(Sql sql) {
        this.sql = sql;
    }

    public Optional<Subscriber> subscriberOf(String digest) {
        return sql.queryFirst(
                "select term_id, teacher is not null, coalesce(teacher, student) from calendar_link where digest = ?",
                row -> new Subscriber(row.getString(1), row.getBoolean(2), row.getString(3)),
                digest);
    }

    public Optional<StoredLink> of(Subscriber subscriber) {
        return sql.queryFirst(
                "select id, digest, created_at from calendar_link where term_id = ? and subscriber = ?",
                row -> new StoredLink(
                        row.getObject(1, UUID.class),
                        row.getString(2),
                        row.getTimestamp(3).toInstant()),
                subscriber.term(),
                subscriber.key());
    }

    /**
     * Holds off other changes to the subscriber's link, an erasure and the term's deletion, until this transaction ends.
     * Events and other writes go on. Returns false if the student or the term is gone.
     */
    public boolean lock(Subscriber subscriber) {
        String term = subscriber.term();
        sql.query("select pg_advisory_xact_lock(hashtext(?), hashtext(?))", row -> true, term, subscriber.key());
        Optional<Boolean> found = subscriber.isTeacher()
                ? sql.queryFirst("select 1 from schedule where term_id = ? for key share", row -> true, term)
                : sql.queryFirst(
                        "select 1 from student where term_id = ? and id = ? for key share",
                        row -> true,
                        term,
                        subscriber.name());
        return found.isPresent();
    }

    public void save(Subscriber subscriber, UUID id, String digest) {
        sql.update(
                """
                insert into calendar_link (term_id, subscriber, student, teacher, id, digest) values (?, ?, ?, ?, ?, ?)
                on conflict (term_id, subscriber) do update set id = excluded.id, digest = excluded.digest, created_at = now()
                """,
                subscriber.term(),
                subscriber.key(),
                subscriber.isTeacher() ? null : subscriber.name(),
                subscriber.isTeacher() ? subscriber.name() : null,
                id,
                digest);
    }

    public void delete(Subscriber subscriber) {
        sql.update(
                "delete from calendar_link where term_id = ? and subscriber = ?", subscriber.term(), subscriber.key());
    }
}
