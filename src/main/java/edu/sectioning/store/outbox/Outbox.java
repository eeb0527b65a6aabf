package edu.sectioning.store.outbox;

import edu.sectioning.json.view.PlacementView;
import edu.sectioning.store.Lookahead;
import edu.sectioning.store.Sql;
import edu.sectioning.term.state.Placement;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Where placements wait for Kafka. They are written in the same transaction as the change itself. */
@ApplicationScoped
public class Outbox {
    /** How many placements wait, and for how long the oldest has. */
    public record Backlog(long size, double ageSeconds) {}

    private record Due(Placement placement, String text, EventOrigin origin) {}

    /** A placement may be a few hundred bytes or a million, so statements are cut by size and not by rows. */
    private static final int CHARACTERS_AT_ONCE = 2 << 20;

    private final Sql sql;

    Outbox(Sql sql) {
        this.sql = sql;
    }

    /** {@code origins} are keyed by the version that an event made. */
    public void add(String term, List<Placement> placements, Map<Long, EventOrigin> origins) {
        Lookahead.forEachSlice(placements, remaining -> slice(remaining, origins), slice -> insert(term, slice));
    }

    private static List<Due> slice(Iterator<Placement> remaining, Map<Long, EventOrigin> origins) {
        List<Due> slice = new ArrayList<>();
        long characters = 0;
        while (remaining.hasNext() && characters <= CHARACTERS_AT_ONCE) {
            Placement placement = remaining.next();
            EventOrigin origin = origins.getOrDefault(placement.version(), EventOrigin.NONE);
            Due due = new Due(placement, PlacementView.forTopic(placement), origin);
            slice.add(due);
            characters += due.text.length();
        }
        return slice;
    }

    private void insert(String term, List<Due> slice) {
        sql.update(
                """
                insert into outbox (term_id, student, version, placement, event_time, traceparent)
                select ?, student, version, placement, event_time, traceparent
                from unnest(?, ?, ?, ?, ?) with ordinality as due (student, version, placement, event_time, traceparent, n)
                order by n
                """,
                term,
                Sql.texts(slice, due -> due.placement.student()),
                Sql.numbers(slice, due -> due.placement.version()),
                Sql.texts(slice, Due::text),
                Sql.numbers(slice, due -> due.origin.sentAt()),
                Sql.texts(slice, due -> due.origin.traceparent()));
    }

    public Backlog backlog() {
        return sql.query(
                        "select count(*), coalesce(extract(epoch from clock_timestamp() - min(created_at)), 0) from outbox",
                        row -> new Backlog(row.getLong(1), row.getDouble(2)))
                .get(0);
    }
}
