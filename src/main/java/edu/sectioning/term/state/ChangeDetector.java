package edu.sectioning.term.state;

import edu.sectioning.domain.student.Enrolment;
import edu.sectioning.domain.student.Request;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.RequestChange;
import edu.sectioning.term.result.SeatDetail;
import edu.sectioning.term.revision.StudentField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares students before and after an operation, and works out their changes, history and new placements. */
final class ChangeDetector {
    private final Schedule before;
    private final TermState state;
    private final long version;
    private final boolean rescheduled;
    private final Map<Group, Boolean> retimed = new HashMap<>();
    private final Map<Group, List<SeatDetail>> groupDetails = new HashMap<>();
    private final List<StudentRecord> records = new ArrayList<>();
    private final List<Outcome.Step> steps = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    ChangeDetector(Schedule before, TermState state, long version) {
        this.before = before;
        this.state = state;
        this.version = version;
        this.rescheduled = !before.equals(state.schedule());
        if (rescheduled) {
            before.timetable().modules().stream()
                    .filter(module -> state.timetable().module(module.id()).isEmpty())
                    .forEach(module -> changes.add(Change.moduleRemoved(module.id())));
        }
    }

    /** Requests that the operation has left without a seat or without groups end here, whatever the operation was. */
    void compare(StudentRecord old, StudentRecord edited, Cause cause, boolean announced, List<RequestChange> noted) {
        if (!rescheduled && !announced && old.equals(edited)) {
            return;
        }
        StudentRecord now = edited.withRequests(edited.requestsStillOpen(state.groups()));
        List<RequestChange> requests = new ArrayList<>(noted);
        for (Request request : edited.requests()) {
            if (now.request(request.module()).isEmpty()) {
                requests.add(RequestChange.of(RequestChange.Kind.ENDED, request));
            }
        }
        Placement.Content content = Placement.content(state.schedule(), now);
        boolean send = announced || !old.seats().equals(now.seats()) || !content.equals(Placement.content(before, old));
        boolean changed = !old.student().equals(now.student()) || !old.ignored().equals(now.ignored());
        StudentRecord.Versions versions = now.versions();
        StudentRecord versioned = now.withVersions(new StudentRecord.Versions(
                changed ? version : versions.changedAt(),
                send ? version : versions.announcedAt(),
                send ? cause : versions.cause()));
        if (!versioned.equals(old)) {
            state.put(versioned);
            records.add(versioned);
        }
        if (send || changed) {
            step(
                    old,
                    versioned,
                    cause,
                    requests,
                    send ? new Placement(state.term(), now.id(), version, cause, content) : null);
        }
    }

    Outcome outcome() {
        return new Outcome(version, rescheduled ? state.schedule() : null, records, steps, changes);
    }

    private void step(
            StudentRecord old,
            StudentRecord now,
            Cause cause,
            List<RequestChange> requests,
            @Nullable Placement placement) {
        List<Change> own = Change.between(now.id(), old.seats(), now.seats());
        if (rescheduled) {
            now.student().groups(state.groups()).stream()
                    .filter(group -> old.sitsIn(group) && retimed.computeIfAbsent(group, before::isRetimed))
                    .forEach(group -> own.add(Change.retimed(now.id(), group)
                            .withPin(
                                    Change.isPinned(old.seat(group.module())),
                                    Change.isPinned(now.seat(group.module())))));
        }
        changes.addAll(
                now.withdrawn() && !old.withdrawn()
                        ? List.of(Change.studentRemoved(now.id())
                                .withPin(old.seats().values().stream().anyMatch(Seat::pinned), false))
                        : own);
        StudentEntry was = old.revisioned().values();
        StudentEntry is = now.revisioned().values();
        List<String> added =
                is.modules().stream().filter(module -> !was.takes(module)).toList();
        List<String> dropped =
                was.modules().stream().filter(module -> !is.takes(module)).toList();
        List<String> fields = Stream.of(StudentField.values())
                .filter(field -> field.differs(was, is))
                .map(StudentField::label)
                .toList();
        long forgotten = cause == Cause.MANUAL && now.revisioned().highestRevision() == 0 && was.equals(is)
                ? old.revisioned().highestRevision()
                : 0;
        steps.add(new Outcome.Step(
                now, cause, added, dropped, fields, own, details(old, now), requests, forgotten, placement));
    }

    private List<SeatDetail> details(StudentRecord old, StudentRecord now) {
        List<SeatDetail> details = new ArrayList<>(0);
        for (Enrolment enrolment : now.student().enrolments()) {
            details.addAll(SeatDetail.ofSeat(enrolment.module(), old.seat(enrolment.module()), enrolment.seat()));
            Group group = rescheduled ? enrolment.group(state.groups()) : null;
            if (group != null && old.sitsIn(group)) {
                details.addAll(groupDetails.computeIfAbsent(group, this::detailsOf));
            }
        }
        return details;
    }

    private List<SeatDetail> detailsOf(Group group) {
        return before.groups()
                .find(group.module(), group.number())
                .map(old -> SeatDetail.ofGroup(old, group, retimed.computeIfAbsent(group, before::isRetimed)))
                .orElse(List.of());
    }
}
