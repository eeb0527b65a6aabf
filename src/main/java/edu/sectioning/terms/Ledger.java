package edu.sectioning.terms;

import edu.sectioning.live.Missing;
import edu.sectioning.live.Outcome;
import edu.sectioning.live.Placement;
import edu.sectioning.live.Sectioning;
import edu.sectioning.live.StudentRecord;
import edu.sectioning.terms.store.Histories;
import edu.sectioning.terms.store.Outbox;
import edu.sectioning.terms.store.Schedules;
import edu.sectioning.terms.store.Students;
import edu.sectioning.terms.store.TermRow;
import edu.sectioning.terms.store.TermRows;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs a write as one transaction under the term's row lock, with state, history and outbox together. One that fails or
 * is a dry run leaves this instance's copy as it was.
 */
@ApplicationScoped
public class Ledger {
    private final TermCache cache;
    private final TermRows rows;
    private final Schedules schedules;
    private final Students students;
    private final Histories histories;
    private final Outbox outbox;

    Ledger(TermCache cache, TermRows rows, Schedules schedules, Students students, Histories histories, Outbox outbox) {
        this.cache = cache;
        this.rows = rows;
        this.schedules = schedules;
        this.students = students;
        this.histories = histories;
        this.outbox = outbox;
    }

    /** Writes to a term that exists. */
    public <T> T write(String id, WriteOptions options, Function<Work, T> operation) {
        return write(id, options, () -> existing(id, rows.lock(id)), operation);
    }

    /** Writes to a term that may not exist yet. It then does so only if the operation gives it a timetable. */
    <T> T writeAny(String id, WriteOptions options, Function<Work, T> operation) {
        return write(
                id,
                options,
                () -> {
                    rows.reserve(id);
                    return rows.lock(id).orElseThrow();
                },
                operation);
    }

    /** Reads the term with every committed write in it, whichever instance made that. */
    public <T> T read(String id, Function<Sectioning, T> question) {
        return cache.with(id, term -> {
            if (!Transactions.call(() -> term.isCurrent(existing(id, rows.findByIdOptional(id))))) {
                Transactions.run(() -> cache.refresh(term, existing(id, rows.lock(id))));
            }
            return question.apply(term.sectioning);
        });
    }

    private <T> T write(String id, WriteOptions options, Supplier<TermRow> lock, Function<Work, T> operation) {
        return cache.with(id, term -> {
            Work work = new Work(term);
            try {
                T answer = Transactions.call(options.dryRun(), () -> {
                    TermRow row = lock.get();
                    cache.refresh(term, row);
                    TimetableTag.require(options.ifMatch(), term.sectioning.schedule());
                    T result = operation.apply(work);
                    if (!options.dryRun()) {
                        store(row, work, options);
                    }
                    return result;
                });
                if (!options.dryRun()) {
                    keep(term, work);
                }
                return answer;
            } catch (Error broken) {
                // Such as a full heap: the copy may be half changed, beyond what a rollback mends.
                term.epoch = -1;
                throw broken;
            } finally {
                term.sectioning.rollBack();
            }
        });
    }

    private void store(TermRow row, Work work, WriteOptions options) {
        Sectioning sectioning = work.sectioning();
        List<Outcome> outcomes = sectioning.uncommitted();
        Map<String, StudentRecord> records = new LinkedHashMap<>();
        outcomes.forEach(outcome -> outcome.records().forEach(record -> records.put(record.id(), record)));
        if (outcomes.stream().anyMatch(outcome -> outcome.schedule() != null)) {
            schedules.save(sectioning.term(), sectioning.schedule());
        }
        students.save(sectioning.term(), sectioning.version(), List.copyOf(records.values()));
        histories.append(sectioning.term(), outcomes, options.actor(), options.reason());
        List<Placement> placements = outcomes.stream()
                .flatMap(outcome -> outcome.steps().stream())
                .map(Outcome.Step::placement)
                .filter(Objects::nonNull)
                .toList();
        outbox.add(sectioning.term(), placements, work.origins());
        row.follow(work.result());
        if (work.needsNewEpoch()) {
            row.newEpoch();
        }
    }

    private static void keep(CachedTerm term, Work work) {
        term.epoch += work.needsNewEpoch() ? 1 : 0;
        term.erased = work.erased();
        term.sectioning.commit();
        term.sectioning = work.result();
    }

    private static TermRow existing(String id, Optional<TermRow> row) {
        return row.filter(TermRow::exists)
                .orElseThrow(
                        () -> new Missing("There is no term " + id + ". Create it with PUT /api/v1/terms/" + id + "."));
    }
}
