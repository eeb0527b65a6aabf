package edu.sectioning.store.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import edu.sectioning.store.Sql;
import edu.sectioning.store.document.Documents;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The table of posted forms, which all instances share. */
@ApplicationScoped
public class SubmissionRows {
    private static final Duration KEPT = Duration.ofHours(8);
    private static final int KEPT_FOR_EACH_SENDER = 200;

    record RefusalDocument(Map<String, List<String>> sentences) {}

    private final Sql sql;

    SubmissionRows(Sql sql) {
        this.sql = sql;
    }

    /** Marks the form as running, and returns true, unless it is running or done already. */
    public boolean claim(
            SubmissionKey key, String thread, @Nullable String term, String path, @Nullable String origin) {
        return sql.update("""
                insert into submission (sender, id, thread, term_id, state, path, origin, expires_at)
                values (?, ?, ?, ?, 'RUNNING', ?, ?, now() + ? * interval '1 second')
                on conflict (sender, id) do update set state = 'RUNNING', expires_at = excluded.expires_at
                where submission.state = 'UNSAVED'
                """, key.sender(), key.id(), thread, term, path, origin, KEPT.toSeconds()) > 0;
    }

    /** Keeps one sender from filling the table. */
    public void forgetOldest(SubmissionKey key) {
        sql.update("""
                delete from submission where sender = ? and id in (
                    select id from submission where sender = ? order by expires_at desc offset ?)
                """, key.sender(), key.sender(), KEPT_FOR_EACH_SENDER);
    }

    public Optional<SubmissionRow> find(SubmissionKey key) {
        return sql.queryFirst("""
                select state, thread, path, origin, location, form, sentences from submission
                where sender = ? and id = ?
                """, SubmissionRows::read, key.sender(), key.id());
    }

    public void keepUnsaved(SubmissionKey key, String location, String form, Map<String, List<String>> sentences) {
        sql.update(
                """
                update submission set state = 'UNSAVED', location = ?, form = ?, sentences = ?
                where sender = ? and id = ? and state <> 'DONE'
                """,
                location,
                form.getBytes(UTF_8),
                Documents.write(new RefusalDocument(sentences)),
                key.sender(),
                key.id());
    }

    /** The previews and refusals that led to this form are done with it. */
    public void finish(SubmissionKey key, String thread, String location) {
        sql.update("""
                update submission set state = 'DONE', location = ?, origin = null, form = null, sentences = null
                where sender = ? and (id = ? or (thread = ? and state = 'UNSAVED'))
                """, location, key.sender(), key.id(), thread);
    }

    public void delete(SubmissionKey key) {
        sql.update("delete from submission where sender = ? and id = ?", key.sender(), key.id());
    }

    private static SubmissionRow read(ResultSet row) throws SQLException {
        byte[] form = row.getBytes(6);
        String refusal = row.getString(7);
        return new SubmissionRow(
                Documents.constant(SubmissionRow.State.class, row.getString(1)),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                form == null ? null : new String(form, UTF_8),
                refusal == null
                        ? Map.of()
                        : Documents.readKnownFields(refusal, RefusalDocument.class)
                                .sentences());
    }
}
