package edu.sectioning.service.intake;

import edu.sectioning.service.TermWrites;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.store.Erasures;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.PlacementWithPositions;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.LongPredicate;

/** Forgets a student's revisions, for when the enrolment system has sent one that is far too high. */
@ApplicationScoped
public class Revisions {
    /** {@code highest} is the revision that an event had to exceed in order to change everything; 0 if there was none. */
    public record Forgotten(long highest, PlacementWithPositions placement) {}

    private final TermWrites writes;
    private final Erasures erasures;

    Revisions(TermWrites writes, Erasures erasures) {
        this.writes = writes;
        this.erasures = erasures;
    }

    public Forgotten forget(String term, String student, WriteOptions options) {
        return forget(term, student, options, highest -> true).value();
    }

    /**
     * A student who was erased and has come back also loses the revision of their erasure, which would go on holding
     * their events back. One who has not come back is unknown, and keeps it.
     *
     * @param accepted whether to go ahead, given the student's highest revision
     */
    public Written<Forgotten> forget(String term, String student, WriteOptions options, LongPredicate accepted) {
        return writes.write(term, options, work -> {
            Sectioning sectioning = work.logged(Intent.forgettingRevisions(student));
            long own = sectioning.standingOf(student).record().revisioned().highestRevision();
            long erased = work.erased().revisionOf(student);
            long highest = Math.max(own, erased);
            if (!accepted.test(highest)) {
                return new Written.NeedsConsent<>(new Forgotten(highest, sectioning.placementOf(student)), List.of());
            }
            sectioning.forgetRevisions(student);
            if (erased > 0) {
                erasures.forgetRevision(term, student);
                work.setErased(erasures.of(term));
            }
            return new Written.Applied<>(new Forgotten(highest, sectioning.placementOf(student)));
        });
    }
}
