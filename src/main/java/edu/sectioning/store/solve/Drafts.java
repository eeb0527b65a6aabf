package edu.sectioning.store.solve;

import edu.sectioning.store.Sql;
import edu.sectioning.store.document.Documents;
import edu.sectioning.store.document.ScheduleDocument;
import edu.sectioning.store.document.SeatChange;
import edu.sectioning.store.document.StudentDocument;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tables of drafts. A draft is a whole copy of the term, so it stays readable however the term changes. */
@ApplicationScoped
public class Drafts {
    private record Head(long version, Schedule schedule) {}

    private final Sql sql;

    Drafts(Sql sql) {
        this.sql = sql;
    }

    /** The caller holds the solve's lock. Students who were erased while it ran are left out. */
    public void save(String solve, Draft draft) {

        Map<String, List<Change>> changes = draft.changes().stream()
                .collect(Collectors.groupingBy(change -> Objects.requireNonNull(change.student())));
        sql.allowLongWork();
        delete(solve);
        sql.update(
                "insert into draft values (?, ?, ?::jsonb)",
                solve,
                draft.version(),
                ScheduleDocument.write(draft.schedule()));
        sql.updateInSlices(
                """
                insert into draft_student (solve_id, id, content, changes)
                select ?, id, content::jsonb, changes::jsonb from unnest(?, ?, ?) as drafted (id, content, changes)
                where (select true from student s where s.term_id = ? and s.id = drafted.id collate "C")
                """,
                List.copyOf(draft.students().values()),
                slice -> Sql.arguments(
                        solve,
                        Sql.texts(slice, StudentRecord::id),
                        Sql.texts(slice, StudentDocument::write),
                        Sql.texts(
                                slice,
                                record -> Documents.write(SeatChange.of(changes.getOrDefault(record.id(), List.of())))),
                        draft.term()));
    }

    /** The transaction must see one state, or a discard could leave it half a draft. */
    public Optional<Draft> load(String term, String solve) {
        sql.allowLongWork();
        return head(solve).map(head -> load(term, solve, head));
    }

    /** The ids of the term's solves whose draft is stored. */
    public List<String> solvesOf(String term) {
        return sql.query(
                "select id from solve join draft on solve_id = id where term_id = ?", row -> row.getString(1), term);
    }

    /** Whether the solve has a draft that this schedule has not outdated. It reads none of the draft's students. */
    public boolean isUpToDate(String term, String solve, Schedule now) {
        return head(solve)
                .filter(head -> !new Draft(term, head.version, head.schedule, Map.of(), List.of()).isOutdatedBy(now))
                .isPresent();
    }

    private Optional<Head> head(String solve) {
        return sql.queryFirst(
                "select version, schedule from draft where solve_id = ?",
                row -> new Head(row.getLong(1), ScheduleDocument.read(row.getString(2))),
                solve);
    }

    private Draft load(String term, String solve, Head head) {
        List<Change> changes = new ArrayList<>();
        List<StudentRecord> records = sql.query(
                "select id, content, changes from draft_student where solve_id = ? order by id",
                row -> {
                    String student = row.getString(1);
                    for (SeatChange change : Documents.readKnownFields(row.getString(3), SeatChange[].class)) {
                        changes.add(Change.ofSeat(student, change.module(), change.from(), change.to()));
                    }
                    return StudentDocument.read(student, row.getString(2), head.schedule.timetable());
                },
                solve);
        Map<String, StudentRecord> students = new HashMap<>();
        records.forEach(record -> students.put(record.id(), record));
        return new Draft(term, head.version, head.schedule, students, changes);
    }

    public void delete(String solve) {
        sql.update("delete from draft where solve_id = ?", solve);
        sql.updateMany("delete from draft_student where solve_id = ?", solve);
    }
}
