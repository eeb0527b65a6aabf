package edu.sectioning.term.state;

import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.RequestChange;
import edu.sectioning.term.result.SeatDetail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one operation did, for storing and announcing.
 *
 * @param schedule the new schedule, if there is one
 * @param records the records that differ, in any way
 * @param steps the students whose enrolments, data or placement differ
 * @param changes what happened to seats, students and modules
 */
public record Outcome(
        long version,
        @Nullable Schedule schedule,
        List<StudentRecord> records,
        List<Step> steps,
        List<Change> changes) {

    /**
     * One step in a student's history.
     *
     * @param fields the names of the fields that changed
     * @param details what happened to their seats apart from the groups' numbers
     * @param forgottenRevision their highest revision, if their revisions were forgotten, and otherwise 0
     * @param placement the placement to announce, if it is a new one
     */
    public record Step(
            StudentRecord record,
            Cause cause,
            List<String> added,
            List<String> dropped,
            List<String> fields,
            List<Change> changes,
            List<SeatDetail> details,
            List<RequestChange> requests,
            long forgottenRevision,
            @Nullable Placement placement) {}
}
