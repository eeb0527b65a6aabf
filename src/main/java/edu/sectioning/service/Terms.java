package edu.sectioning.service;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.explain.Options;
import edu.sectioning.service.memory.EnrolmentBudget;
import edu.sectioning.store.Erasures;
import edu.sectioning.store.Histories;
import edu.sectioning.store.Schedules;
import edu.sectioning.store.Sql;
import edu.sectioning.store.TermRows;
import edu.sectioning.store.TermSummary;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.store.operation.OperationKind;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.move.Moved;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.revision.Kept;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.PlacementWithPositions;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.StudentStanding;
import edu.sectioning.term.upload.Upload;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reads and writes of a term that routes and pages use. Solves and events have services of their own. */
@ApplicationScoped
public class Terms {
    /** A student's new placement, and the names in the change that the timetable has only in another letter case. */
    public record Patched(PlacementWithPositions placement, List<Message> misspelt) {}

    private final TermWrites writes;
    private final TermReads reads;
    private final TermRows rows;
    private final Schedules schedules;
    private final Histories histories;
    private final Erasures erasures;
    private final Sql sql;
    private final EnrolmentBudget budget;

    Terms(
            TermWrites writes,
            TermReads reads,
            TermRows rows,
            Schedules schedules,
            Histories histories,
            Erasures erasures,
            Sql sql,
            EnrolmentBudget budget) {
        this.writes = writes;
        this.reads = reads;
        this.rows = rows;
        this.schedules = schedules;
        this.histories = histories;
        this.erasures = erasures;
        this.sql = sql;
        this.budget = budget;
    }

    public List<TermSummary> list() {
        return Transactions.call(rows::summaries);
    }

    /** The terms in which the student is or was enrolled. */
    public List<TermSummary> listOf(String student) {
        return Transactions.call(() -> rows.summariesOf(student));
    }

    public Snapshot snapshot(String term) {
        return reads.read(term, Sectioning::snapshot);
    }

    public Schedule schedule(String term) {
        return reads.read(term, Sectioning::schedule);
    }

    public PlacementWithPositions standing(String term, String student) {
        return reads.read(term, sectioning -> sectioning.placementOf(student));
    }

    /** The placements of those of the students whom the term still knows. */
    public List<Placement> placements(String term, List<String> students) {
        return reads.read(term, sectioning -> sectioning.placements(students));
    }

    public long version(String term) {
        return reads.read(term, Sectioning::version);
    }

    public Options options(String term, String student, String module) {
        return reads.read(term, sectioning -> sectioning.options(student, module));
    }

    /** Unlike a snapshot, it costs no more in a large term. */
    public StudentStanding student(String term, String student) {
        return reads.read(term, sectioning -> sectioning.standingOf(student));
    }

    /** Answers a question from the last committed state. The question must change nothing. */
    public <T> T read(String term, Function<Sectioning, T> question) {
        return reads.read(term, question);
    }

    /** The student's history, oldest entry first. */
    public List<HistoryEntry> history(String term, String student) {
        standing(term, student);
        return Transactions.call(() -> histories.of(term, student));
    }

    /** The latest history entry of each of the most recently changed students. */
    public List<HistoryEntry> latest(String term, int count) {
        return Transactions.call(() -> histories.latest(term, count));
    }

    /**
     * Creates or changes a term. The input is parsed before the term is locked, so that a large or faulty file delays no
     * other write. It is parsed again under the lock only if the timetable has changed meanwhile.
     *
     * @param parser gets the term's timetable, or null if the term is new
     * @param toUpload gives the upload that the parsed input describes
     */
    public <T> Written<ParsedUpload<T>> upload(
            String term, WriteOptions options, Function<@Nullable Timetable, T> parser, Function<T, Upload> toUpload) {
        Schedule stored = Transactions.call(() -> {
            sql.allowLongWork();
            return schedules.load(term);
        });
        TimetableTag.require(options.ifMatch(), stored);
        T parsed = parser.apply(timetableOf(stored));
        try (EnrolmentBudget.Scope memory = budget.open()) {
            return writes.writeAny(term, options, work -> {
                sql.allowLongWork();
                Schedule current = work.sectioning().schedule();
                T input = current.changedAt() == stored.changedAt() ? parsed : parser.apply(timetableOf(current));
                return apply(work, memory.admit(toUpload.apply(input)), options)
                        .map(result -> new ParsedUpload<>(input, result));
            });
        }
    }

    /** For a caller that does not need the parsed input afterwards. */
    public Written<UploadResult> upload(
            String term, WriteOptions options, Function<@Nullable Timetable, Upload> parser) {
        return upload(term, options, parser, Function.identity()).map(ParsedUpload::result);
    }

    private static @Nullable Timetable timetableOf(Schedule schedule) {
        return schedule.changedAt() == 0 ? null : schedule.timetable();
    }

    /** Changes the timetable of a term that exists. The students stay. */
    public Written<UploadResult> change(String term, WriteOptions options, Function<Groups, Timetable> change) {
        return uploadOver(term, options, groups -> new Upload(change.apply(groups), null));
    }

    /** Applies an upload that is made, under the lock, from the open groups of a term that exists. */
    public Written<UploadResult> uploadOver(String term, WriteOptions options, Function<Groups, Upload> upload) {
        return writes.write(term, options, work -> {
            sql.allowLongWork();
            return apply(work, upload.apply(work.sectioning().schedule().groups()), options);
        });
    }

    /** A student who was erased after the upload's revision is left out, and reported as kept. */
    private static Written<UploadResult> apply(LockedTerm work, Upload upload, WriteOptions options) {
        Sectioning sectioning = work.sectioning();
        boolean created = sectioning.schedule().changedAt() == 0;
        long revision = options.mode().revision();
        List<StudentChange> all = upload.students();
        List<StudentChange> admitted = new ArrayList<>();
        List<Kept> erased = new ArrayList<>();
        for (StudentChange student : all == null ? List.<StudentChange>of() : all) {
            if (revision > 0 && !sectioning.knows(student.id()) && work.erased().covers(student.id(), revision)) {
                erased.add(new Kept(student.id(), null, "erased"));
            } else {
                admitted.add(student);
            }
        }
        Upload rest = all == null ? upload : upload.withStudents(admitted);
        return work.logged(Intent.upload(sectioning.schedule(), upload.timetable()))
                .upload(rest, options.mode(), options.consent())
                .map(done -> {
                    List<Kept> kept =
                            Stream.concat(erased.stream(), done.kept().stream()).toList();
                    return new UploadResult(created, done.term(), done.changes(), kept);
                });
    }

    public Written<Patched> patch(String term, StudentChange change, WriteOptions options) {
        long revision = options.mode().revision();
        return writes.write(term, options, work -> {
            if (revision > 0 && work.erased().covers(change.id(), revision)) {
                throw new Refusal("revision", ServiceMessage.ERASED_LATER.with(change.id(), revision));
            }
            List<Message> misspelt = work.sectioning().timetable().misspelt(change.moduleNames());
            return work.logged(Intent.student(change.id()))
                    .patch(change, revision, options.consent())
                    .map(placement -> new Patched(placement, misspelt));
        });
    }

    public Written<Moved> move(String term, List<Move> moves, WriteOptions options) {
        return writes.write(
                term, options, work -> work.logged(Intent.moves(moves)).move(moves, options.consent()));
    }

    /** Lets the student miss these modules and applies the moves, all or nothing. */
    public Written<Moved> waiveAndMove(
            String term, String student, List<String> waived, List<Move> moves, WriteOptions options) {
        return writes.write(
                term,
                options,
                work -> work.logged(Intent.moves(moves)).waiveAndMove(student, waived, moves, options.consent()));
    }

    /** Sends every placement again, as after a restore from a backup. Returns their version. */
    public long resend(String term, long above, WriteOptions options) {
        return writes.write(term, options.because("The placement was sent again."), work -> {
            sql.allowLongWork();
            work.logged(Intent.of(OperationKind.RESEND)).resend(above);
            return work.sectioning().version();
        });
    }

    /** It works without the term too, since rejected records may name a student of a term that never existed. */
    public void erase(String term, String student, WriteOptions options) {
        eraseIfAccepted(term, student, options.withConsent(Consent.ANY));
    }

    /** Asks for consent to what the freed seats cause. The result's value is the student as they were. */
    public Written<StudentRecord> eraseIfAccepted(String term, String student, WriteOptions options) {
        return writes.writeAny(term, options, work -> {
            Sectioning sectioning = work.logged(Intent.of(OperationKind.ERASURE));
            StudentRecord before = sectioning.find(student).orElseGet(() -> StudentRecord.blank(student));
            long revision = sectioning.erase(student);
            Written<StudentRecord> written =
                    sectioning.keepIfAccepted(options.consent(), List.of(Change.studentRemoved(student)), before);
            if (written instanceof Written.Applied) {
                if (!erasures.eraseStudent(term, student, revision, sectioning.version())) {
                    throw new Missing(ServiceMessage.NOTHING_TO_ERASE.with(student, term));
                }
                work.setErased(erasures.of(term));
            }
            return written;
        });
    }

    /** The result's value is the term's id. */
    public Written<String> delete(String term, WriteOptions options) {
        return writes.write(term, options, work -> {
            Written<String> written = options.consent().judge(work.sectioning().deletion(), term);
            if (written instanceof Written.Applied) {
                work.delete();
                erasures.eraseTerm(term, work.result().version());
            }
            return written;
        });
    }
}
