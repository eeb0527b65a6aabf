package edu.sectioning.service.operations;

import edu.sectioning.service.LockedTerm;
import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Terms;
import edu.sectioning.service.Transactions;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.store.Slice;
import edu.sectioning.store.Sql;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.store.operation.Operation;
import edu.sectioning.store.operation.OperationRows;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.undo.Undoing;
import edu.sectioning.term.undo.Undone;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The log of the office's writes, and undo. */
@ApplicationScoped
public class Operations {
    /** {@code next} is the {@code before} of the following page, if there is one. */
    public record OperationPage(
            List<Operation> operations, @Nullable Long next) {}

    /** An undo, with the term as it found it and as it leaves it. */
    public record Reversal(Undone undone, Snapshot before, Snapshot after) {}

    private final Terms terms;
    private final TermWrites writes;
    private final OperationRows rows;
    private final Sql sql;

    Operations(Terms terms, TermWrites writes, OperationRows rows, Sql sql) {
        this.terms = terms;
        this.writes = writes;
        this.rows = rows;
        this.sql = sql;
    }

    /** The operations whose id is below {@code before}, newest first. */
    public OperationPage page(String term, long before, int size) {
        terms.schedule(term);
        List<Operation> found = Transactions.call(() -> rows.upTo(term, before - 1, size + 1));
        return found.size() > size
                ? new OperationPage(found.subList(0, size), found.get(size - 1).id())
                : new OperationPage(found, null);
    }

    public int count(String term) {
        return Transactions.call(() -> rows.count(term));
    }

    public List<Operation> sorted(String term, Slice<OperationRows.SortColumn> slice) {
        return Transactions.call(() -> rows.sorted(term, slice));
    }

    /** The operation that left the term at this version, if the office made it. */
    public Optional<Operation> find(String term, long id) {
        return Transactions.call(() -> stored(term, id));
    }

    public Operation get(String term, long id) {
        return Transactions.call(() -> existing(term, id));
    }

    public Written<Undone> undo(String term, long id, WriteOptions options) {
        return writes.write(term, options, work -> undo(work, term, id, options.consent()));
    }

    /** Like {@link #undo}, but the consent judges the whole outcome, so that a preview can say all of it. */
    public Written<Reversal> reverse(String term, long id, WriteOptions options) {
        return writes.write(term, options, work -> {
            Sectioning sectioning = work.sectioning();
            Snapshot before = sectioning.snapshot();
            Undone undone = undo(work, term, id, Consent.ANY).value();
            return sectioning.keepIfAccepted(
                    options.consent(), List.of(), new Reversal(undone, before, sectioning.snapshot()));
        });
    }

    private Written<Undone> undo(LockedTerm work, String term, long id, Consent consent) {
        Operation operation = existing(term, id);
        if (operation.undoneBy() != null) {
            throw new Refusal(Undoing.RULE, OperationMessage.ALREADY_UNDONE.with(id, operation.undoneBy()));
        }
        if (!operation.undoable()) {
            throw new Refusal(
                    Undoing.RULE,
                    OperationMessage.NOT_UNDOABLE.with(id, OperationRows.UNDOABLE, OperationRows.UNDOABLE_STUDENTS));
        }
        sql.allowLongWork();
        return work.logged(Intent.undo(id))
                .undo(rows.pastWrite(term, id, work.sectioning().timetable()), consent);
    }

    private Operation existing(String term, long id) {
        return stored(term, id).orElseThrow(() -> new Missing(OperationMessage.NO_OPERATION.with(term, id)));
    }

    private Optional<Operation> stored(String term, long id) {
        return rows.upTo(term, id, 1).stream()
                .filter(operation -> operation.id() == id)
                .findFirst();
    }
}
