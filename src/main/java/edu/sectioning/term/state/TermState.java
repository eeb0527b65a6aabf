package edu.sectioning.term.state;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.goals.Seating;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Seniority;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.Placed;
import edu.sectioning.placement.Placer;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.TermMessage;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The students of a term under one schedule, with the seating and the waiting lists kept in step. */
public final class TermState {
    private final String term;
    private final Schedule schedule;
    private final Seating seating;
    private final RequestIndex requests;
    private final SortedMap<String, StudentRecord> records = new TreeMap<>();
    private final Map<String, NavigableSet<Seniority>> waiting = new HashMap<>();

    /** By student, the modules on whose lists they have a position. An entry is made when first needed, and goes when they change. */
    private final Map<String, List<String>> places = new HashMap<>();

    private int enrolled;
    private long enrolments;

    public TermState(String term, Schedule schedule) {
        this.term = term;
        this.schedule = schedule;
        this.seating = new Seating(schedule.groups(), Goals.STANDARD);
        this.requests = new RequestIndex(schedule);
    }

    public String term() {
        return term;
    }

    public Schedule schedule() {
        return schedule;
    }

    public RuleBook rules() {
        return schedule.rules();
    }

    public Groups groups() {
        return schedule.groups();
    }

    public Timetable timetable() {
        return schedule.timetable();
    }

    public Seating seating() {
        return seating;
    }

    public RequestIndex requests() {
        return requests;
    }

    /** How many students are not withdrawn. */
    public int enrolled() {
        return enrolled;
    }

    /** The number of enrolments, as {@link TermLimits} counts them. */
    long enrolments() {
        return enrolments;
    }

    /** All records by id, including those of withdrawn students. */
    public Collection<StudentRecord> records() {
        return Collections.unmodifiableCollection(records.values());
    }

    public Optional<StudentRecord> find(String id) {
        return Optional.ofNullable(records.get(id));
    }

    public StudentRecord get(String id) {
        return find(id).orElseThrow(() -> new Missing(TermMessage.NO_STUDENT.with(term, id)));
    }

    public StudentRecord getOrBlank(String id) {
        return find(id).orElseGet(() -> StudentRecord.blank(id));
    }

    /** The module's waiting list, seniors first. There is none before the baseline. */
    public NavigableSet<Seniority> waiting(String module) {
        return waiting.getOrDefault(module, Collections.emptyNavigableSet());
    }

    public void put(StudentRecord record) {
        StudentRecord old = records.get(record.id());
        enrolments += TermLimits.count(record.revisioned());
        if (old != null && old.student().equals(record.student()) && old.withdrawn() == record.withdrawn()) {
            enrolments -= TermLimits.count(old.revisioned());
            records.put(record.id(), record);
            requests.put(record);
            return;
        }
        remove(record.id());
        records.put(record.id(), record);
        seating.put(record.student());
        requests.put(record);
        enrolled += record.withdrawn() ? 0 : 1;
        for (String module : queuesOf(record)) {
            waiting.computeIfAbsent(module, key -> new TreeSet<>()).add(Seniority.of(term, record.student(), module));
        }
    }

    void remove(String id) {
        StudentRecord record = records.remove(id);
        if (record == null) {
            return;
        }
        seating.remove(id);
        places.remove(id);
        requests.remove(id);
        enrolled -= record.withdrawn() ? 0 : 1;
        enrolments -= TermLimits.count(record.revisioned());
        for (String module : queuesOf(record)) {
            waiting(module).remove(Seniority.of(term, record.student(), module));
            waiting.remove(module, Set.of());
        }
    }

    private List<String> queuesOf(StudentRecord record) {
        return schedule.published() ? record.waitingFor() : List.of();
    }

    /** Returns the record with all its modules placed together. The state does not change. */
    public StudentRecord placed(StudentRecord record) {
        return placed(record, module -> true);
    }

    /** As above, but only the {@code tried} modules get a new seat. */
    public StudentRecord placed(StudentRecord record, Predicate<String> tried) {
        return record.placed(without(record, () -> Placer.place(rules(), seating, record.student(), tried)));
    }

    /** Returns the record with a seat in the module if shifting its other seats gives one. The state does not change. */
    StudentRecord placedShifting(StudentRecord record, String module) {
        Placed placed = without(record, () -> Placer.placeShifting(rules(), seating, record.student(), module));
        return record.placed(new Placed(placed.student(), placed.exact() && record.exact()));
    }

    private Placed without(StudentRecord record, Supplier<Placed> search) {
        StudentRecord present = records.get(record.id());
        seating.remove(record.id());
        try {
            return search.get();
        } finally {
            if (present != null) {
                seating.put(present.student());
            }
        }
    }

    /** Returns the record with those of the modules that fit beside its seats. The state does not change. */
    public StudentRecord placedBeside(StudentRecord record, Collection<String> modules) {
        Placed placed = Placer.placeBeside(rules(), seating, record.student(), modules);
        return placed.student().equals(record.student())
                ? record
                : record.placed(new Placed(placed.student(), placed.exact() && record.exact()));
    }

    /** Whether the student waits for the module, and freed seats could help them. */
    boolean holdsPlace(String id, String module) {
        return places.computeIfAbsent(
                        id,
                        key -> queuesOf(get(id)).stream()
                                .filter(waited -> WaitingLists.holdsPlace(schedule, get(id).student(), waited))
                                .toList())
                .contains(module);
    }

    /** A position counts only those ahead who have one themselves. */
    public PlacementWithPositions placementOf(StudentRecord record) {
        Map<String, Integer> ranks = new HashMap<>();
        Map<String, Integer> positions = new HashMap<>();
        for (String module : queuesOf(record)) {
            Set<Seniority> seniors = waiting(module).headSet(Seniority.of(term, record.student(), module), false);
            ranks.put(module, 1 + seniors.size());
            if (WaitingLists.holdsPlace(schedule, record.student(), module)) {
                long ahead = seniors.stream()
                        .filter(senior -> holdsPlace(senior.student(), module))
                        .count();
                positions.put(module, 1 + (int) ahead);
            }
        }
        return new PlacementWithPositions(Placement.of(term, schedule, record), ranks, positions);
    }

    public Snapshot snapshot(long version) {
        Map<Group, Integer> sizes = new HashMap<>();
        Map<Group, Integer> seatsTaken = new HashMap<>();
        for (Group group : groups().all()) {
            sizes.put(group, seating.size(group));
            seatsTaken.put(group, seating.seated(group));
        }
        List<StudentRecord> students =
                records.values().stream().filter(record -> !record.withdrawn()).toList();
        return new Snapshot(term, version, schedule, students, sizes, seatsTaken, seating.score());
    }
}
