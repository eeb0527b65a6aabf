package edu.sectioning.term;

import edu.sectioning.term.request.Granting;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import edu.sectioning.term.state.WaitingLists;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A term's state with the operations since the last commit. It applies each whole or not at all, and can roll them back. */
final class UnitOfWork {
    private record Done(Edit edit, Outcome outcome, long versionBefore) {}

    private final List<Done> pending = new ArrayList<>();
    private TermState state;
    private long version;
    private Instant now = Instant.MIN;

    UnitOfWork(TermState state, long version) {
        this.state = state;
        this.version = version;
    }

    TermState state() {
        return state;
    }

    long version() {
        return version;
    }

    long committedVersion() {
        return pending.isEmpty() ? version : pending.get(0).versionBefore();
    }

    Instant time() {
        return now;
    }

    void setTime(Instant time) {
        now = time;
    }

    void catchUp(Collection<StudentRecord> records, long storedVersion) {
        records.forEach(state::put);
        version = storedVersion;
    }

    List<Change> changesOf(Consumer<Edit> operation) {
        return changes(apply(operation));
    }

    Optional<Outcome> apply(Consumer<Edit> operation) {
        return apply(new Edit(state, version + 1), operation);
    }

    /** Applies an operation and then serves the waiting lists and the requests. The result is empty if nothing has changed. */
    Optional<Outcome> apply(Edit edit, Consumer<Edit> operation) {
        boolean applied = false;
        try {
            run(edit, operation);
            Optional<Outcome> outcome = edit.finish();
            if (outcome.isPresent()) {
                state = edit.state();
                pending.add(new Done(edit, outcome.get(), version));
                version = edit.version();
                applied = true;
            }
            return outcome;
        } finally {
            if (!applied) {
                state = edit.undo();
            }
        }
    }

    /** The term as the operation would leave it. It spares the work of finding each student's changes, and nothing stays. */
    Snapshot tryOut(Consumer<Edit> operation) {
        Edit edit = new Edit(state, version + 1);
        try {
            run(edit, operation);
            return edit.state().snapshot(edit.version());
        } finally {
            state = edit.undo();
        }
    }

    private void run(Edit edit, Consumer<Edit> operation) {
        operation.accept(edit);
        WaitingLists.serve(edit);
        Granting.grant(edit, now);
    }

    /** The judge sees the state after the operation, which is rolled back if it needs consent. */
    <T> Written<T> applyIfAccepted(Consumer<Edit> operation, Function<List<Change>, Written<T>> judge) {
        return applyIfAccepted(new Edit(state, version + 1), operation, judge);
    }

    <T> Written<T> applyIfAccepted(Edit edit, Consumer<Edit> operation, Function<List<Change>, Written<T>> judge) {
        Optional<Outcome> outcome = apply(edit, operation);
        Written<T> written = judge.apply(changes(outcome));
        if (outcome.isPresent() && written instanceof Written.NeedsConsent) {
            undoLast();
        }
        return written;
    }

    List<Outcome> uncommitted() {
        return pending.stream().map(Done::outcome).toList();
    }

    void commit() {
        pending.clear();
    }

    void rollBack() {
        while (!pending.isEmpty()) {
            undoLast();
        }
    }

    private void undoLast() {
        Done done = pending.remove(pending.size() - 1);
        state = done.edit().undo();
        version = done.versionBefore();
    }

    private static List<Change> changes(Optional<Outcome> outcome) {
        return outcome.map(Outcome::changes).orElse(List.of());
    }
}
