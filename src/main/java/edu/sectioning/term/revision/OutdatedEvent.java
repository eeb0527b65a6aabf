package edu.sectioning.term.revision;

import edu.sectioning.domain.timetable.Timetable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The parts of an event that differ from what stands, and are skipped because a newer write has set them.
 *
 * @param standing the highest of the revisions that stand in its way
 * @param add the modules that it would have added
 * @param drop the modules that it would have dropped
 * @param fields the names of the fields that it would have changed
 */
public record OutdatedEvent(long revision, long standing, List<String> add, List<String> drop, List<String> fields) {
    /** Empty for an event that is applied whole, and for a harmless repeat. The usual event, the newest, is not merged. */
    public static Optional<OutdatedEvent> of(
            RevisionedStudent student, StudentChange change, long revision, Timetable timetable) {
        if (revision > student.highestRevision()) {
            return Optional.empty();
        }
        RevisionMerge merge = new RevisionMerge(student, change, Revision.event(revision), timetable);
        // Without a higher revision in its way, it repeats an event that the office has since corrected.
        if (merge.kept().isEmpty() || merge.standing() <= revision) {
            return Optional.empty();
        }
        List<String> modules = merge.kept().stream()
                .map(Kept::module)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        return Optional.of(new OutdatedEvent(
                revision,
                merge.standing(),
                modules.stream()
                        .filter(module -> !student.values().takes(module))
                        .toList(),
                modules.stream().filter(student.values()::takes).toList(),
                merge.kept().stream().map(Kept::field).filter(Objects::nonNull).toList()));
    }
}
