package edu.sectioning.term.publish;

import edu.sectioning.domain.goals.Regret;
import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.solver.Solution;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A solve's answer before it is published.
 *
 * @param version the version of the term that the solve began at
 * @param students the students as the solve saw them, with its seats, by id
 * @param changes how those seats differ from the ones published at that version
 */
public record Draft(
        String term, long version, Schedule schedule, Map<String, StudentRecord> students, List<Change> changes) {

    /** A group that stays in its sub-slot keeps its number, and a seat that stays in its group keeps its pin. */
    public static Draft of(Snapshot base, Solution solution) {
        Groups before = base.groups();
        Assignment solved = solution.assignment();
        List<SubSlot> open = solved.groups().all().stream().map(Group::subSlot).toList();
        List<Group> staying =
                open.stream().flatMap(subSlot -> before.in(subSlot).stream()).toList();
        List<SubSlot> opening =
                open.stream().filter(subSlot -> before.in(subSlot).isEmpty()).toList();
        Groups groups = base.schedule().numbering(base.timetable(), staying, opening);
        Map<String, StudentRecord> records = new LinkedHashMap<>();
        List<Change> changes = new ArrayList<>();
        for (Student student : solved.students()) {
            StudentRecord record = base.student(student.id()).orElseThrow();
            Map<String, Seat> seats = student.seats();
            seats.replaceAll((module, seat) -> seat.renumbered(
                    groups.in(solved.groups().get(module, seat.group()).subSlot())
                            .orElseThrow()));
            records.put(record.id(), record.seated(seats));
            changes.addAll(Change.between(record.id(), record.seats(), seats));
        }
        Schedule schedule = base.schedule().published(groups, base.version());
        return new Draft(base.term(), base.version(), schedule, records, changes);
    }

    /** Whether the timetable has changed or another solve was published since. If so, the draft cannot be published. */
    public boolean isOutdatedBy(Schedule now) {
        return hasOtherTimetableThan(now) || now.publishedAt() > version;
    }

    /**
     * No solve reads the name or the settings for making room, self-service and mail, so these may change while a draft is
     * open. A change that was taken back does not count either.
     */
    boolean hasOtherTimetableThan(Schedule now) {
        Timetable solved = schedule.timetable();
        Settings current = now.timetable().settings();
        return now.changedAt() > version
                && (!solved.with(solved.settings()
                                        .withMakeRoom(current.makeRoom())
                                        .withSelfService(current.selfService())
                                        .withName(current.name())
                                        .withLanguage(current.language())
                                        .withNotify(current.notifies()))
                                .hasSameContentAs(now.timetable())
                        || !schedule.groups().all().stream().allMatch(group -> keepsItsNumber(group, now)));
    }

    /** A timetable that was changed and changed back may have used numbers up. */
    private static boolean keepsItsNumber(Group drafted, Schedule now) {
        return drafted.number() > now.lastNumbers().getOrDefault(drafted.module(), 0)
                || now.groups()
                        .find(drafted.module(), drafted.number())
                        .filter(open ->
                                open.subSlot().index() == drafted.subSlot().index())
                        .isPresent();
    }

    /** How many of its seats in modules with a wish are first choices, second choices and so on. */
    public List<Integer> choices() {
        return Regret.choices(new Assignment(
                schedule.groups(),
                students.values().stream().map(StudentRecord::student).toList()));
    }

    /** Returns the draft as a term to read, with its sizes and score counted anew. */
    public Snapshot result() {
        TermState state = new TermState(term, schedule);
        students.values().forEach(state::put);
        return state.snapshot(version);
    }

    /** Returns the draft's changes as they would apply to the term as it is {@code now}. */
    public List<Change> changesAgainst(Snapshot now) {
        List<Change> open = new ArrayList<>();
        for (Change change : changes) {
            String module = Objects.requireNonNull(change.module());
            now.student(Objects.requireNonNull(change.student()))
                    .filter(record -> record.student().takes(module))
                    .map(record -> Change.ofSeat(record.id(), module, Change.number(record.seat(module)), change.to()))
                    .filter(current -> !Objects.equals(current.from(), current.to()))
                    .ifPresent(open::add);
        }
        return open;
    }

    /** Returns the draft's changes that did not come about in the state that publishing it has left. */
    public List<Change> skippedIn(TermState state) {
        return changes.stream().filter(change -> isSkipped(change, state)).toList();
    }

    private static boolean isSkipped(Change change, TermState state) {
        String module = Objects.requireNonNull(change.module());
        return state.find(Objects.requireNonNull(change.student()))
                .filter(record -> !Objects.equals(Change.number(record.seat(module)), change.to()))
                .isPresent();
    }
}
