package edu.sectioning.service;

import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.json.view.PlacementView;
import edu.sectioning.store.Histories;
import edu.sectioning.store.Sql;
import edu.sectioning.store.TermRows;
import edu.sectioning.store.document.Documents;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.store.document.StudentDocument;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.StudentRecord;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;

/**
 * Before an instance joins the consumers, it reads the term that changed last and rehearses events on a private copy.
 * Otherwise its first event would wait for that reading and for the loading of classes, with the term's row locked.
 */
@ApplicationScoped
class WarmUp {
    /** A larger term would delay the start for long, or fill a small heap at every start. */
    private static final int LARGEST_TERM = 20_000;

    private static final int STUDENTS = 1000;
    private static final Duration LONGEST_REHEARSAL = Duration.ofSeconds(1);

    private final TermCache cache;
    private final TermRows rows;
    private final Histories histories;
    private final Sql sql;

    WarmUp(TermCache cache, TermRows rows, Histories histories, Sql sql) {
        this.cache = cache;
        this.rows = rows;
        this.histories = histories;
        this.sql = sql;
    }

    void start(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE - 2) StartupEvent event) {
        try {
            Transactions.call(() -> histories.termChangedLast(LARGEST_TERM)).ifPresent(id -> {
                rehearse(cache.forWriting(id, term -> load(id, term)));
                Log.infof("Warmed up on the term %s", id);
            });
        } catch (RuntimeException failure) {
            Log.warn("The instance starts without a warm-up", RedactedFailure.of(failure));
        }
    }

    /** Fills the cache from one snapshot, without the term's lock. Returns a private copy with some of the students. */
    private Sectioning load(String id, CachedTerm term) {
        Transactions.run(() -> {
            sql.useSnapshotIsolation();
            cache.refreshForWrites(term, TermReads.existing(id, rows.find(id)));
        });
        Sectioning stored = term.forWrites.sectioning();
        Sectioning copy = new Sectioning(id, 0, stored.schedule());
        copy.catchUp(stored.records().stream().limit(STUDENTS).toList(), stored.version());
        return copy;
    }

    /** Each student leaves and returns. What a write would store is written out and dropped. */
    private static void rehearse(Sectioning copy) {
        long started = System.nanoTime();
        Iterator<StudentRecord> students = List.copyOf(copy.records()).iterator();
        while (students.hasNext() && System.nanoTime() - started < LONGEST_REHEARSAL.toNanos()) {
            StudentRecord record = students.next();
            StudentEntry enrolled = record.revisioned().values();
            long revision = record.revisioned().highestRevision();
            copy.applyEvent(StudentChange.of(StudentEntry.of(record.id(), List.of())), revision + 1);
            copy.applyEvent(StudentChange.of(enrolled), revision + 2);
            copy.uncommitted().forEach(outcome -> outcome.steps().forEach(WarmUp::writeOut));
            copy.commit();
        }
    }

    private static void writeOut(Outcome.Step step) {
        StudentDocument.write(step.record());
        Documents.write(HistoryEntry.What.of(step));
        if (step.placement() != null) {
            PlacementView.forTopic(step.placement());
        }
    }
}
