package edu.sectioning.export;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.export.PrintedSheet.Heading;
import edu.sectioning.term.state.StudentRecord;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sheet that says how each cohort fares in each module, and in which groups it sits. Every figure counts students. */
final class CohortSummary {
    private static final List<Heading> WITH_WAITING = List.of(
            new Heading(SheetWord.COHORT, 20),
            new Heading(SheetWord.MODULE, 18),
            new Heading(SheetWord.GROUPS, 44),
            new Heading(SheetWord.STUDENTS, 14),
            new Heading(SheetWord.PLACED, 12),
            new Heading(SheetWord.WAITING, 11));
    private static final List<Heading> SEATED_ONLY = WITH_WAITING.subList(0, 4);

    /** No cohort has an empty id. */
    private static final String NONE = "";

    private static final class ModuleCount {
        private final SortedMap<Integer, Integer> byGroup = new TreeMap<>();
        private int students;
        private int waiting;
    }

    private static final class CohortCount {
        private final Map<String, ModuleCount> modules = new HashMap<>();
        private final Set<String> students = new HashSet<>();
        private final Set<String> waiting = new HashSet<>();

        ModuleCount add(String student, String module) {
            students.add(student);
            ModuleCount count = modules.computeIfAbsent(module, id -> new ModuleCount());
            count.students++;
            return count;
        }
    }

    private final PrintedBook book;
    private final List<Heading> headings;
    private final Map<String, CohortCount> cohorts = new HashMap<>();

    CohortSummary(PrintedBook book, boolean showsWaiting) {
        this.book = book;
        this.headings = showsWaiting ? WITH_WAITING : SEATED_ONLY;
    }

    void addSeat(StudentRecord record, Group group) {
        cohortOf(record).add(record.id(), group.module()).byGroup.merge(group.number(), 1, Integer::sum);
    }

    void addWaiting(StudentRecord record, String module) {
        CohortCount cohort = cohortOf(record);
        cohort.add(record.id(), module).waiting++;
        cohort.waiting.add(record.id());
    }

    /** There is no sheet if nobody has a cohort. */
    void write(String subtitle) throws IOException {
        CohortCount rest = cohorts.remove(NONE);
        if (cohorts.isEmpty()) {
            return;
        }
        PrintedSheet sheet = book.sheet(book.say(SheetWord.COHORTS), book.say(SheetWord.BY_COHORT), subtitle, headings);
        for (Map.Entry<String, CohortCount> cohort : Alphabet.sorted(cohorts.entrySet(), Map.Entry::getKey)) {
            rows(sheet, cohort.getKey(), cohort.getValue());
        }
        if (rest != null) {
            rows(sheet, book.say(SheetWord.NO_COHORT), rest);
        }
        sheet.finish();
    }

    /** In the row for all modules, a student counts as waiting who waits for any. */
    private void rows(PrintedSheet sheet, String name, CohortCount cohort) throws IOException {
        sheet.total(cells(name, book.say(SheetWord.ALL_MODULES), "", cohort.students.size(), cohort.waiting.size()));
        for (Map.Entry<String, ModuleCount> module : Alphabet.sorted(cohort.modules.entrySet(), Map.Entry::getKey)) {
            ModuleCount count = module.getValue();
            String groups = count.byGroup.entrySet().stream()
                    .map(group -> group.getKey() + " (" + group.getValue() + ")")
                    .collect(Collectors.joining(", "));
            sheet.row(cells(name, module.getKey(), groups, count.students, count.waiting));
        }
    }

    private Object[] cells(String cohort, String module, String groups, int students, int waiting) {
        return Stream.of(cohort, module, groups, students, students - waiting, waiting)
                .limit(headings.size())
                .toArray();
    }

    private CohortCount cohortOf(StudentRecord record) {
        return cohorts.computeIfAbsent(
                Objects.requireNonNullElse(record.student().details().cohort(), NONE), id -> new CohortCount());
    }
}
