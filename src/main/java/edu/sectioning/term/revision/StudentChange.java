package edu.sectioning.term.revision;

import edu.sectioning.domain.student.StudentEntry;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The change that an event, a PATCH or an upload makes to one student. Names of courses are not yet expanded.
 *
 * @param values the id, and the values of the fields that it sets; a cleared field has its default
 * @param fields the fields that it sets
 * @param wholeList whether {@code values.modules()} is the whole list; otherwise {@code add} and {@code drop} count
 */
public record StudentChange(
        StudentEntry values, Set<StudentField> fields, boolean wholeList, List<String> add, List<String> drop) {
    /** Sets every field and the whole list of modules. */
    public static StudentChange of(StudentEntry student) {
        return new StudentChange(student, EnumSet.allOf(StudentField.class), true, List.of(), List.of());
    }

    public String id() {
        return values.id();
    }

    /** Returns the change as a merging upload applies it, which adds its modules and drops none. */
    public StudentChange onlyAdding() {
        return wholeList ? new StudentChange(values, fields, false, values.modules(), List.of()) : this;
    }

    /** Every name that stands for a module or a course in the change. */
    public List<String> moduleNames() {
        return Stream.of(values.moduleNames(), add.stream(), drop.stream())
                .flatMap(Function.identity())
                .toList();
    }
}
