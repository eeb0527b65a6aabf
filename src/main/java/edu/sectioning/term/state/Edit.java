package edu.sectioning.term.state;

import edu.sectioning.domain.goals.Seating;
import edu.sectioning.domain.student.Enrolment;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.result.RequestChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** One operation on a term while it is under way. It records what it touches, so that it can be reported or undone. */
public final class Edit {
    private final long version;
    private final TermState original;
    private TermState state;
    private final Map<String, Optional<StudentRecord>> touched = new LinkedHashMap<>();
    private final Map<String, Cause> causes = new HashMap<>();
    private final Set<String> announced = new HashSet<>();
    private final Set<String> dueLists = new TreeSet<>();
    private final Map<String, Set<Group>> freed = new HashMap<>();
    private final Set<String> dueRequests = new HashSet<>();
    private final Map<String, List<RequestChange>> requestChanges = new HashMap<>();
    private Cause defaultCause = Cause.ENROLMENT;

    public Edit(TermState state, long version) {
        this.original = state;
        this.state = state;
        this.version = version;
    }

    public long version() {
        return version;
    }

    public TermState state() {
        return state;
    }

    public TermState original() {
        return original;
    }

    /** Goes on with a new state, in which every waiting list is due. It must come before any {@link #put}. */
    public void replace(TermState replacement, Cause cause) {
        state = replacement;
        defaultCause = cause;
        state.timetable().modules().forEach(module -> dueLists.add(module.id()));
        dueRequests.addAll(dueLists);
    }

    /** The first cause that is given for a student is the one in their placement, but a shifted seat counts for more than a freed one. */
    public void put(StudentRecord record, Cause cause) {
        causes.merge(
                record.id(),
                cause,
                (first, later) -> first == Cause.WAITLIST && later == Cause.MAKE_ROOM ? later : first);
        record.requests().forEach(request -> dueRequests.add(request.module()));
        changing(record.id(), record, () -> state.put(record));
    }

    public void remove(String id) {
        changing(id, StudentRecord.blank(id), () -> state.remove(id));
    }

    private void changing(String id, StudentRecord after, Runnable change) {
        touched.putIfAbsent(id, original.find(id));
        Seating seating = state.seating();
        StudentRecord before = state.getOrBlank(id);
        addChangedSeats(before, after);
        addChangedSeats(after, before);
        List<Group> full = before.student().groups(state.groups());
        full.removeIf(seating::hasRoom);
        change.run();
        full.stream()
                .filter(seating::hasRoom)
                .forEach(group -> freed.computeIfAbsent(group.module(), module -> new HashSet<>())
                        .add(group));
    }

    private void addChangedSeats(StudentRecord one, StudentRecord other) {
        for (Enrolment enrolment : one.student().enrolments()) {
            if (enrolment.seat() != null && !enrolment.seat().equals(other.seat(enrolment.module()))) {
                dueRequests.add(enrolment.module());
            }
        }
    }

    /** Adds what happened to one of the student's requests to their history. */
    public void note(String id, RequestChange change) {
        requestChanges.computeIfAbsent(id, key -> new ArrayList<>()).add(change);
    }

    /** The modules in which a request may have become possible: a seat there has changed, or a student who has a request there. */
    public Set<String> dueRequests() {
        return dueRequests;
    }

    /** Sends the student a placement even if it equals their last one. */
    public void announce(String id) {
        announced.add(id);
    }

    /** The modules whose waiting lists are to be served from any free seat, since somebody on them may fit now. */
    public Set<String> dueLists() {
        return dueLists;
    }

    /** By module, the groups that were full and have gained room since its waiting list was last served. */
    Map<String, Set<Group>> freed() {
        return freed;
    }

    /** Returns the original state as it was before this edit. */
    public TermState undo() {
        if (!replaced()) {
            touched.forEach((id, record) -> record.ifPresentOrElse(original::put, () -> original.remove(id)));
        }
        return original;
    }

    /** Marks the changed records with this version. The result is empty if nothing has changed. */
    public Optional<Outcome> finish() {
        ChangeDetector detector = new ChangeDetector(original.schedule(), state, version);
        List<StudentRecord> records = replaced()
                ? List.copyOf(state.records())
                : touched.keySet().stream()
                        .flatMap(id -> state.find(id).stream())
                        .toList();
        for (StudentRecord record : records) {
            String id = record.id();
            StudentRecord before = touched.getOrDefault(id, original.find(id)).orElseGet(() -> StudentRecord.blank(id));
            detector.compare(
                    before,
                    record,
                    causes.getOrDefault(id, defaultCause),
                    announced.contains(id),
                    requestChanges.getOrDefault(id, List.of()));
        }
        Outcome outcome = detector.outcome();
        boolean removed = records.size() < touched.size();
        boolean changed =
                removed || outcome.schedule() != null || !outcome.records().isEmpty();
        return changed ? Optional.of(outcome) : Optional.empty();
    }

    private boolean replaced() {
        return !state.equals(original);
    }
}
