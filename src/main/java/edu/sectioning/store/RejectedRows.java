package edu.sectioning.store;

import edu.sectioning.json.read.Subject;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table of rejected records, which is also the outbox of their topic. */
@ApplicationScoped
public class RejectedRows implements PanacheRepositoryBase<RejectedRow, Long> {
    private static final int SENT_AT_ONCE = 50;

    private final Sql sql;

    RejectedRows(Sql sql) {
        this.sql = sql;
    }

    /** What the list can be sorted by. */
    public enum SortField {
        TIME("id"),
        TERM("termId"),
        STUDENT("student"),
        WHY("reason");

        private final String field;

        SortField(String field) {
            this.field = field;
        }
    }

    /** Why a record cannot be used. */
    public record Why(String reason, StoredText message) {}

    public void add(String origin, byte @Nullable [] key, byte @Nullable [] value, Why why, Subject subject) {
        sql.update(
                """
                insert into rejected (origin, record_key, record_value, reason, message, message_de, term_id, student, revision)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (origin) do nothing
                """,
                origin,
                key,
                value,
                why.reason(),
                why.message().english(),
                why.message().german(),
                subject.term(),
                subject.student(),
                subject.revision());
    }

    public void updateReason(long id, Why why) {
        update(
                "reason = ?1, message = ?2, germanMessage = ?3 where id = ?4",
                why.reason(),
                why.message().english(),
                why.message().german(),
                id);
    }

    /** Returns whether the record was still there. */
    public boolean remove(long id) {
        return delete("id = ?1", id) > 0;
    }

    public List<RejectedRow> before(RejectedFilter filter, long id, int count) {
        return find(filter.condition(), Sort.descending("id"), parameters(filter, 0, id - 1))
                .range(0, count - 1)
                .list();
    }

    public List<RejectedRow> sorted(RejectedFilter filter, Slice<SortField> slice) {
        String order = " order by " + slice.column().field + slice.direction() + ", id desc";
        return find(filter.condition() + order, parameters(filter, 0, Long.MAX_VALUE))
                .range(slice.offset(), slice.offset() + slice.size() - 1)
                .list();
    }

    public List<RejectedRow> between(RejectedFilter filter, long after, long last, int count) {
        return find(filter.condition(), Sort.ascending("id"), parameters(filter, after, last))
                .range(0, count - 1)
                .list();
    }

    public long countOf(RejectedFilter filter) {
        return count(filter.condition(), parameters(filter, 0, Long.MAX_VALUE));
    }

    private static Map<String, Object> parameters(RejectedFilter filter, long after, long last) {
        Map<String, Object> parameters = new HashMap<>(filter.parameters());
        parameters.put("after", after);
        parameters.put("last", last);
        return parameters;
    }

    /** Some records that are due on the topic. No other instance takes them for the next minute. */
    public List<RejectedRow> claimUnsent() {
        List<Long> ids = sql.query("""
                update rejected set send_after = now() + interval '1 minute'
                where id in (select id from rejected where send_after <= now() order by id limit ? for update skip locked)
                returning id
                """, row -> row.getLong(1), SENT_AT_ONCE);
        return ids.isEmpty() ? List.of() : list("id in ?1", Sort.ascending("id"), ids);
    }

    public void sent(List<Long> ids) {
        update("sendAfter = null where id in ?1", ids);
    }

    public void deleteOlderThan(Instant time) {
        delete("rejectedAt < ?1", time);
    }
}
