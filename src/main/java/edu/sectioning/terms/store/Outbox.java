package edu.sectioning.terms.store;

import edu.sectioning.json.PlacementView;
import edu.sectioning.live.Placement;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Where placements wait for Kafka. They are written in the transaction that makes them true. */
@ApplicationScoped
public class Outbox {
    /** How many placements wait, and for how long the oldest has. */
    public record Backlog(long size, double ageSeconds) {}

    private final Sql sql;

    Outbox(Sql sql) {
        this.sql = sql;
    }

    /** {@code origins} are keyed by the version that an event made. */
    public void add(String term, List<Placement> placements, Map<Long, Origin> origins) {
        for (List<Placement> slice : Sql.slices(placements)) {
            sql.update(
                    """
                    insert into outbox (term_id, student, version, placement, event_time, traceparent)
                    select ?, student, version, placement, event_time, traceparent
                    from unnest(?, ?, ?, ?, ?) with ordinality as due (student, version, placement, event_time, traceparent, n)
                    order by n
                    """,
                    term,
                    Sql.texts(slice, Placement::student),
                    Sql.numbers(slice, Placement::version),
                    Sql.texts(slice, PlacementView::forTopic),
                    Sql.numbers(
                            slice,
                            placement -> origins.getOrDefault(placement.version(), Origin.NONE)
                                    .sentAt()),
                    Sql.texts(
                            slice,
                            placement -> origins.getOrDefault(placement.version(), Origin.NONE)
                                    .traceparent()));
        }
    }

    public Backlog backlog() {
        return sql.query(
                        "select count(*), coalesce(extract(epoch from clock_timestamp() - min(created_at)), 0) from outbox",
                        row -> new Backlog(row.getLong(1), row.getDouble(2)))
                .get(0);
    }
}
