package edu.sectioning.service;

import edu.sectioning.store.Sql;
import edu.sectioning.store.TermRow;
import edu.sectioning.store.TermRows;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.result.Missing;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Function;

/** Answers from the last committed state of a term. It takes no lock that a write takes, in memory or in PostgreSQL. */
@ApplicationScoped
class TermReads {
    private final TermCache cache;
    private final TermRows rows;
    private final Sql sql;

    TermReads(TermCache cache, TermRows rows, Sql sql) {
        this.cache = cache;
        this.rows = rows;
        this.sql = sql;
    }

    /** The answer reflects every write that was committed before the call, on whichever instance. */
    <T> T read(String id, Function<Sectioning, T> question) {
        TermRow row = Transactions.call(() -> existing(id));
        return cache.forReading(id, term -> {
            term.catchUpForReads();
            if (!term.forReads.isCurrent(row)) {
                term.forReads.apply(Transactions.call(() -> {
                    sql.useSnapshotIsolation();
                    return cache.load(term.forReads, existing(id));
                }));
            }
            return question.apply(term.forReads.sectioning());
        });
    }

    private TermRow existing(String id) {
        return existing(id, rows.find(id));
    }

    static TermRow existing(String id, Optional<TermRow> found) {
        return found.filter(row -> !row.deleted()).orElseThrow(() -> new Missing(ServiceMessage.NO_TERM.with(id)));
    }
}
