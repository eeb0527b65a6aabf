package edu.sectioning.live;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import edu.sectioning.model.Move;
import edu.sectioning.model.Student;
import edu.sectioning.solving.SolveOptions;
import edu.sectioning.solving.Solver;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.synthetic.StudentSketch;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term whose life a test tells in the users' words. */
final class Story {
    final Sectioning term = new Sectioning("t", 0, Schedule.EMPTY);
    private long revision;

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
        term.hear(list(student, modules), ++revision);
        return this;
    }

    Story enrol(StudentSketch student) {
        term.hear(StudentChange.of(student.build()), ++revision);
        return this;
    }

    Story add(String student, String... modules) {
        term.hear(adding(student, modules), ++revision);
        return this;
    }

    Story withdraw(String student) {
        return enrol(student);
    }

    Story move(String student, String module, int group) {
        term.move(List.of(new Move(student, module, group, false, false)));
        return this;
    }

    Story pin(String student, String module, int group) {
        term.move(List.of(new Move(student, module, group, true, false)));
        return this;
    }

    Uploaded timetable(Consent consent, ModuleSketch... modules) {
        return term.upload(new Upload(Sketch.timetable(modules), null), UploadMode.REPLACE, consent);
    }

    Uploaded upload(UploadMode mode, Consent consent, StudentSketch... students) {
        var changes = Stream.of(students)
                .map(student -> StudentChange.of(student.build()))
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
        return term.standing(student).placement();
    }

    Student data(String student) {
        return term.snapshot().student(student).orElseThrow().student();
    }

    static Refusal.Grounds refusalOf(Runnable write) {
        return catchThrowableOfType(Refusal.class, write::run).grounds();
    }

    static StudentChange list(String student, String... modules) {
        return new StudentChange(Student.of(student, List.of(modules)), Set.of(), true, List.of(), List.of());
    }

    static StudentChange adding(String student, String... modules) {
        return new StudentChange(Student.of(student, List.of()), Set.of(), false, List.of(modules), List.of());
    }

    static StudentChange dropping(String student, String... modules) {
        return new StudentChange(Student.of(student, List.of()), Set.of(), false, List.of(), List.of(modules));
    }

    static StudentChange setting(Field field, StudentSketch student) {
        return new StudentChange(student.build(), Set.of(field), false, List.of(), List.of());
    }
}
