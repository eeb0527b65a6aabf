package edu.sectioning.domain.student;

import java.util.List;
import java.util.stream.Stream;

/** A student as a file or an event lists them. The lists may name courses, and modules that the timetable lacks. */
public record StudentEntry(StudentDetails details, List<String> modules, List<String> repeats) {

    public static StudentEntry of(String id, List<String> modules) {
        return new StudentEntry(StudentDetails.of(id), modules, List.of());
    }

    public String id() {
        return details.id();
    }

    public boolean takes(String module) {
        return modules.contains(module);
    }

    public StudentEntry withModules(List<String> taken, List<String> repeated) {
        return new StudentEntry(details, taken, repeated);
    }

    /** The names in all of the student's lists of modules, and in their wishes. */
    public Stream<String> moduleNames() {
        return Stream.concat(
                Stream.of(modules, repeats, details.overlapWaivers(), details.exempt())
                        .flatMap(List::stream),
                details.wishes().stream().map(Wish::module));
    }
}
