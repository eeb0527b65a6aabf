package edu.sectioning.console.desk;

import edu.sectioning.console.frame.Form;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.student.Enrolment;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.state.Schedule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modules in the form for one student: a row for each that concerns them, and the matches of a search for more.
 *
 * @param more how many further matches a longer search would find
 */
public record ModuleChoice(List<ModuleRow> rows, List<Match> matches, int more) {
    static final String LISTED = "listed";
    static final String SEARCH = "findModule";

    private static final int MATCHES_SHOWN = 8;

    /** {@code overlapsAnyway} says that the module itself allows this student the overlap. */
    public record ModuleRow(
            String module,
            @Nullable String title,
            boolean known,
            boolean takes,
            boolean repeats,
            boolean waived,
            boolean exempt,
            boolean overlapsAnyway) {}

    /** A module, or a course with its {@code modules}. */
    public record Match(String name, @Nullable String title, List<String> modules) {}

    static ModuleChoice of(Form form, Schedule schedule) {
        List<ModuleRow> rows =
                form.all(LISTED).stream().map(id -> row(id, form, schedule)).toList();
        List<Match> matches = form.has(SEARCH) ? matches(form, schedule.timetable()) : List.of();
        int shown = Math.min(matches.size(), MATCHES_SHOWN);
        return new ModuleChoice(rows, matches.subList(0, shown), matches.size() - shown);
    }

    private static ModuleRow row(String id, Form form, Schedule schedule) {
        Optional<Module> module = schedule.timetable().module(id);
        boolean repeats = form.all("repeats").contains(id);
        Student unwaived = new Student(StudentDetails.of(""), List.of(new Enrolment(id, repeats, 0, null)));
        return new ModuleRow(
                id,
                module.map(Module::title).orElse(null),
                module.isPresent(),
                form.all(StudentFields.TAKES).contains(id),
                repeats,
                form.all("overlapWaivers").contains(id),
                form.all("exempt").contains(id),
                module.filter(known -> schedule.rules().mayOverlap(unwaived, known))
                        .isPresent());
    }

    /** A course comes before its modules, and names that begin as the search does come before all others. */
    private static List<Match> matches(Form form, Timetable timetable) {
        String typed = form.text(SEARCH);
        SearchQuery query = new SearchQuery(typed);
        Map<String, Match> matches = new LinkedHashMap<>();
        for (Module module : timetable.modules()) {
            String course = module.course();
            if (!form.all(StudentFields.TAKES).contains(module.id())
                    && query.finds(module.id(), module.title(), course, String.join(" ", module.aliases()))) {
                if (course != null && timetable.expand(course).size() > 1) {
                    matches.putIfAbsent(course, new Match(course, null, timetable.expand(course)));
                }
                matches.putIfAbsent(module.id(), new Match(module.id(), module.title(), List.of()));
            }
        }
        return matches.values().stream()
                .sorted(Comparator.comparing(match -> !match.name().regionMatches(true, 0, typed, 0, typed.length())))
                .toList();
    }

    /**
     * Returns the form with the modules added that this text names, and with an empty search box. The text is the name
     * of a module or a course, or several with commas between. If any of them is unknown, the form stays as it is.
     */
    static Form adding(Form form, String names, Timetable timetable) {
        List<String> modules = modulesOf(names, timetable);
        if (modules.isEmpty()) {
            List<List<String>> each = Pattern.compile("[,;]")
                    .splitAsStream(names)
                    .filter(name -> !name.isBlank())
                    .map(name -> modulesOf(name, timetable))
                    .toList();
            if (each.contains(List.<String>of())) {
                return form;
            }
            modules = each.stream().flatMap(List::stream).toList();
        }
        Map<String, List<String>> fields = new HashMap<>(form.fields());
        for (String field : List.of(LISTED, StudentFields.TAKES)) {
            fields.put(
                    field,
                    Stream.concat(form.all(field).stream(), modules.stream())
                            .distinct()
                            .toList());
        }
        fields.remove(SEARCH);
        return new Form(fields);
    }

    private static List<String> modulesOf(String name, Timetable timetable) {
        return timetable.expand(Ids.normal(name)).stream()
                .filter(module -> timetable.module(module).isPresent())
                .toList();
    }
}
