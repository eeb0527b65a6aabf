package edu.sectioning.service.jobs;

import edu.sectioning.domain.input.Message;
import edu.sectioning.service.FailureKind;
import edu.sectioning.service.RedactedFailure;
import edu.sectioning.service.Terms;
import edu.sectioning.service.Transactions;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.solver.Solution;
import edu.sectioning.solver.Solver;
import edu.sectioning.solver.SolverDefect;
import edu.sectioning.store.solve.Drafts;
import edu.sectioning.store.solve.Solve;
import edu.sectioning.store.solve.SolveRow;
import edu.sectioning.store.solve.SolveRows;
import edu.sectioning.store.solve.SolveStatus;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.state.Snapshot;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one solve on a snapshot of its term, reports its progress, and stores or publishes its draft. */
@ApplicationScoped
class SolveRunner {
    /** A solve that takes down one instance after another must come to an end. */
    private static final int MAX_ATTEMPTS = 6;

    private static final long REPORT_MILLIS = 200;

    private record Attempt(Solve solve, int number) {}

    private final Terms terms;
    private final Solves solves;
    private final SolveRows rows;
    private final Drafts drafts;
    private final DraftRetention retention;
    private final MeterRegistry registry;
    private final AtomicInteger running = new AtomicInteger();

    SolveRunner(
            Terms terms,
            Solves solves,
            SolveRows rows,
            Drafts drafts,
            DraftRetention retention,
            MeterRegistry registry) {
        this.terms = terms;
        this.solves = solves;
        this.rows = rows;
        this.drafts = drafts;
        this.retention = retention;
        this.registry = registry;
        registry.gauge("sectioning.solves.running", running);
        Stream.of(SolveStatus.DRAFT, SolveStatus.PUBLISHED, SolveStatus.FAILED)
                .forEach(status -> registry.counter("sectioning.solves", "status", status.name()));
    }

    /** If it throws, the scheduler logs the failure and runs the solve again, here or elsewhere. */
    void run(String id, BooleanSupplier shuttingDown) {
        try {
            takeOver(id, shuttingDown);
        } catch (RuntimeException failure) {
            String why = FailureKind.of(failure).isTemporary() ? " waits for the database" : " is handed over";
            throw new IllegalStateException("Solve " + id + why, RedactedFailure.of(failure));
        }
    }

    private void takeOver(String id, BooleanSupplier shuttingDown) {
        Optional<Solve> queued = Transactions.call(() -> rows.findByIdOptional(id)
                .map(SolveRow::solve)
                .filter(solve -> solve.status().isActive()));
        if (queued.isEmpty()) {
            return;
        }
        Snapshot snapshot = terms.snapshot(queued.get().term());
        Transactions.call(() -> rows.lock(id)
                        .filter(row -> row.status().isActive())
                        .map(row -> new Attempt(row.solve(), row.takeOver())))
                .ifPresent(attempt -> run(attempt, snapshot, shuttingDown));
    }

    private void run(Attempt attempt, Snapshot snapshot, BooleanSupplier shuttingDown) {
        if (attempt.number > MAX_ATTEMPTS) {
            end(attempt, SolveStatus.FAILED, JobMessage.CUT_OFF.with(MAX_ATTEMPTS));
            return;
        }
        running.incrementAndGet();
        try {
            ProgressHistory history = new ProgressHistory();
            Solution solution =
                    watch(attempt, new Solver(snapshot.asProblem(), attempt.solve.options()), history, shuttingDown);
            history.add(solution.progress());
            finish(attempt, Draft.of(snapshot, solution), history);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        } catch (ExecutionException | RuntimeException | VirtualMachineError failure) {
            if (FailureKind.of(failure).isTemporary()) {
                throw new IllegalStateException(failure);
            }
            Log.errorf(RedactedFailure.of(failure), "Solve %s failed", attempt.solve.id());
            end(attempt, SolveStatus.FAILED, summary(failure));
        } finally {
            running.decrementAndGet();
        }
    }

    private Solution watch(Attempt attempt, Solver solver, ProgressHistory history, BooleanSupplier shuttingDown)
            throws InterruptedException, ExecutionException {
        FutureTask<Solution> search = new FutureTask<>(solver::solve);
        Thread thread = new Thread(search, "solve-" + attempt.solve.id());
        thread.setDaemon(true);
        thread.start();
        try {
            while (!shuttingDown.getAsBoolean()) {
                try {
                    return search.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    solver.progress().ifPresent(history::add);
                    if (!reportAndGoOn(attempt, history)) {
                        solver.stop();
                    }
                }
            }
            throw new InterruptedException("shutting down");
        } finally {
            solver.stop();
        }
    }

    private boolean reportAndGoOn(Attempt attempt, ProgressHistory history) {
        try {
            return Transactions.call(() -> own(attempt)
                    .map(row -> {
                        row.report(history.points());
                        return !row.solve().stopRequested();
                    })
                    .orElse(false));
        } catch (RuntimeException outage) {
            Log.debug("The solve goes on without the database", RedactedFailure.of(outage));
            return true;
        }
    }

    private void finish(Attempt attempt, Draft draft, ProgressHistory history) {
        Solve solve = attempt.solve;
        Optional<Solve> stored = Transactions.call(() -> own(attempt).map(row -> {
            drafts.save(solve.id(), draft);
            row.setChoices(draft.choices());
            row.report(history.points());
            return row.solve();
        }));
        if (stored.isPresent()) {
            retention.dropSurplus(solve.term());
        }
        if (stored.isEmpty() || !solve.publish() || stored.get().stopRequested()) {
            end(attempt, SolveStatus.DRAFT, null);
            return;
        }
        try {
            solves.publish(
                    solve.term(),
                    solve.id(),
                    draft,
                    WriteOptions.by(solve.actor()),
                    row -> row.isRunBy(attempt.number),
                    publication -> {});
            count(solve, SolveStatus.PUBLISHED);
        } catch (Refusal refusal) {
            // A stored message must name no student, or it would outlast their erasure.
            Message why = refusal.grounds().students().isEmpty() ? refusal.message() : JobMessage.COSTS_A_SEAT.with();
            end(attempt, SolveStatus.DRAFT, JobMessage.NOT_PUBLISHED.with(why));
        } catch (Missing deleted) {
            Log.debugf("Solve %s went with its term", solve.id());
        }
    }

    /** It quotes only a {@link SolverDefect}, since any other message may name a student and would outlast their erasure. */
    static Message summary(Throwable failure) {
        Throwable root = RedactedFailure.rootCause(failure);
        return JobMessage.SEE_LOG.with(
                root instanceof SolverDefect
                        ? String.valueOf(root.getMessage())
                        : JobMessage.SOLVER_FAILED.with(root.getClass().getSimpleName()));
    }

    private void end(Attempt attempt, SolveStatus status, @Nullable Message message) {
        Transactions.run(() -> own(attempt).ifPresent(row -> {
            row.end(status, message);
            count(attempt.solve, status);
        }));
    }

    private void count(Solve solve, SolveStatus status) {
        registry.counter("sectioning.solves", "status", status.name()).increment();
        Log.infof("Solve %s of the term %s is %s", solve.id(), solve.term(), status);
    }

    /** The solve's row, locked, unless it has since been discarded, deleted or taken over. */
    private Optional<SolveRow> own(Attempt attempt) {
        return rows.lock(attempt.solve.id()).filter(row -> row.isRunBy(attempt.number));
    }
}
