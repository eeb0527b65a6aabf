package edu.sectioning.term.request;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.OneGroup;
import edu.sectioning.domain.student.Request;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.RequestChange;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes and withdraws a student's request. The student keeps their seat until it is granted. */
public final class Requesting {
    private Requesting() {}

    /**
     * Groups that rank below the student's own are left out, so repeating a request that was granted changes nothing. A
     * request that is only narrowed or reordered keeps its age.
     */
    public static void make(Edit edit, String student, String module, List<Integer> numbers) {
        TermState state = edit.state();
        StudentRecord record = state.get(student);
        Module known = module(state, module);
        Seat seat = seat(record, module);
        requireKnown(state.groups(), module, numbers);
        Refusal.throwIfAny(state.rules().changeBreaches(record.student(), known, seat));
        List<Integer> better =
                numbers.stream().takeWhile(number -> number != seat.group()).toList();
        if (better.isEmpty()) {
            withdraw(edit, student, module);
            return;
        }
        requireOneFits(state, record, module, better);
        long madeAt = record.request(module)
                .filter(earlier -> earlier.groups().containsAll(better))
                .map(Request::madeAt)
                .orElse(edit.version());
        put(edit, record, new Request(module, better, madeAt));
    }

    /** Only a further group is checked against the rules. A request may be narrowed or reordered even while it cannot be granted. */
    public static void edit(Edit edit, String student, String module, RequestEdit step) {
        StudentRecord record = edit.state().get(student);
        List<Integer> asked = record.request(module).map(Request::groups).orElse(List.of());
        List<Integer> edited = step.applyTo(asked, seat(record, module).group());
        if (edited.isEmpty()) {
            withdraw(edit, student, module);
        } else if (!asked.containsAll(edited)) {
            make(edit, student, module, edited);
        } else if (!edited.equals(asked)) {
            put(
                    edit,
                    record,
                    new Request(
                            module, edited, record.request(module).orElseThrow().madeAt()));
        }
    }

    /** It is no error if none is open, since the request may have been granted a moment ago. */
    public static void withdraw(Edit edit, String student, String module) {
        StudentRecord record = edit.state().get(student);
        module(edit.state(), module);
        record.request(module).ifPresent(request -> {
            edit.put(record.withoutRequest(module), Cause.REQUEST);
            edit.note(student, RequestChange.of(RequestChange.Kind.WITHDRAWN, request));
        });
    }

    private static void put(Edit edit, StudentRecord record, Request request) {
        edit.put(record.withRequest(request), Cause.REQUEST);
        edit.note(record.id(), RequestChange.of(RequestChange.Kind.MADE, request));
    }

    private static Seat seat(StudentRecord record, String module) {
        Seat seat = record.seat(module);
        if (seat == null) {
            throw Refusal.of(List.of(Breach.of(
                    OneGroup.NAME, record.student(), TermMessage.NO_SEAT_TO_CHANGE.with(record.id(), module), module)));
        }
        return seat;
    }

    private static Module module(TermState state, String id) {
        return state.timetable()
                .module(id)
                .orElseThrow(() -> new Missing(state.timetable().unknownModule(id)));
    }

    private static void requireKnown(Groups groups, String module, List<Integer> numbers) {
        List<Integer> open = groups.of(module).stream().map(Group::number).toList();
        Faults faults = new Faults();
        Set<Integer> seen = new HashSet<>();
        if (numbers.isEmpty()) {
            faults.add(TermMessage.REQUEST_WITHOUT_GROUPS.with(module, open), Fault.Path.ROOT.then("groups"));
        }
        for (int i = 0; i < numbers.size(); i++) {
            int number = numbers.get(i);
            Fault.Path path = Fault.Path.ROOT.then("groups").then(i);
            if (groups.find(module, number).isEmpty()) {
                faults.add(TermMessage.MOVE_TO_UNKNOWN_GROUP.with(module, number, open), path);
            } else if (!seen.add(number)) {
                faults.add(TermMessage.GROUP_REQUESTED_TWICE.with(number), path);
            }
        }
        faults.throwIfAny();
    }

    private static void requireOneFits(TermState state, StudentRecord record, String module, List<Integer> numbers) {
        List<Breach> all = new ArrayList<>();
        for (int number : numbers) {
            List<Breach> breaches = state.rules()
                    .breachesInstead(
                            record.student(),
                            state.groups(),
                            List.of(state.groups().get(module, number)));
            if (breaches.isEmpty()) {
                return;
            }
            all.addAll(breaches);
        }
        throw Refusal.of(all);
    }
}
