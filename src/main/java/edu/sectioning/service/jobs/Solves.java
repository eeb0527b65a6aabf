package edu.sectioning.service.jobs;

import edu.sectioning.domain.input.Message;
import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Terms;
import edu.sectioning.service.Transactions;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.store.Sql;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.store.operation.OperationKind;
import edu.sectioning.store.solve.Drafts;
import edu.sectioning.store.solve.Solve;
import edu.sectioning.store.solve.SolveRow;
import edu.sectioning.store.solve.SolveRows;
import edu.sectioning.store.solve.SolveStatus;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.publish.Published;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.state.Snapshot;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Starts, lists, stops, discards and publishes solves. */
@ApplicationScoped
public class Solves {
    private final TermWrites writes;
    private final Terms terms;
    private final SolveRows rows;
    private final Drafts drafts;
    private final Jobs jobs;
    private final Sql sql;

    Solves(TermWrites writes, Terms terms, SolveRows rows, Drafts drafts, Jobs jobs, Sql sql) {
        this.writes = writes;
        this.terms = terms;
        this.rows = rows;
        this.drafts = drafts;
        this.jobs = jobs;
        this.sql = sql;
    }

    public Solve start(String term, SolveOptions solveOptions, boolean publish, WriteOptions options) {
        Solve solve = writes.write(term, options, work -> {
            rows.active(term).ifPresent(running -> {
                throw new Refusal("one solve at a time", JobMessage.STILL_ACTIVE.with(running.id(), term));
            });
            SolveRow row = SolveRow.queued(term, solveOptions, publish, options.actor());
            rows.persist(row);
            jobs.queue(row.solve().id());
            return row.solve();
        });
        jobs.wake();
        return solve;
    }

    /** Newest first. */
    public List<Solve> list(String term) {
        terms.schedule(term);
        return Transactions.call(() -> rows.of(term));
    }

    public Solve get(String term, String id) {
        return Transactions.call(() -> own(term, id, rows.findByIdOptional(id)).solve());
    }

    /** Keeps the best so far as a draft, even if the solve was told to publish. */
    public Solve stop(String term, String id, WriteOptions options) {
        return Transactions.call(options.dryRun(), () -> {
            SolveRow row = own(term, id, rows.lock(id));
            require(row, row.status().isActive(), JobMessage.CANNOT_STOP);
            row.requestStop();
            return row.solve();
        });
    }

    public Solve discard(String term, String id, WriteOptions options) {
        return Transactions.call(options.dryRun(), () -> {
            SolveRow row = own(term, id, rows.lock(id));
            require(row, row.status() != SolveStatus.PUBLISHED, JobMessage.CANNOT_DISCARD);
            row.end(SolveStatus.DISCARDED, null);
            drafts.delete(id);
            return row.solve();
        });
    }

    public Draft draft(String term, String id) {
        return Transactions.call(() -> {
            sql.useSnapshotIsolation();
            SolveRow row = own(term, id, rows.findByIdOptional(id));
            boolean drafted = row.status() == SolveStatus.DRAFT || row.status() == SolveStatus.PUBLISHED;
            return (drafted ? drafts.load(term, id) : Optional.<Draft>empty())
                    .orElseThrow(() -> wrongStatus(row, whyNoDraft(row.solve())));
        });
    }

    /** Compares a draft with what is published now, or a published solve with what it replaced. */
    public List<Change> changes(String term, String id) {
        Draft draft = draft(term, id);
        return get(term, id).status() == SolveStatus.PUBLISHED
                ? draft.changes()
                : draft.changesAgainst(terms.snapshot(term));
    }

    public Publication publish(String term, String id, WriteOptions options) {
        return publish(term, id, options, publication -> {});
    }

    /** The check runs under the term's lock, and rolls the publication back by throwing. */
    Publication publish(String term, String id, WriteOptions options, Consumer<Publication> check) {
        return publish(term, id, draft(term, id), options, row -> row.status() == SolveStatus.DRAFT, check);
    }

    Publication publish(
            String term,
            String id,
            Draft draft,
            WriteOptions options,
            Predicate<SolveRow> ready,
            Consumer<Publication> check) {
        return writes.write(term, options, work -> {
            sql.allowLongWork();
            SolveRow row = own(term, id, rows.lock(id));
            require(row, ready.test(row), JobMessage.CANNOT_PUBLISH);
            Snapshot before = work.sectioning().snapshot();
            OperationKind kind = before.schedule().published() ? OperationKind.RE_SOLVE : OperationKind.BASELINE;
            Published published = work.logged(Intent.of(kind)).publish(draft);
            row.end(SolveStatus.PUBLISHED, null);
            Publication publication = new Publication(
                    row.solve(), published, before, work.sectioning().snapshot(), before.version() > draft.version());
            check.accept(publication);
            return publication;
        });
    }

    /** Of the discarded solves, only those whose draft was dropped have a message. */
    private static Message whyNoDraft(Solve solve) {
        if (solve.status().isActive()) {
            return JobMessage.NO_DRAFT_YET.with();
        }
        boolean dropped = solve.status() == SolveStatus.PUBLISHED
                || (solve.status() == SolveStatus.DISCARDED && solve.message() != null);
        return dropped ? JobMessage.DROPPED.with(DraftRetention.KEPT) : JobMessage.NO_DRAFT.with();
    }

    private static SolveRow own(String term, String id, Optional<SolveRow> found) {
        return found.filter(row -> row.solve().term().equals(term))
                .orElseThrow(() -> new Missing(JobMessage.NO_SOLVE.with(term, id)));
    }

    private static void require(SolveRow row, boolean holds, JobMessage wayOut) {
        if (!holds) {
            throw wrongStatus(row, wayOut.with());
        }
    }

    private static Refusal wrongStatus(SolveRow row, Message wayOut) {
        return new Refusal(
                "solve status",
                JobMessage.WRONG_STATUS.with(row.solve().id(), row.status().with(), wayOut));
    }
}
