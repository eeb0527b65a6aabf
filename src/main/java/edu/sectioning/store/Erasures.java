package edu.sectioning.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Takes a student or a whole term out of every table, and leaves tombstones in the outbox. */
@ApplicationScoped
public class Erasures {
    private static final String OF_TERM = "solve_id in (select id from solve where term_id = ?)";

    private static final int DISTINCTIVE_LENGTH = 4;

    private record Unread(long id, boolean mentions) {}

    private final Sql sql;

    Erasures(Sql sql) {
        this.sql = sql;
    }

    public Erased of(String term) {
        Map<String, Long> revisions = new HashMap<>();
        String digests = "select digest, revision from erased where term_id = ?";
        sql.query(digests, row -> Map.entry(row.getString(1), row.getLong(2)), term)
                .forEach(entry -> revisions.put(entry.getKey(), entry.getValue()));
        return sql.queryFirst(
                        "select erasure_key from term where id = ?",
                        row -> new Erased(row.getString(1), revisions),
                        term)
                .orElse(Erased.NOBODY);
    }

    /** Returns whether any table held the student, or the student had already been erased. */
    public boolean eraseStudent(String term, String student, long revision, long version) {
        lockSolves(term);
        eraseSubmissions(term);
        List<Long> rejected = sql.query(
                "delete from rejected where (term_id = ? or term_id is null) and student = ? returning revision",
                row -> row.getLong(1),
                term,
                student);
        int traces = rejected.size() + (isDistinctive(student) ? eraseUnreadable(term, student) : 0);
        traces += sql.update("delete from student where term_id = ? and id = ?", term, student);
        Erased erased = of(term);
        if (traces == 0) {
            return erased.covers(student, 0);
        }
        sql.update("delete from history where term_id = ? and student = ?", term, student);
        if (isDistinctive(student)) {
            sql.updateMany(
                    "update history set reason = regexp_replace(reason, ?, '[erased]', 'g') where term_id = ? and strpos(reason, ?) > 0",
                    "(?<![[:alnum:]])" + student.replaceAll("[\\p{Punct}]", "\\\\$0") + "(?![[:alnum:]])",
                    term,
                    student);
        }
        sql.update("delete from draft_student where id = ? and " + OF_TERM, student, term);
        sql.update("insert into outbox (term_id, student, version) values (?, ?, ?)", term, student, version);
        sql.update("""
                insert into erased (term_id, digest, revision) values (?, ?, ?)
                on conflict (term_id, digest) do update set revision = greatest(erased.revision, excluded.revision)
                """, term, erased.digest(student), rejected.stream().reduce(revision, Math::max));
        return true;
    }

    /** Lets events of any revision through again, for an erased student who has come back. */
    public void forgetRevision(String term, String student) {
        sql.update("update erased set revision = 0 where term_id = ? and digest = ?", term, of(term).digest(student));
    }

    /** A short id such as 2 also occurs in texts that are not about the student. */
    private static boolean isDistinctive(String student) {
        return student.length() >= DISTINCTIVE_LENGTH;
    }

    /** Deletes the rejected records without a readable student that contain the id as a whole word. */
    private int eraseUnreadable(String term, String student) {
        Pattern word = Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(student) + "(?![\\p{L}\\p{N}])");
        long[] ids = sql
                .query(
                        """
                        select id, bytes from rejected,
                            lateral (select coalesce(record_key, '') || ' '::bytea || coalesce(record_value, '') as bytes) whole
                        where student is null and coalesce(term_id, ?) = ? and position(? in bytes) > 0
                        """,
                        row -> new Unread(
                                row.getLong(1),
                                word.matcher(new String(row.getBytes(2), StandardCharsets.UTF_8))
                                        .find()),
                        term,
                        term,
                        student.getBytes(StandardCharsets.UTF_8))
                .stream()
                .filter(Unread::mentions)
                .mapToLong(Unread::id)
                .toArray();
        return sql.update("delete from rejected where id = any (?)", (Object) ids);
    }

    /** The hashes of erased students stay, so that a replay into a term of the same id does not bring them back. */
    public void eraseTerm(String term, long version) {
        lockSolves(term);
        eraseSubmissions(term);
        sql.updateMany(
                "insert into outbox (term_id, student, version) select term_id, id, ? from student where term_id = ?",
                version,
                term);
        sql.updateMany("delete from draft_student where " + OF_TERM, term);
        for (String table : List.of("solve", "history", "student", "schedule", "rejected")) {
            sql.updateMany("delete from " + table + " where term_id = ?", term);
        }
    }

    /** The console's posted forms may name students. One that is being handled holds no fields yet. */
    private void eraseSubmissions(String term) {
        sql.update("delete from submission where (term_id = ? or term_id is null) and state <> 'RUNNING'", term);
    }

    /** A draft is stored under its solve's lock, so none can slip in beside an erasure. */
    private void lockSolves(String term) {
        sql.query(
                "select id from solve where term_id = ? and status = 'RUNNING' for update",
                row -> row.getString(1),
                term);
    }
}
