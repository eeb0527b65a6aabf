package edu.sectioning.live;

import edu.sectioning.model.Student;
import edu.sectioning.model.Timetable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that has been said about a student, and by whom. Each module and field has its own stamp, which is why any order
 * of the same events ends alike.
 *
 * @param values what stands; its modules include those that the timetable lacks
 * @param fields the stamps of the fields that have one
 * @param modules the stamps of modules, taken or dropped, where they differ from {@code wholeList}
 * @param wholeList the stamp of every other module
 * @param revision the highest revision that an event has brought
 */
public record Statements(
        Student values, Map<Field, Stamp> fields, Map<String, Stamp> modules, Stamp wholeList, long revision) {

    static Statements none(String student) {
        return new Statements(Student.of(student, List.of()), Map.of(), Map.of(), Stamp.NONE, 0);
    }

    Stamp of(Field field) {
        return fields.getOrDefault(field, Stamp.NONE);
    }

    Stamp ofModule(String module) {
        return modules.getOrDefault(module, wholeList);
    }

    /** The highest revision that has spoken, in an event or in an upload. */
    long highestRevision() {
        return Stream.concat(fields.values().stream(), modules.values().stream())
                .mapToLong(Stamp::revision)
                .reduce(Math.max(revision, wholeList.revision()), Math::max);
    }

    /** With every name that this timetable knows as a course replaced by the course's modules. */
    Statements expanded(Timetable timetable) {
        Predicate<String> isCourse = name -> !timetable.expand(name).equals(List.of(name));
        if (Stream.of(values.modules(), values.repeats(), modules.keySet())
                .flatMap(Collection::stream)
                .noneMatch(isCourse)) {
            return this;
        }
        Set<String> taken = new LinkedHashSet<>(values.modules());
        Map<String, Stamp> stamps = new HashMap<>(modules);
        List<String> courses = Stream.concat(taken.stream(), modules.keySet().stream())
                .distinct()
                .filter(isCourse)
                .toList();
        for (String course : courses) {
            Stamp stamp = ofModule(course);
            boolean takes = taken.remove(course);
            stamps.remove(course);
            for (String module : timetable.expand(course)) {
                if (modules.containsKey(module) && !stamp.overrides(ofModule(module))) {
                    continue;
                }
                stamps.put(module, stamp);
                if (takes) {
                    taken.add(module);
                } else {
                    taken.remove(module);
                }
            }
        }
        stamps.values().removeIf(wholeList::equals);
        Student student = values.withModules(List.copyOf(taken), expand(timetable, values.repeats()));
        return new Statements(student, fields, Map.copyOf(stamps), wholeList, revision);
    }

    /**
     * An event that named a course spoke of the modules that the course had then. So that repeating it stays harmless, a
     * module that joins the course counts as spoken of, and one that leaves it can no longer be contradicted.
     *
     * @param joined each module that has joined a course, with the modules that the course had before
     */
    Statements afterCoursesChanged(Map<String, List<String>> joined, Set<String> left) {
        Map<String, Stamp> stamps = new HashMap<>(modules);
        joined.forEach((module, siblings) -> {
            long spoken = siblings.stream()
                    .filter(sibling -> values.takes(sibling) || modules.containsKey(sibling))
                    .mapToLong(sibling -> ofModule(sibling).revision())
                    .max()
                    .orElse(0);
            if (spoken > 0 && !values.takes(module)) {
                stamps.putIfAbsent(module, Stamp.upload(spoken));
            }
        });
        left.stream()
                .filter(module -> values.takes(module) && ofModule(module).source() == Stamp.Source.EVENT)
                .forEach(module -> stamps.put(module, Stamp.patch().after(ofModule(module))));
        stamps.values().removeIf(wholeList::equals);
        return new Statements(values, fields, Map.copyOf(stamps), wholeList, revision);
    }

    Statements withoutCohort() {
        Student cleared = Field.copy(Set.of(Field.COHORT), Student.of(values.id(), List.of()), values);
        return new Statements(cleared, fields, modules, wholeList, revision);
    }

    /** The student as the rules see them under this timetable. */
    Student student(Timetable timetable) {
        List<String> taken = timetable.settings().ignoreUnknown()
                ? values.modules().stream()
                        .filter(module -> timetable.module(module).isPresent())
                        .toList()
                : values.modules();
        List<String> repeats = values.repeats().stream().filter(taken::contains).toList();
        boolean asSaid = taken.size() == values.modules().size()
                && repeats.size() == values.repeats().size();
        return asSaid ? values : values.withModules(taken, repeats);
    }

    static List<String> expand(Timetable timetable, List<String> names) {
        Set<String> expanded = new LinkedHashSet<>();
        names.forEach(name -> expanded.addAll(timetable.expand(name)));
        return List.copyOf(expanded);
    }
}
