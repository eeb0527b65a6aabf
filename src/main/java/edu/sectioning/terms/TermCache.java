package edu.sectioning.terms;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import edu.sectioning.live.Sectioning;
import edu.sectioning.terms.store.Erasures;
import edu.sectioning.terms.store.Schedules;
import edu.sectioning.terms.store.Sql;
import edu.sectioning.terms.store.Students;
import edu.sectioning.terms.store.TermRow;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The terms that this instance has in memory. PostgreSQL is the truth, so any of them may be dropped at any time. */
@ApplicationScoped
class TermCache {
    /** What a term costs beyond its students, counted in students. */
    private static final int OVERHEAD = 500;

    /** A sub-slot takes far less memory than a student, and the largest term must fit beside others. */
    private static final int SUB_SLOTS_PER_STUDENT = 10;

    private final Cache<String, CachedTerm> terms;
    private final Schedules schedules;
    private final Students students;
    private final Erasures erasures;
    private final Sql sql;

    TermCache(
            @ConfigProperty(name = "sectioning.cached-students") int size,
            Schedules schedules,
            Students students,
            Erasures erasures,
            Sql sql) {
        this.schedules = schedules;
        this.students = students;
        this.erasures = erasures;
        this.sql = sql;
        this.terms = Caffeine.newBuilder()
                .maximumWeight(size)
                .<String, CachedTerm>weigher((id, term) -> Math.min(
                        size,
                        OVERHEAD
                                + term.sectioning.enrolled()
                                + term.sectioning.timetable().subSlots().size() / SUB_SLOTS_PER_STUDENT))
                .expireAfterAccess(Duration.ofHours(6))
                .executor(Runnable::run)
                .build();
    }

    /** Runs {@code use} as the only thread on this term's copy. */
    <T> T with(String id, Function<CachedTerm, T> use) {
        CachedTerm term = terms.get(id, CachedTerm::new);
        term.lock.lock();
        try {
            return use.apply(term);
        } finally {
            // Putting it back weighs it anew.
            terms.asMap().replace(id, term, term);
            term.lock.unlock();
        }
    }

    /** Brings the copy up to the row, which the transaction has locked. */
    void refresh(CachedTerm term, TermRow row) {
        if (term.isCurrent(row)) {
            return;
        }
        String id = term.sectioning.term();
        // A copy ahead of its row means that the database was restored.
        boolean whole = term.epoch != row.epoch() || term.sectioning.version() > row.version();
        term.epoch = -1;
        if (whole) {
            sql.allowLongWork();
            term.sectioning = new Sectioning(id, 0, schedules.load(id));
            term.erased = erasures.of(id);
        }
        term.sectioning.catchUp(
                students.writtenAfter(id, term.sectioning.version(), term.sectioning.timetable()), row.version());
        term.epoch = row.epoch();
    }
}
