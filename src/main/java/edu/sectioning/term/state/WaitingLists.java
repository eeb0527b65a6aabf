package edu.sectioning.term.state;

import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.student.Seniority;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.placement.Placer;
import edu.sectioning.placement.explain.Reasons;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Gives freed seats to the students who wait, by seniority. It moves nobody, except that {@code makeRoom} lets a try shift
 * the waiting student's own seats.
 */
public final class WaitingLists {
    private final Edit edit;
    private final TermState state;
    private final boolean mayShift;

    /** The due modules in which any free seat may now fit somebody. */
    private final Set<String> wholeLists = new HashSet<>();
    /** Modules that have gained room since their own students were last looked at. */
    private final NavigableSet<String> roomier = new TreeSet<>();

    /** By module, those whose try is due again although the module itself has gained no room. */
    private final NavigableMap<String, NavigableSet<Seniority>> retries = new TreeMap<>();

    private WaitingLists(Edit edit) {
        this.edit = edit;
        this.state = edit.state();
        this.mayShift = Reasons.ownSeatsMayShift(state.timetable());
    }

    /** Tries the waiting list of every module in {@link Edit#dueLists} or {@link Edit#freed}, until none is due. */
    public static void serve(Edit edit) {
        if (!edit.dueLists().isEmpty() || !edit.freed().isEmpty()) {
            new WaitingLists(edit).run();
        }
    }

    /** Whether a student who has no seat in the module has a position on its list, since freed seats could help them. */
    public static boolean holdsPlace(Schedule schedule, Student student, String module) {
        return schedule.published()
                && Reasons.freedSeatsCouldHelp(schedule.rules(), schedule.groups(), student, module);
    }

    /** Seats a waiting student by shifting their own other seats, if the term allows that and it works. */
    public static boolean shiftToSeat(Edit edit, String student, String module) {
        TermState state = edit.state();
        StudentRecord record = state.get(student);
        if (!Reasons.ownSeatsMayShift(state.timetable())
                || !Placer.hasFreeSeat(state.rules(), state.seating(), record.student(), module)
                || !state.holdsPlace(student, module)) {
            return false;
        }
        StudentRecord shifted = state.placedShifting(record, module);
        if (shifted.isSeatedIn(module)) {
            edit.put(shifted, Cause.MAKE_ROOM);
        }
        return shifted.isSeatedIn(module);
    }

    /** A freed seat goes to its module's own list before anybody shifts into it. Only a seat given makes more work, so this ends. */
    private void run() {
        Set<String> due = new TreeSet<>();
        addDue(due);
        while (!due.isEmpty() || !roomier.isEmpty() || !retries.isEmpty()) {
            if (!due.isEmpty()) {
                String module = next(due);
                due.remove(module);
                retries.remove(module);
                serve(module, state.waiting(module), takeOffered(module));
                if (mayShift) {
                    roomier.add(module);
                }
            } else if (!roomier.isEmpty()) {
                retryThoseIn(Objects.requireNonNull(roomier.pollFirst()));
            } else {
                String module = next(retries.keySet());
                serve(
                        module,
                        Objects.requireNonNull(retries.remove(module)),
                        state.groups().of(module));
            }
            addDue(due);
        }
    }

    private void addDue(Set<String> due) {
        due.addAll(edit.freed().keySet());
        due.addAll(edit.dueLists());
        wholeLists.addAll(edit.dueLists());
        edit.dueLists().clear();
    }

    /**
     * The groups whose room makes the module's list worth serving. Nobody who waits could use a seat that was free
     * before, so a list that is due only for its freed seats is done once those are taken, however long it is.
     */
    private Collection<Group> takeOffered(String module) {
        Set<Group> freed = edit.freed().remove(module);
        return wholeLists.remove(module) || freed == null || mayShift
                ? state.groups().of(module)
                : freed;
    }

    /** A lecture goes before its lab, or a senior who needs both would be passed over for the lab. */
    private String next(Set<String> due) {
        return due.stream()
                .filter(id -> LinkRule.requiredModules(state.groups(), id).noneMatch(due::contains))
                .findFirst()
                .orElse(due.iterator().next());
    }

    private void serve(String module, NavigableSet<Seniority> list, Collection<Group> offered) {
        Seniority next = list.isEmpty() || state.rules().isClosed(state.timetable(), module) ? null : list.first();
        while (next != null && offered.stream().anyMatch(state.seating()::hasRoom)) {
            if (seat(next.student(), module)) {
                followUp(state.get(next.student()).student(), module);
            }
            next = list.higher(next);
        }
    }

    private boolean seat(String student, String module) {
        StudentRecord tried = state.placedBeside(state.get(student), List.of(module));
        if (tried.isSeatedIn(module)) {
            edit.put(tried, Cause.WAITLIST);
            return true;
        }
        return shiftToSeat(edit, student, module);
    }

    /** The new seat may be one that other groups require: those of a module that they wait for, or that they could shift to. */
    private void followUp(Student student, String seated) {
        student.waitingFor().stream()
                .filter(other -> LinkRule.requiredModules(state.groups(), other).anyMatch(seated::equals))
                .forEach(edit.dueLists()::add);
        if (mayShift) {
            retry(student);
        }
    }

    /** Whoever sits in the module may now be able to shift within it, and so make way for a module that they wait for. */
    private void retryThoseIn(String module) {
        List<Group> groups = state.groups().of(module);
        if (groups.size() > 1 && hasRoom(module)) {
            groups.stream()
                    .flatMap(group -> state.seating().roster(group).stream())
                    .forEach(id -> state.seating().student(id).ifPresent(this::retry));
        }
    }

    private void retry(Student student) {
        for (String module : student.waitingFor()) {
            if (hasRoom(module) && state.holdsPlace(student.id(), module)) {
                retries.computeIfAbsent(module, key -> new TreeSet<>())
                        .add(Seniority.of(state.term(), student, module));
            }
        }
    }

    private boolean hasRoom(String module) {
        return state.groups().of(module).stream().anyMatch(state.seating()::hasRoom);
    }
}
