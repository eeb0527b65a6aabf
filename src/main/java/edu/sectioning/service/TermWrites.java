package edu.sectioning.service;

import edu.sectioning.service.mail.MailConsent;
import edu.sectioning.service.mail.MailQueue;
import edu.sectioning.store.Histories;
import edu.sectioning.store.Schedules;
import edu.sectioning.store.Students;
import edu.sectioning.store.TermRow;
import edu.sectioning.store.TermRows;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.store.operation.OperationRows;
import edu.sectioning.store.outbox.Outbox;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs a write as one transaction under the term's row lock, with state, history and outbox together. One that fails or
 * is a dry run leaves this instance's copy as it was.
 */
@ApplicationScoped
public class TermWrites {
    /** How many writes may wait in PostgreSQL for a term's row, each on a connection of the pool. Others try again. */
    public static final int LOCK_WAITERS = 8;

    /** How long a request's write waits for its term. The largest upload holds a term for about a minute. */
    public static final Duration MAX_WAIT = Duration.ofMinutes(2);

    private static final Duration PAUSE = Duration.ofMillis(100);

    private final Semaphore lockWaiters = new Semaphore(LOCK_WAITERS);
    private final TermCache cache;
    private final TermRows rows;
    private final Schedules schedules;
    private final Students students;
    private final Histories histories;
    private final Outbox outbox;
    private final OperationRows operations;
    private final MailQueue mails;

    TermWrites(
            TermCache cache,
            TermRows rows,
            Schedules schedules,
            Students students,
            Histories histories,
            Outbox outbox,
            OperationRows operations,
            MailQueue mails) {
        this.cache = cache;
        this.rows = rows;
        this.schedules = schedules;
        this.students = students;
        this.histories = histories;
        this.outbox = outbox;
        this.operations = operations;
        this.mails = mails;
    }

    /** Writes to a term that exists. If other writes hold it, this one waits, and may run more than once. */
    public <T> T write(String id, WriteOptions options, Function<LockedTerm, T> operation) {
        return retryWhileBusy(() -> tryWrite(id, options, operation));
    }

    /** Like {@link #write}, but it fails as {@link FailureKind#BUSY} within seconds, for callers that wait without a thread. */
    public <T> T tryWrite(String id, WriteOptions options, Function<LockedTerm, T> operation) {
        return attempt(id, options, () -> TermReads.existing(id, lock(id)), operation);
    }

    /** Writes to a term that may not exist yet. The term is created only if the operation gives it a timetable. */
    public <T> T writeAny(String id, WriteOptions options, Function<LockedTerm, T> operation) {
        Supplier<TermRow> reserveAndLock = () -> {
            rows.reserve(id);
            return lock(id).orElseThrow();
        };
        return retryWhileBusy(() -> attempt(id, options, reserveAndLock, operation));
    }

    /** Repeats an attempt for as long as its term is busy, up to the {@link #MAX_WAIT}. */
    public static <T> T retryWhileBusy(Supplier<T> attempt) {
        long started = System.nanoTime();
        while (true) {
            try {
                return attempt.get();
            } catch (RuntimeException failure) {
                if (FailureKind.of(failure) != FailureKind.BUSY
                        || System.nanoTime() - started > MAX_WAIT.toNanos()
                        || Thread.currentThread().isInterrupted()) {
                    throw failure;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    private Optional<TermRow> lock(String id) {
        boolean waits = lockWaiters.tryAcquire();
        try {
            return rows.lock(id, waits);
        } finally {
            lockWaiters.release(waits ? 1 : 0);
        }
    }

    private <T> T attempt(String id, WriteOptions options, Supplier<TermRow> lock, Function<LockedTerm, T> operation) {
        return cache.forWriting(id, term -> {
            LockedTerm work = new LockedTerm(term);
            try {
                T answer = Transactions.call(options.dryRun(), () -> {
                    TermRow row = lock.get();
                    cache.refreshForWrites(term, row);
                    work.sectioning().setTime(Instant.now());
                    TimetableTag.require(options.ifMatch(), work.sectioning().schedule());
                    Schedule before = work.sectioning().schedule();
                    T result = applyCountingMails(work, options, operation);
                    if (!options.dryRun()) {
                        store(row, work, options);
                        mails.add(before, work.sectioning());
                    }
                    return result;
                });
                if (!options.dryRun()) {
                    keep(term, work);
                }
                return answer;
            } finally {
                work.sectioning().rollBack();
            }
        });
    }

    private <T> T applyCountingMails(LockedTerm work, WriteOptions options, Function<LockedTerm, T> operation) {
        if (!(options.consent() instanceof MailConsent consent)) {
            return operation.apply(work);
        }
        Schedule before = work.sectioning().schedule();
        consent.countWith(() -> mails.count(before, work.sectioning()));
        T result = operation.apply(work);
        // An operation that lacked consent has been taken back, and was counted when it asked.
        if (options.dryRun() && !work.sectioning().uncommitted().isEmpty()) {
            consent.count();
        }
        return result;
    }

    private void store(TermRow row, LockedTerm work, WriteOptions options) {
        Sectioning sectioning = work.sectioning();
        List<Outcome> outcomes = sectioning.uncommitted();
        Intent intent = work.intent();
        if (intent == null || outcomes.isEmpty()) {
            saveState(work);
        } else {
            operations.logAround(
                    sectioning.term(),
                    intent,
                    outcomes.get(outcomes.size() - 1),
                    options.actor(),
                    () -> saveState(work));
        }
        histories.append(sectioning.term(), outcomes, options.actor(), options.reason());
        List<Placement> placements = outcomes.stream()
                .flatMap(outcome -> outcome.steps().stream())
                .map(Outcome.Step::placement)
                .filter(Objects::nonNull)
                .toList();
        outbox.add(sectioning.term(), placements, work.origins());
        Sectioning result = work.result();
        if (work.needsNewEpoch() || result.version() != row.version()) {
            rows.update(result, row.epoch() + (work.needsNewEpoch() ? 1 : 0));
        }
    }

    private void saveState(LockedTerm work) {
        Sectioning sectioning = work.sectioning();
        if (sectioning.uncommitted().stream().anyMatch(outcome -> outcome.schedule() != null)) {
            schedules.save(sectioning.term(), sectioning.schedule());
        }
        students.save(sectioning.term(), sectioning.version(), work.changedRecords());
    }

    private static void keep(CachedTerm term, LockedTerm work) {
        Sectioning result = work.result();
        boolean whole = work.needsNewEpoch();
        long epoch = term.forWrites.epoch() + (whole ? 1 : 0);
        TermUpdate update = new TermUpdate(
                epoch,
                whole ? 0 : work.sectioning().committedVersion(),
                result.version(),
                result.schedule(),
                whole ? result.records() : work.changedRecords());
        term.erased = work.erased();
        work.sectioning().commit();
        term.forWrites.replace(result, epoch);
        term.handToReaders(update);
    }
}
