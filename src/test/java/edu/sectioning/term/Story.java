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
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import edu.sectioning.term.upload.Uploaded;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term whose life a test tells in the users' words. */
final class Story {
    final Sectioning term;
    private long revision;

    Story() {
        this(new Sectioning("t", 0, Schedule.EMPTY));
    }

    private Story(Sectioning term) {
        this.term = term;
    }

    /** Publishes the timetable without a solve. */
    static Story opened(Timetable timetable) {
        return new Story(new Sectioning(
                "t", 1, Schedule.EMPTY.changed(Groups.none(timetable), 1).published(Sketch.opened(timetable), 1)));
    }

    static Story uploaded(ModuleSketch... modules) {
        var story = new Story();
        story.timetable(Consent.NONE, modules);
        return story;
    }

    static Story published(ModuleSketch... modules) {
        var story = uploaded(modules);
        story.term.publish(story.solve(SolveOptions.DEFAULT));
        return story;
    }

    Draft solve(SolveOptions options) {
        var base = term.snapshot();
        return Draft.of(base, new Solver(base.asProblem(), options).solve());
    }

    Story enrol(String student, String... modules) {
        term.applyEvent(list(student, modules), ++revision);
        return this;
    }

    Story enrol(StudentSketch student) {
        term.applyEvent(StudentChange.of(student.entry()), ++revision);
        return this;
    }

    Story add(String student, String... modules) {
        term.applyEvent(adding(student, modules), ++revision);
        return this;
    }

    Story withdraw(String student) {
        return enrol(student);
    }

    Story move(String student, String module, int group) {
        term.move(List.of(new Move(student, module, group, false, false)), Consent.ANY);
        return this;
    }

    Story request(String student, String module, Integer... groups) {
        term.request(student, module, List.of(groups));
        return this;
    }

    Story settings(UnaryOperator<Settings> change) {
        term.upload(
                new Upload(term.timetable().with(change.apply(term.timetable().settings())), null),
                UploadMode.REPLACE,
                Consent.ANY);
        return this;
    }

    Story slack(int slack) {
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
    Story changesUntil(Instant until) {
        var window = new SelfService.Window(until.minus(Duration.ofDays(1)), until);
        return settings(was -> was.withSelfService(new SelfService(null, window)));
    }

    Story pin(String student, String module, int group) {
        term.move(List.of(new Move(student, module, group, true, false)), Consent.ANY);
        return this;
    }

    Written<Uploaded> timetable(Consent consent, ModuleSketch... modules) {
        return term.upload(new Upload(Sketch.timetable(modules), null), UploadMode.REPLACE, consent);
    }

    Written<Uploaded> upload(UploadMode mode, Consent consent, StudentSketch... students) {
        var changes = Stream.of(students)
                .map(student -> StudentChange.of(student.entry()))
                .toList();
        return term.upload(new Upload(term.timetable(), changes), mode, consent);
    }

    List<String> seatedIn(String module) {
        return term.snapshot().students().stream()
                .filter(record -> record.seats().containsKey(module))
                .map(StudentRecord::id)
                .toList();
    }

    Map<String, Integer> groupsOf(String student) {
        return placement(student).content().seats().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, seat -> seat.getValue().group()));
    }

    Placement placement(String student) {
        return term.placementOf(student).placement();
    }

    Student data(String student) {
        return term.snapshot().student(student).orElseThrow().student();
    }

    static List<Change> awaitingConsent(Written<?> written) {
        assertThat(written).isInstanceOf(Written.NeedsConsent.class);
        return ((Written.NeedsConsent<?>) written).changes();
    }

    static Refusal.Grounds refusalOf(Runnable write) {
        return catchThrowableOfType(Refusal.class, write::run).grounds();
    }

    static StudentChange list(String student, String... modules) {
        return new StudentChange(StudentEntry.of(student, List.of(modules)), Set.of(), true, List.of(), List.of());
    }

    static StudentChange adding(String student, String... modules) {
        return new StudentChange(StudentEntry.of(student, List.of()), Set.of(), false, List.of(modules), List.of());
    }

    static StudentChange dropping(String student, String... modules) {
        return new StudentChange(StudentEntry.of(student, List.of()), Set.of(), false, List.of(), List.of(modules));
    }

    static StudentChange setting(StudentField field, StudentSketch student) {
        return new StudentChange(student.entry(), Set.of(field), false, List.of(), List.of());
    }
}
