package edu.sectioning.term;

import edu.sectioning.domain.goals.Score;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.OneGroup;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.explain.Options;
import edu.sectioning.term.move.OwnOption;
import edu.sectioning.term.move.OwnOptions;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.PlacementWithPositions;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.StudentStanding;
import edu.sectioning.term.upload.Removals;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** What can be asked of a term's live state. No question changes it. */
public abstract sealed class TermQueries permits Sectioning {

    final UnitOfWork work;

    TermQueries(UnitOfWork work) {
        this.work = work;
    }

    public String term() {
        return work.state().term();
    }

    public long version() {
        return work.version();
    }

    public long committedVersion() {
        return work.committedVersion();
    }

    /** A view of all students' records by id, including those of withdrawn students. */
    public Collection<StudentRecord> records() {
        return work.state().records();
    }

    public Schedule schedule() {
        return work.state().schedule();
    }

    public Timetable timetable() {
        return work.state().timetable();
    }

    public Score score() {
        return work.state().seating().score();
    }

    /** How many students are not withdrawn. */
    public int enrolled() {
        return work.state().enrolled();
    }

    /** Whether the term has a record of the student, even if they are withdrawn. */
    public boolean knows(String student) {
        return work.state().find(student).isPresent();
    }

    /** The record of the student, even if they are withdrawn. */
    public Optional<StudentRecord> find(String student) {
        return work.state().find(student);
    }

    /** Leaves out the students whom the term does not know. */
    public List<Placement> placements(List<String> students) {
        return students.stream()
                .flatMap(id -> work.state().find(id).stream())
                .map(record -> Placement.of(term(), schedule(), record))
                .toList();
    }

    public PlacementWithPositions placementOf(String student) {
        return work.state().placementOf(work.state().get(student));
    }

    public StudentStanding standingOf(String student) {
        return new StudentStanding(schedule(), work.state().get(student), placementOf(student));
    }

    public Options options(String student, String module) {
        requireEnrolled(student, module);
        return Options.of(work.state().rules(), work.state().seating(), student, module);
    }

    public List<OwnOption> ownOptions(String student, String module) {
        requireEnrolled(student, module);
        return new OwnOptions(work.state(), student).of(module);
    }

    /** The options in each module in which the student has a seat. */
    public SortedMap<String, List<OwnOption>> ownOptions(String student) {
        return new OwnOptions(work.state(), student).ofSeats();
    }

    private void requireEnrolled(String student, String module) {
        StudentRecord record = work.state().get(student);
        Removals.module(timetable(), module);
        if (!record.student().takes(module)) {
            throw Refusal.of(List.of(
                    Breach.of(OneGroup.NAME, record.student(), TermMessage.NO_OPTIONS.with(student, module), module)));
        }
    }

    public Snapshot snapshot() {
        return work.state().snapshot(work.version());
    }
}
