package edu.sectioning.term.enrol;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.rules.OneGroup;
import edu.sectioning.domain.student.Preferences;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.revision.Revision;
import edu.sectioning.term.revision.RevisionMerge;
import edu.sectioning.term.revision.RevisionedStudent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermLimits;
import edu.sectioning.term.state.TermState;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Applies a late enrolment or a change: one student is placed, and nobody else moves. */
public final class Enrolling {
    private static final Set<StudentField> PREFERENCES = Set.of(StudentField.WISHES, StudentField.AVOIDS);

    private Enrolling() {}

    public static void enrol(Edit edit, StudentChange change, Revision revision) {
        boolean onlyWishes = !change.wholeList()
                && change.add().isEmpty()
                && change.drop().isEmpty()
                && !change.fields().isEmpty()
                && PREFERENCES.containsAll(change.fields());
        apply(edit, change, revision, Cause.ENROLMENT, !onlyWishes);
    }

    /**
     * Sets the wishes and avoided times of a student whom the term knows, which moves no seat. A field that stays as it is
     * keeps its revision, so that later uploads can still set it.
     */
    public static void wish(Edit edit, String student, UnaryOperator<Preferences> update) {
        StudentDetails details = edit.state().get(student).student().details();
        StudentChange change = differences(details, details.with(update.apply(Preferences.of(details))));
        apply(edit, change, Revision.patch(), Cause.ENROLMENT, false);
    }

    /** Adds to a student's waivers and moves no seat. A module that the student waits for may fit afterwards. */
    public static void waive(Edit edit, String student, List<String> modules) {
        StudentRecord record = edit.state().get(student);
        StudentDetails details = record.student().details();
        Refusal.throwIfAny(modules.stream()
                .flatMap(module -> OneGroup.breach(record.student(), module).stream())
                .toList());
        List<String> waived = Stream.concat(details.overlapWaivers().stream(), modules.stream())
                .distinct()
                .toList();
        apply(
                edit,
                differences(details, details.withWaiversAndExemptions(waived, details.exempt())),
                Revision.patch(),
                Cause.MANUAL,
                false);
        edit.dueLists().addAll(record.waitingFor());
    }

    /** Lets the next event of any revision through. No value and no seat changes. */
    public static void forgetRevisions(Edit edit, String student) {
        StudentRecord record = edit.state().get(student);
        if (record.revisioned().highestRevision() > 0) {
            RevisionedStudent forgotten = record.revisioned().withoutRevisions();
            edit.put(record.updatedTo(forgotten, edit.state().timetable(), edit.version()), Cause.MANUAL);
            edit.announce(student);
        }
    }

    private static StudentChange differences(StudentDetails before, StudentDetails after) {
        StudentEntry was = new StudentEntry(before, List.of(), List.of());
        StudentEntry is = new StudentEntry(after, List.of(), List.of());
        Set<StudentField> fields = EnumSet.allOf(StudentField.class);
        fields.removeIf(field -> !field.differs(was, is));
        return new StudentChange(is, fields, false, List.of(), List.of());
    }

    private static void apply(Edit edit, StudentChange change, Revision revision, Cause cause, boolean place) {
        TermState state = edit.state();
        StudentRecord old = state.getOrBlank(change.id());
        RevisionedStudent merged = new RevisionMerge(old.revisioned(), change, revision, state.timetable()).after();
        boolean isEvent = revision.source() == Revision.Source.EVENT;
        if (isEvent && merged.equals(old.revisioned())) {
            return;
        }
        String cohort = change.fields().contains(StudentField.COHORT)
                ? change.values().details().cohort()
                : null;
        if (cohort != null && state.timetable().cohort(cohort).isEmpty()) {
            throw new BadInput(Fault.at(TermMessage.UNKNOWN_COHORT.with(cohort), "cohort"));
        }
        StudentRecord record = old.updatedTo(merged, state.timetable(), edit.version());
        if (change.values().details().hasDates()
                && !state.timetable().settings().hasFirstMonday()) {
            throw new BadInput(Fault.at(TermMessage.DATES_WITHOUT_FIRST_MONDAY.with(change.id())));
        }
        new TermLimits(state).checkChange(old, record);
        edit.put(place && state.schedule().published() ? state.placed(record) : record, cause);
        if (isEvent || !merged.values().equals(old.revisioned().values())) {
            edit.announce(change.id());
        }
    }
}
