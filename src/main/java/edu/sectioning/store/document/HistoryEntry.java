package edu.sectioning.store.document;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import edu.sectioning.term.result.RequestChange;
import edu.sectioning.term.revision.OutdatedEvent;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.StudentRecord;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One change in a student's history: when, why, by whom, and what. */
public record HistoryEntry(
        String student,
        long version,
        Instant time,
        Cause cause,
        String actor,
        @Nullable String reason,
        What what) {
    /** The stored form of what happened to a request. The names of the kinds are stored. */
    public record RequestEntry(RequestChange.Kind kind, String module, List<Integer> groups) {
        static RequestEntry of(RequestChange change) {
            return new RequestEntry(change.kind(), change.module(), change.groups());
        }
    }

    /** The modules that an outdated event would have added and dropped, and the names of the fields that it would have changed. */
    public record SkippedParts(List<String> add, List<String> drop, List<String> fields) {}

    /**
     * A stored format: add to its names, and never change one. A part that does not apply to an entry is null.
     *
     * @param revision the student's revision afterwards, or that of the outdated event
     * @param fields the names of the student's fields that changed, never their values
     * @param groups the student's groups afterwards
     * @param requests what happened to their requests
     * @param details what happened to their seats apart from the groups' numbers
     * @param forgottenRevision the highest of their revisions, when these were forgotten
     * @param standingRevision the revision for which an outdated event was skipped
     */
    public record What(
            long revision,
            List<String> added,
            List<String> dropped,
            List<String> fields,
            List<SeatChange> changes,
            Map<String, Integer> groups,
            List<String> pinned,
            @JsonInclude(NON_NULL) @Nullable List<RequestEntry> requests,
            @JsonInclude(NON_NULL) @Nullable List<DetailEntry> details,
            @JsonInclude(NON_NULL) @Nullable Long forgottenRevision,
            @JsonInclude(NON_NULL) @Nullable Long standingRevision,
            @JsonInclude(NON_NULL) @Nullable SkippedParts skipped) {
        public static What of(Outcome.Step step) {
            return new What(
                    step.record().revisioned().revision(),
                    step.added(),
                    step.dropped(),
                    step.fields(),
                    SeatChange.of(step.changes()),
                    groupsOf(step.record()),
                    pinnedOf(step.record()),
                    step.requests().isEmpty()
                            ? null
                            : step.requests().stream().map(RequestEntry::of).toList(),
                    step.details().isEmpty()
                            ? null
                            : step.details().stream().map(DetailEntry::of).toList(),
                    step.forgottenRevision() == 0 ? null : step.forgottenRevision(),
                    null,
                    null);
        }

        public static What of(OutdatedEvent event, StudentRecord record) {
            return new What(
                    event.revision(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    groupsOf(record),
                    pinnedOf(record),
                    null,
                    null,
                    null,
                    event.standing(),
                    new SkippedParts(event.add(), event.drop(), event.fields()));
        }

        /** Whether the entry tells of an outdated event, and so of no change. */
        @JsonIgnore
        public boolean isOutdated() {
            return skipped != null;
        }

        private static Map<String, Integer> groupsOf(StudentRecord record) {
            Map<String, Integer> groups = new TreeMap<>();
            record.seats().forEach((module, seat) -> groups.put(module, seat.group()));
            return groups;
        }

        private static List<String> pinnedOf(StudentRecord record) {
            return record.seats().entrySet().stream()
                    .filter(seat -> seat.getValue().pinned())
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }
}
