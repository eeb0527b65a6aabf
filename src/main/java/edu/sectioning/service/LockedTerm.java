package edu.sectioning.service;

import edu.sectioning.store.Erased;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.store.outbox.EventOrigin;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A term, locked and up to date, for the length of one transaction. */
public final class LockedTerm {
    private final CachedTerm term;
    private final Map<Long, EventOrigin> origins = new HashMap<>();
    private @Nullable Erased erased;
    private @Nullable Intent intent;
    private boolean deleted;

    LockedTerm(CachedTerm term) {
        this.term = term;
    }

    public Sectioning sectioning() {
        return term.forWrites.sectioning();
    }

    public Erased erased() {
        return erased == null ? term.erased : erased;
    }

    /** Links the placements of the latest operation to the event that caused it. */
    public void setOrigin(EventOrigin origin) {
        origins.put(sectioning().version(), origin);
    }

    /** The term, for one operation that enters the log of the office's writes if it changes anything. */
    public Sectioning logged(Intent purpose) {
        intent = purpose;
        return sectioning();
    }

    @Nullable
    Intent intent() {
        return intent;
    }

    /** Each student whom this work has changed, as they are now. */
    List<StudentRecord> changedRecords() {
        Map<String, StudentRecord> records = new LinkedHashMap<>();
        sectioning()
                .uncommitted()
                .forEach(outcome -> outcome.records().forEach(record -> records.put(record.id(), record)));
        return List.copyOf(records.values());
    }

    Map<Long, EventOrigin> origins() {
        return origins;
    }

    public void setErased(Erased all) {
        erased = all;
    }

    boolean hasErased() {
        return erased != null;
    }

    void delete() {
        deleted = true;
    }

    /** The term as it stands once this work is stored. */
    Sectioning result() {
        return deleted ? new Sectioning(sectioning().term(), sectioning().version() + 1, Schedule.EMPTY) : sectioning();
    }

    boolean needsNewEpoch() {
        return deleted
                || hasErased()
                || sectioning().uncommitted().stream().anyMatch(outcome -> outcome.schedule() != null);
    }
}
