package edu.sectioning.json;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.live.Field;
import edu.sectioning.live.StudentChange;
import edu.sectioning.model.Limits;
import edu.sectioning.model.Student;
import edu.sectioning.model.Timetable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads what an upload, an event or a PATCH says about a student. */
public final class ChangeReader {
    private static final List<String> UPLOADED = fields("id", "modules", "ignored");
    private static final List<String> CHANGED = fields("id", "modules", "add", "drop");
    /** A list may repeat itself, so its own length is not what the limit counts. */
    private static final int MOST_ENTRIES = 100_000;

    private ChangeReader() {}

    public static StudentChange patch(String id, JsonNode body) {
        Value student = Value.lenient(body).object(CHANGED);
        StudentChange change = change(ModuleReader.idAsInPath(student, id), student);
        student.faults().throwIfAny();
        return change;
    }

    /** Why a student may not take all of these modules and courses. */
    public static Optional<String> tooMany(String student, Collection<String> names, Timetable timetable) {
        Set<String> modules = new HashSet<>();
        names.forEach(name -> modules.addAll(timetable.expand(name)));
        return modules.size() <= Limits.MODULES_OF_STUDENT
                ? Optional.empty()
                : Optional.of("The student " + Quote.of(student) + " has " + modules.size()
                        + " modules, and the limit is " + Limits.MODULES_OF_STUDENT + ". Leave some out.");
    }

    static StudentChange ofEvent(Value student) {
        return change(student.object(CHANGED).get("id").id(), student);
    }

    static List<StudentChange> uploaded(Value students, Timetable timetable, boolean merge) {
        Distinct distinct = new Distinct("student");
        List<StudentChange> changes = new ArrayList<>();
        for (Value value : students.list(Limits.STUDENTS, item -> item)) {
            if (!value.isObject(UPLOADED)) {
                continue;
            }
            String id = value.get("id").id();
            distinct.add(id, value);
            if (!merge) {
                value.get("modules").required("a list of modules");
            }
            Set<String> modules = new LinkedHashSet<>(value.get("modules").ids(MOST_ENTRIES));
            modules.addAll(value.get("ignored").ids(MOST_ENTRIES));
            tooMany(id, modules, timetable).ifPresent(value.get("modules")::fault);
            Student student = student(id, List.copyOf(modules), value);
            String cohort = student.cohort();
            if (cohort != null && !cohort.isEmpty() && timetable.cohort(cohort).isEmpty()) {
                value.get("cohort").fault(TimetableCheck.unknownCohort(cohort, timetable));
            }
            changes.add(new StudentChange(student, spoken(value), true, List.of(), List.of()));
        }
        return changes;
    }

    private static StudentChange change(String id, Value value) {
        boolean wholeList = value.get("modules").isPresent();
        List<String> add = names(value.get("add"));
        List<String> drop = names(value.get("drop"));
        if (wholeList && !(add.isEmpty() && drop.isEmpty())) {
            value.get("modules")
                    .fault(
                            "modules is the whole list, so add and drop cannot stand beside it. Send either modules, or add and drop.");
        }
        add.stream()
                .filter(name -> !name.isEmpty() && drop.contains(name))
                .forEach(name -> value.get("drop")
                        .fault(Quote.of(name) + " is both added and dropped. Keep it in one of the two lists."));
        return new StudentChange(student(id, names(value.get("modules")), value), spoken(value), wholeList, add, drop);
    }

    private static Student student(String id, List<String> modules, Value value) {
        return new Student(
                id,
                modules,
                names(value.get("repeats")),
                value.get("cohort").optionalId(),
                MeetingReader.unavailable(value.get("unavailable")),
                value.get("learningGroup").optionalId(),
                value.get("carPool").optionalId(),
                value.get("priority").integer(Integer.MIN_VALUE, Integer.MAX_VALUE, 0),
                value.get("name").text(),
                value.get("username").text());
    }

    private static List<String> names(Value list) {
        List<String> names = list.ids(MOST_ENTRIES);
        if (names.size() <= Limits.MODULES_OF_STUDENT) {
            return names;
        }
        list.fault("The list names " + names.size() + " modules, and the limit for a student is "
                + Limits.MODULES_OF_STUDENT + ". Leave some out.");
        return List.of();
    }

    private static Set<Field> spoken(Value student) {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        for (Field field : Field.values()) {
            if (student.node().has(field.label())) {
                fields.add(field);
            }
        }
        return fields;
    }

    private static List<String> fields(String... own) {
        return Stream.concat(Stream.of(own), Stream.of(Field.values()).map(Field::label))
                .toList();
    }
}
