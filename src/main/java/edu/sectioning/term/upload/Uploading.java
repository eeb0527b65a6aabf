package edu.sectioning.term.upload;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.revision.CourseChanges;
import edu.sectioning.term.revision.Kept;
import edu.sectioning.term.revision.Revision;
import edu.sectioning.term.revision.RevisionMerge;
import edu.sectioning.term.revision.RevisionedStudent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.Eviction;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermLimits;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Applies a new timetable, new students or both. Every seat that still obeys the rules stays. */
public final class Uploading {
    private final Edit edit;
    private final TermState old;
    private final Upload upload;
    private final Revision revision;
    private final boolean newTimetable;
    private final Timetable timetable;
    private final UnaryOperator<RevisionedStudent> carryOver;
    private final Map<String, StudentChange> changes = new LinkedHashMap<>();
    private final SortedMap<String, StudentRecord> records = new TreeMap<>();
    private final List<Kept> kept = new ArrayList<>();

    public Uploading(Edit edit, Upload upload, UploadMode mode) {
        this.edit = edit;
        this.old = edit.state();
        this.upload = upload;
        this.revision = Revision.upload(mode.revision());
        this.newTimetable =
                old.schedule().changedAt() == 0 || !upload.timetable().hasSameContentAs(old.timetable());
        this.timetable = newTimetable ? upload.timetable() : old.timetable();
        this.carryOver = newTimetable ? new CourseChanges(old.timetable(), timetable)::apply : UnaryOperator.identity();
        old.records().forEach(record -> records.put(record.id(), record));
        if (upload.students() != null) {
            collectChanges(upload.students(), mode);
        }
        collectWishes();
    }

    /** An upload that is no merge also withdraws the students whom it leaves out. */
    private void collectChanges(List<StudentChange> students, UploadMode mode) {
        Set<StudentField> replaced = EnumSet.allOf(StudentField.class);
        replaced.removeAll(upload.untouched());
        students.forEach(change -> changes.put(
                change.id(),
                mode.merge()
                        ? change.onlyAdding()
                        : new StudentChange(change.values(), replaced, true, List.of(), List.of())));
        for (StudentRecord record : old.records()) {
            if (!mode.merge() && (!record.withdrawn() || mode.revision() > 0)) {
                changes.computeIfAbsent(record.id(), id -> StudentChange.of(StudentEntry.of(id, List.of())));
            }
        }
    }

    /** An unknown id is refused, since its wishes would otherwise be lost without a word. */
    private void collectWishes() {
        List<String> strangers = upload.wishes().stream()
                .map(StudentChange::id)
                .filter(id -> !records.containsKey(id) && !changes.containsKey(id))
                .toList();
        if (!strangers.isEmpty()) {
            throw new BadInput(Fault.of(UploadMessage.WISHES_OF_STRANGERS.with(Quote.list(strangers))));
        }
        for (StudentChange given : upload.wishes()) {
            changes.put(
                    given.id(),
                    WishMerge.apply(
                            given,
                            changes.get(given.id()),
                            old.getOrBlank(given.id()).revisioned().values()));
        }
    }

    /** Returns what was skipped because an event or a PATCH had set it. */
    public List<Kept> run() {
        if (old.schedule().changedAt() == 0) {
            Ids.newTermFault(old.term()).ifPresent(fault -> {
                throw new BadInput(Fault.of(fault));
            });
        }
        checkEnrolments();
        Set<String> changed = mergeStudents();
        StudentChecks.check(timetable, records.values());
        Schedule schedule = newTimetable
                ? old.schedule()
                        .changed(
                                Regrouping.groups(old, timetable, records.values(), upload.openFirst()), edit.version())
                : old.schedule();
        Set<Group> retimed = schedule.groups().all().stream()
                .filter(old.schedule()::isRetimed)
                .collect(Collectors.toSet());
        TermState state = new TermState(old.term(), schedule);
        records.values().forEach(record -> state.put(Eviction.legalPart(record, schedule, retimed)));
        Eviction.shrinkGroups(state);
        edit.replace(state, Cause.TIMETABLE);
        changed.forEach(id -> edit.put(state.get(id), Cause.ENROLMENT));
        new Admission(edit, old).run();
        return kept;
    }

    /** Counts before anything is kept, since a few megabytes that name large courses can stand for gigabytes. */
    private void checkEnrolments() {
        TermLimits limits = new TermLimits(old);
        long present = records.values().stream()
                .mapToLong(record -> TermLimits.estimate(record.revisioned().values(), timetable))
                .sum();
        if (limits.allowsEnrolments(present + upload.enrolments())) {
            return;
        }
        Set<String> ids = new LinkedHashSet<>(records.keySet());
        ids.addAll(changes.keySet());
        long enrolments = 0;
        for (String id : ids) {
            RevisionedStudent before = carryOver.apply(old.getOrBlank(id).revisioned());
            StudentChange change = changes.get(id);
            enrolments += TermLimits.count(
                    change == null ? before : new RevisionMerge(before, change, revision, timetable).after());
            limits.checkEnrolments(enrolments);
        }
    }

    /**
     * Returns the students whose data the upload changes. A student's courses are expanded only just before their
     * change is applied, so that the enrolments which the upload takes away are never all in memory.
     */
    private Set<String> mergeStudents() {
        records.replaceAll((id, record) -> changes.containsKey(id) ? record : carriedOver(record));
        Set<String> changed = new HashSet<>();
        changes.forEach((id, change) -> {
            StudentRecord record = old.find(id).map(this::carriedOver).orElseGet(() -> StudentRecord.blank(id));
            RevisionMerge merge = new RevisionMerge(record.revisioned(), change, revision, timetable);
            records.put(id, record.updatedTo(merge.after(), timetable, edit.version()));
            kept.addAll(merge.kept());
            if (!merge.after().values().equals(record.revisioned().values())) {
                changed.add(id);
            }
        });
        // A withdrawn student must not keep a cohort from being deleted.
        records.replaceAll((id, record) -> record.withdrawn() && StudentChecks.missingCohort(timetable, record) != null
                ? record.updatedTo(record.revisioned().withoutCohort(), timetable, edit.version())
                : record);
        return changed;
    }

    private StudentRecord carriedOver(StudentRecord record) {
        return newTimetable
                ? record.updatedTo(carryOver.apply(record.revisioned()), timetable, edit.version())
                : record;
    }
}
