package edu.sectioning.term;

import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Preferences;
import edu.sectioning.term.enrol.Enrolling;
import edu.sectioning.term.move.Moved;
import edu.sectioning.term.move.Moving;
import edu.sectioning.term.move.OwnMoves;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.publish.Published;
import edu.sectioning.term.publish.Publishing;
import edu.sectioning.term.request.RequestEdit;
import edu.sectioning.term.request.Requesting;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.revision.Kept;
import edu.sectioning.term.revision.Revision;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.room.MakingRoom;
import edu.sectioning.term.room.RoomPlan;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.PlacementWithPositions;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import edu.sectioning.term.takeover.CopyOrder;
import edu.sectioning.term.takeover.Copying;
import edu.sectioning.term.takeover.GivenAssignment;
import edu.sectioning.term.takeover.TakenOver;
import edu.sectioning.term.takeover.TakingOver;
import edu.sectioning.term.undo.PastWrite;
import edu.sectioning.term.undo.Skipped;
import edu.sectioning.term.undo.Undoing;
import edu.sectioning.term.undo.Undone;
import edu.sectioning.term.upload.Removals;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import edu.sectioning.term.upload.Uploaded;
import edu.sectioning.term.upload.Uploading;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * A term's live state. Each operation is applied whole or leaves no trace, and those since the last {@link #commit} can
 * be rolled back together. Only one thread may use it at a time.
 */
public final class Sectioning extends TermQueries {

    public Sectioning(String term, long version, Schedule schedule) {
        super(new UnitOfWork(new TermState(term, schedule), version));
    }

    /** Loads records that are already stored, up to this version. */
    public void catchUp(Collection<StudentRecord> records, long storedVersion) {
        work.catchUp(records, storedVersion);
    }

    /** The core has no clock. Its caller sets the time before a write, since no request is granted after the window for changes. */
    public void setTime(Instant time) {
        work.setTime(time);
    }

    public Instant time() {
        return work.time();
    }

    /** Applies an event, and returns whether it changed anything. */
    public boolean applyEvent(StudentChange change, long revision) {
        return work.apply(edit -> Enrolling.enrol(edit, change, Revision.event(revision)))
                .isPresent();
    }

    /** Works like an event, but needs consent to cost a seat in a module still taken. A {@code revision} of 0 is none. */
    public Written<PlacementWithPositions> patch(StudentChange change, long revision, Consent consent) {
        Revision incoming = revision == 0 ? Revision.patch() : Revision.event(revision);
        return work.applyIfAccepted(edit -> Enrolling.enrol(edit, change, incoming), changes -> {
            StudentRecord record = work.state().getOrBlank(change.id());
            List<Change> lost = changes.stream()
                    .filter(one -> one.kind() == Change.Kind.UNSEATED
                            && record.revisioned().values().takes(Objects.requireNonNull(one.module())))
                    .toList();
            return consent.judge(lost, work.state().placementOf(record));
        });
    }

    public Written<Moved> move(List<Move> moves, Consent consent) {
        return work.applyIfAccepted(
                edit -> new Moving(edit, moves).run(),
                changes -> consent.judge(changes, new Moved(work.version(), changes)));
    }

    /** Lets the student miss these modules and applies the moves, as one operation. */
    public Written<Moved> waiveAndMove(String student, List<String> waived, List<Move> moves, Consent consent) {
        return work.applyIfAccepted(
                edit -> {
                    Enrolling.waive(edit, student, waived);
                    new Moving(edit, moves).run();
                },
                changes -> consent.judge(changes, new Moved(work.version(), changes)));
    }

    /**
     * Asks for consent to all the operations since the last commit, and rolls them back without it.
     *
     * @param unrecorded further changes, such as an erasure, of which no outcome keeps a trace
     */
    public <T> Written<T> keepIfAccepted(Consent consent, List<Change> unrecorded, T value) {
        List<Change> changes = new ArrayList<>(unrecorded);
        uncommitted().forEach(outcome -> changes.addAll(outcome.changes()));
        Written<T> written = consent.judge(changes, value);
        if (written instanceof Written.NeedsConsent) {
            rollBack();
        }
        return written;
    }

    /** The result lists only the student's own changes. */
    public Moved moveOwnSeats(String student, List<Move> moves) {
        List<Change> changes = work.changesOf(edit -> OwnMoves.run(edit, student, moves));
        return new Moved(
                work.version(),
                changes.stream()
                        .filter(change -> student.equals(change.student()))
                        .toList());
    }

    public PlacementWithPositions wish(String student, UnaryOperator<Preferences> update) {
        work.apply(edit -> Enrolling.wish(edit, student, update));
        return placementOf(student);
    }

    public PlacementWithPositions request(String student, String module, List<Integer> groups) {
        work.apply(edit -> Requesting.make(edit, student, module, groups));
        return placementOf(student);
    }

    public PlacementWithPositions editRequest(String student, String module, RequestEdit step) {
        work.apply(edit -> Requesting.edit(edit, student, module, step));
        return placementOf(student);
    }

    public PlacementWithPositions withdrawRequest(String student, String module) {
        work.apply(edit -> Requesting.withdraw(edit, student, module));
        return placementOf(student);
    }

    public Written<Uploaded> upload(Upload upload, UploadMode mode, Consent consent) {
        Uploaded.Before before = new Uploaded.Before(
                schedule().timetable(), List.copyOf(work.state().records()));
        List<Kept> kept = new ArrayList<>();
        return work.applyIfAccepted(
                edit -> kept.addAll(new Uploading(edit, upload, mode).run()),
                changes -> consent.judge(changes, new Uploaded(before, snapshot(), changes, kept)));
    }

    /** The skipped changes are worked out last, since serving the waiting lists may still bring one of them about. */
    public Published publish(Draft draft) {
        boolean isBaseline = !schedule().published();
        List<Change> done = work.changesOf(edit -> new Publishing(edit, draft).run());
        return new Published(work.version(), done, isBaseline ? List.of() : draft.skippedIn(work.state()));
    }

    /** Makes groups that exist already the baseline. */
    public Written<TakenOver> takeOver(GivenAssignment given, Consent consent) {
        return work.applyIfAccepted(
                edit -> new TakingOver(edit, given).run(),
                changes -> consent.judge(changes, TakenOver.of(given, snapshot(), changes)));
    }

    /** Makes this term, which must not exist, a copy. Its version rises above the source's, so that later arrivals are junior. */
    public Written<Snapshot> copy(Snapshot source, CopyOrder order, Consent consent) {
        return work.applyIfAccepted(
                new Edit(work.state(), Math.max(work.version(), source.version()) + 1),
                edit -> Copying.run(edit, source, order),
                // The seats are those that the students have already, so none counts as a change.
                changes -> consent.judge(List.of(), snapshot()));
    }

    /** Applies those chains of the plan that still hold, and returns what they changed. */
    public List<Change> makeRoom(RoomPlan plan) {
        return work.changesOf(edit -> new MakingRoom(edit, plan).run());
    }

    public Written<Undone> undo(PastWrite write, Consent consent) {
        List<Skipped> skipped = new ArrayList<>();
        return work.applyIfAccepted(
                edit -> skipped.addAll(new Undoing(edit, write).run()),
                changes -> consent.judge(changes, new Undone(work.version(), changes, skipped)));
    }

    /** Lets the next event of any revision through. */
    public void forgetRevisions(String student) {
        work.apply(edit -> Enrolling.forgetRevisions(edit, student));
    }

    /** Removes all that is known of the student, and returns the highest revision that had set any of it. */
    public long erase(String student) {
        long revision = work.state().getOrBlank(student).revisioned().highestRevision();
        work.apply(edit -> edit.remove(student));
        return revision;
    }

    /** Announces every student's placement again, under a version above both the term's own and {@code above}. */
    public void resend(long above) {
        work.apply(
                new Edit(work.state(), Math.max(work.version(), above) + 1),
                edit -> List.copyOf(work.state().records()).forEach(record -> {
                    edit.put(record, record.versions().cause());
                    edit.announce(record.id());
                }));
    }

    /** Returns the changes that deleting the whole term would make. */
    public List<Change> deletion() {
        return Removals.ofEverything(work.state());
    }

    /** The outcomes of the operations since the last commit, in order. */
    public List<Outcome> uncommitted() {
        return work.uncommitted();
    }

    public void commit() {
        work.commit();
    }

    public void rollBack() {
        work.rollBack();
    }
}
