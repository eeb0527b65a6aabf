package edu.sectioning.store;

import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.store.document.StudentDocument;
import edu.sectioning.term.state.StudentRecord;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The table of students: one document each, with the version that last wrote it. */
@ApplicationScoped
public class Students {
    private final Sql sql;

    Students(Sql sql) {
        this.sql = sql;
    }

    public List<StudentRecord> writtenAfter(String term, long version, Timetable timetable) {
        return sql.query(
                "select id, content from student where term_id = ? and version > ?",
                row -> StudentDocument.read(row.getString(1), row.getString(2), timetable),
                term,
                version);
    }

    public void save(String term, long version, List<StudentRecord> records) {
        sql.updateInSlices(
                """
                insert into student (term_id, version, id, content)
                select ?, ?, id, content::jsonb from unnest(?, ?) as saved (id, content)
                on conflict (term_id, id) do update set version = excluded.version, content = excluded.content
                """,
                records,
                slice -> Sql.arguments(
                        term, version, Sql.texts(slice, StudentRecord::id), Sql.texts(slice, StudentDocument::write)));
    }
}
