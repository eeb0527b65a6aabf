package edu.sectioning.term.takeover;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.revision.Revision;
import edu.sectioning.term.revision.RevisionedStudent;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fills a new term from another. The copy mails nobody and has no window for self-service until the office says so. */
public final class Copying {

    private Copying() {}

    public static void run(Edit edit, Snapshot source, CopyOrder order) {
        if (edit.state().schedule().changedAt() != 0) {
            throw new Refusal("new term", TakeoverMessage.TERM_EXISTS.with(order.to()));
        }
        Timetable timetable = timetable(source.timetable(), order);
        edit.replace(new TermState(order.to(), schedule(source, timetable, order, edit.version())), Cause.MANUAL);
        if (order.students()) {
            source.students().forEach(record -> edit.put(student(record, timetable), Cause.MANUAL));
        }
    }

    /** Without students no module is under way, so none stays frozen. */
    private static Timetable timetable(Timetable source, CopyOrder order) {
        Settings settings =
                source.settings().withSelfService(SelfService.CLOSED).withNotify(false);
        return new Timetable(
                order.name() == null ? settings : settings.withName(order.name()),
                order.students()
                        ? source.modules()
                        : source.modules().stream().map(Module::thawed).toList(),
                source.cohorts());
    }

    private static Schedule schedule(Snapshot source, Timetable timetable, CopyOrder order, long version) {
        if (!order.students() || !source.schedule().published()) {
            return Schedule.EMPTY.changed(Groups.none(timetable), version);
        }
        List<Group> groups = source.groups().all().stream()
                .map(group -> new Group(
                        group.number(), timetable.subSlots().get(group.subSlot().index())))
                .toList();
        return new Schedule(new Groups(timetable, groups), source.schedule().lastNumbers(), version, version);
    }

    /** Revisions count the events of the source, so they stay behind, as do the requests that its window allowed. */
    private static StudentRecord student(StudentRecord source, Timetable timetable) {
        return StudentRecord.of(
                timetable,
                new RevisionedStudent(source.revisioned().values(), Map.of(), Map.of(), Revision.NONE, 0),
                Stream.concat(source.student().enrolments().stream(), source.ignored().stream())
                        .toList(),
                source.exact(),
                StudentRecord.blank(source.id()).versions());
    }
}
