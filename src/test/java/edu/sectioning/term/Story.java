package edu.sectioning.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.solver.Solver;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.synthetic.StudentSketch;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.undo.PastWrite;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import edu.sectioning.term.upload.Uploaded;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term whose life a test tells in the users' words. */
public final class Story {
    public final Sectioning term;
    private long revision;

    public Story() {
        this(new Sectioning("t", 0, Schedule.EMPTY));
    }

    private Story(Sectioning term) {
        this.term = term;
    }

    /** Publishes the timetable without a solve. */
    public static Story opened(Timetable timetable) {
        return new Story(new Sectioning(
                "t", 1, Schedule.EMPTY.changed(Groups.none(timetable), 1).published(Sketch.opened(timetable), 1)));
    }

    public static Story uploaded(ModuleSketch... modules) {
        var story = new Story();
        story.timetable(Consent.NONE, modules);
        return story;
    }

    public static Story published(ModuleSketch... modules) {
        var story = uploaded(modules);
        story.term.publish(story.solve(SolveOptions.DEFAULT));
        return story;
    }

    public Draft solve(SolveOptions options) {
        var base = term.snapshot();
        return Draft.of(base, new Solver(base.asProblem(), options).solve());
    }

    public Story enrol(String student, String... modules) {
        term.applyEvent(list(student, modules), ++revision);
        return this;
    }

    public Story enrol(StudentSketch student) {
        term.applyEvent(StudentChange.of(student.entry()), ++revision);
        return this;
    }

    public Story add(String student, String... modules) {
        term.applyEvent(adding(student, modules), ++revision);
        return this;
    }

    public Story withdraw(String student) {
        return enrol(student);
    }

    public Story move(String student, String module, int group) {
        term.move(List.of(new Move(student, module, group, false, false)), Consent.ANY);
        return this;
    }

    public Story request(String student, String module, Integer... groups) {
        term.request(student, module, List.of(groups));
        return this;
    }

    public Story settings(UnaryOperator<Settings> change) {
        term.upload(
                new Upload(term.timetable().with(change.apply(term.timetable().settings())), null),
                UploadMode.REPLACE,
                Consent.ANY);
        return this;
    }

    public Story slack(int slack) {
        return settings(was -> new Settings(
                was.name(),
                slack,
                was.ignoreUnknown(),
                was.calendar(),
                was.makeRoom(),
                was.travel(),
                was.exclusive(),
                was.keepFirst(),
                was.selfService(),
                was.language(),
                was.notifies()));
    }

    /** The window for changes lasts one day and ends at this moment. */
    public Story changesUntil(Instant until) {
        var window = new SelfService.Window(until.minus(Duration.ofDays(1)), until);
        return settings(was -> was.withSelfService(new SelfService(null, window)));
    }

    public Story pin(String student, String module, int group) {
        term.move(List.of(new Move(student, module, group, true, false)), Consent.ANY);
        return this;
    }

    public Written<Uploaded> timetable(Consent consent, ModuleSketch... modules) {
        return term.upload(new Upload(Sketch.timetable(modules), null), UploadMode.REPLACE, consent);
    }

    public Written<Uploaded> upload(UploadMode mode, Consent consent, StudentSketch... students) {
        var changes = Stream.of(students)
                .map(student -> StudentChange.of(student.entry()))
                .toList();
        return term.upload(new Upload(term.timetable(), changes), mode, consent);
    }

    public List<String> seatedIn(String module) {
        return term.snapshot().students().stream()
                .filter(record -> record.seats().containsKey(module))
                .map(StudentRecord::id)
                .toList();
    }

    public Map<String, Integer> groupsOf(String student) {
        return placement(student).content().seats().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, seat -> seat.getValue().group()));
    }

    public Placement placement(String student) {
        return term.placementOf(student).placement();
    }

    public Student data(String student) {
        return term.snapshot().student(student).orElseThrow().student();
    }

    /** Makes the write, and returns what the log keeps of it. */
    public static PastWrite past(Sectioning term, Runnable write) {
        Schedule schedule = term.schedule();
        long version = term.version();
        Map<String, StudentRecord> before = new HashMap<>();
        term.records().forEach(record -> before.put(record.id(), record));
        write.run();
        return new PastWrite(
                schedule.equals(term.schedule()) ? null : new PastWrite.Changed<>(schedule, term.schedule()),
                term.records().stream()
                        .filter(record -> record.versions().changedAt() > version)
                        .map(record -> new PastWrite.Changed<>(
                                before.getOrDefault(record.id(), StudentRecord.blank(record.id())), record))
                        .toList());
    }

    public static List<Change> awaitingConsent(Written<?> written) {
        assertThat(written).isInstanceOf(Written.NeedsConsent.class);
        return ((Written.NeedsConsent<?>) written).changes();
    }

    public static Refusal.Grounds refusalOf(Runnable write) {
        return catchThrowableOfType(Refusal.class, write::run).grounds();
    }

    public static StudentChange list(String student, String... modules) {
        return new StudentChange(StudentEntry.of(student, List.of(modules)), Set.of(), true, List.of(), List.of());
    }

    public static StudentChange adding(String student, String... modules) {
        return new StudentChange(StudentEntry.of(student, List.of()), Set.of(), false, List.of(modules), List.of());
    }

    public static StudentChange dropping(String student, String... modules) {
        return new StudentChange(StudentEntry.of(student, List.of()), Set.of(), false, List.of(), List.of(modules));
    }

    public static StudentChange setting(StudentField field, StudentSketch student) {
        return new StudentChange(student.entry(), Set.of(field), false, List.of(), List.of());
    }
}
