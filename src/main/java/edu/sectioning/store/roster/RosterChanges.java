package edu.sectioning.store.roster;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;

/**
 * Finds who has joined or left some groups. The histories have no index by time or by group, and need none: versions
 * grow with time, so the index of students by version leads to those who have changed lately, and the histories' key to
 * their entries. The cost follows the number of those students, and not the size or the age of the term.
 */
@ApplicationScoped
public class RosterChanges {
    private final Sql sql;

    RosterChanges(Sql sql) {
        this.sql = sql;
    }

    /** Newest first. */
    public List<RosterChange> since(String term, List<Group> groups, Instant since) {
        long before = versionBefore(term, since);
        return sql.query(
                """
                select min(h.happened_at), g.module, g.number, c."to" is not distinct from g.number as joined,
                    array_agg(s.id)
                from student s
                cross join lateral (
                    select version, happened_at, content from history
                    where term_id = s.term_id and student = s.id and version > ? and happened_at >= ? offset 0) h
                cross join lateral jsonb_to_recordset(h.content -> 'changes') as c (module text, "from" int, "to" int)
                join unnest(?, ?) as g (module, number) on g.module = c.module and g.number in (c."from", c."to")
                where s.term_id = ? and s.version > ? and c."from" is distinct from c."to"
                group by h.version, g.module, g.number, joined
                order by h.version desc, g.module, g.number, joined
                """,
                row -> new RosterChange(
                        row.getTimestamp(1).toInstant(),
                        row.getString(2),
                        row.getInt(3),
                        row.getBoolean(4),
                        List.of((String[]) row.getArray(5).getArray())),
                before,
                Timestamp.from(since),
                Sql.texts(groups, Group::module),
                Sql.numbers(groups, Group::number),
                term,
                before);
    }

    /** A version that is older than this moment, and as late as the students' rows can tell. */
    private long versionBefore(String term, Instant moment) {
        return sql.queryFirst("""
                        select s.version from student s
                        where s.term_id = ? and ? > (
                            select happened_at from history
                            where term_id = s.term_id and student = s.id and version = s.version)
                        order by s.version desc limit 1
                        """, row -> row.getLong(1), term, Timestamp.from(moment))
                .orElse(0L);
    }
}
