package edu.sectioning.spreadsheet.enrolment;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.InputMessage;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.cells.Absences;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.reading.Agreed;
import edu.sectioning.spreadsheet.reading.Line;
import edu.sectioning.spreadsheet.reading.Reading;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one student, gathered. */
final class StudentRows {
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:[.,]\\d{3})++");

    private final String id;
    private final Message owner;
    private final int firstRow;
    private final List<String> modules = new ArrayList<>();
    private final Map<String, Integer> repeats = new LinkedHashMap<>();
    private final Map<Column, Set<Meeting>> times = new EnumMap<>(Column.class);
    private final Map<Column, Set<String>> lists = new EnumMap<>(Column.class);
    private final Map<List<String>, Wish> wishes = new LinkedHashMap<>();
    private final Map<Column, Agreed<String>> texts = new EnumMap<>(Column.class);
    private final Agreed<Integer> priority = new Agreed<>(Column.PRIORITY);

    private StudentRows(String id, int firstRow) {
        this.id = id;
        this.owner = EnrolmentRowMessage.STUDENT.with(Quote.of(id));
        this.firstRow = firstRow;
    }

    /** Those of the line's student, who is added if new. Without an id, the row's other cells are still checked. */
    static StudentRows of(Line line, Map<String, StudentRows> students, Reading reading) {
        String id = line.require(Column.STUDENT, Labels::id);
        if (id == null) {
            return new StudentRows("", line.number());
        }
        return students.computeIfAbsent(id, key -> {
            if (students.size() == Limits.STUDENTS) {
                line.fault(Column.STUDENT, EnrolmentRowMessage.TOO_MANY_STUDENTS.with(Limits.STUDENTS));
                reading.faults().throwIfAny();
            }
            if (THOUSANDS.matcher(id).matches()) {
                reading.note("thousands", EnrolmentRowMessage.PUNCTUATED_IDS.with(Quote.of(id), line.number()));
            }
            return new StudentRows(id, line.number());
        });
    }

    /** One more than the limit is kept, which is enough to refuse it. */
    void enrol(List<String> names) {
        for (String name : names) {
            if (modules.size() <= Limits.MODULES_OF_STUDENT && !modules.contains(name)) {
                modules.add(name);
            }
        }
    }

    void repeat(List<String> names, int row) {
        names.stream()
                .takeWhile(name -> repeats.size() <= Limits.MODULES_OF_STUDENT)
                .forEach(name -> repeats.putIfAbsent(name, row));
    }

    /** Puts in the place of each name those that it stands for. */
    void settle(Function<String, List<String>> meaning) {
        List<String> names =
                modules.stream().flatMap(name -> meaning.apply(name).stream()).toList();
        // A list that was cut off at the limit must stay over it.
        if (modules.size() <= Limits.MODULES_OF_STUDENT && !names.equals(modules)) {
            modules.clear();
            enrol(names);
            Map<String, Integer> rows = new LinkedHashMap<>(repeats);
            repeats.clear();
            rows.forEach((name, row) -> repeat(meaning.apply(name), row));
        }
    }

    /** The column holds unavailable or avoided times. */
    void addTimes(Line line, Column column, Reading reading) {
        List<Meeting> given = line.read(
                column, cell -> Spelling.isFiller(cell.text()) ? null : Absences.read(cell.shown(), reading.dates()));
        if (given == null) {
            return;
        }
        if (!reading.settings().hasFirstMonday() && given.stream().anyMatch(Meeting::isOnDates)) {
            line.fault(column, EnrolmentRowMessage.DATES_NEED_CALENDAR.with());
        }
        Set<Meeting> all = times.computeIfAbsent(column, key -> new LinkedHashSet<>());
        if (all.size() <= Limits.MEETINGS_IN_SLOT && all.addAll(given) && all.size() > Limits.MEETINGS_IN_SLOT) {
            line.fault(column, EnrolmentRowMessage.TOO_MANY_ABSENCES.with(owner, Limits.MEETINGS_IN_SLOT));
        }
    }

    /** The column holds waivers or exemptions. */
    void addNames(Line line, Column column, List<String> names) {
        Set<String> all = lists.computeIfAbsent(column, key -> new LinkedHashSet<>());
        if (all.size() <= Limits.MODULES_OF_STUDENT && all.addAll(names) && all.size() > Limits.MODULES_OF_STUDENT) {
            line.fault(column, EnrolmentRowMessage.TOO_MANY_MODULES.with(owner, Limits.MODULES_OF_STUDENT));
        }
    }

    /** A slot that is named twice keeps its better rank. */
    void wish(Line line, List<Wish> given) {
        if (wishes.size() <= Limits.ENTRIES_IN_LIST) {
            given.forEach(wish -> wishes.merge(
                    List.of(wish.module(), wish.slot()),
                    wish,
                    (one, other) -> one.rank() <= other.rank() ? one : other));
            if (wishes.size() > Limits.ENTRIES_IN_LIST) {
                line.fault(Column.STUDENT, EnrolmentRowMessage.TOO_MANY_WISHES.with(owner, Limits.ENTRIES_IN_LIST));
            }
        }
    }

    void add(Line line, Column column, @Nullable String text) {
        if (text != null) {
            texts.computeIfAbsent(column, Agreed::new).add(line, text, owner);
        }
    }

    void addPriority(Line line, @Nullable Integer given) {
        priority.add(line, given, owner);
    }

    /** The change sets only the fields that a cell gives, so that an empty cell clears nothing in a merge. */
    StudentChange change(Reading reading, Timetable timetable) {
        check(reading, timetable);
        StudentDetails details = new StudentDetails(
                id,
                text(Column.COHORT),
                times(Column.UNAVAILABLE),
                text(Column.LEARNING_GROUP),
                text(Column.CAR_POOL),
                Objects.requireNonNullElse(priority.value(), 0),
                name(),
                text(Column.USERNAME),
                text(Column.EMAIL),
                list(Column.OVERLAP_WAIVERS),
                list(Column.EXEMPT),
                wishes.values().stream()
                        .sorted(Comparator.comparing(Wish::module).thenComparingInt(Wish::rank))
                        .toList(),
                times(Column.AVOIDS));
        StudentEntry student = new StudentEntry(details, List.copyOf(modules), List.copyOf(repeats.keySet()));
        Set<StudentField> fields = EnumSet.allOf(StudentField.class);
        fields.removeIf(field -> switch (field) {
            case REPEATS -> repeats.isEmpty();
            case COHORT -> details.cohort() == null;
            case UNAVAILABLE -> details.unavailable().isEmpty();
            case LEARNING_GROUP -> details.learningGroup() == null;
            case CAR_POOL -> details.carPool() == null;
            case PRIORITY -> priority.value() == null;
            case NAME -> details.name() == null;
            case USERNAME -> details.username() == null;
            case EMAIL -> details.email() == null;
            case OVERLAP_WAIVERS -> details.overlapWaivers().isEmpty();
            case EXEMPT -> details.exempt().isEmpty();
            case WISHES -> wishes.isEmpty();
            case AVOIDS -> details.avoids().isEmpty();
        });
        return new StudentChange(student, fields, true, List.of(), List.of());
    }

    private void check(Reading reading, Timetable timetable) {
        if (modules.size() > Limits.MODULES_OF_STUDENT) {
            reading.fault(
                    firstRow,
                    Column.STUDENT,
                    EnrolmentRowMessage.TOO_MANY_MODULES.with(owner, Limits.MODULES_OF_STUDENT));
            return;
        }
        timetable.tooManyModules(id, modules).ifPresent(message -> reading.fault(firstRow, Column.STUDENT, message));
        Optional.ofNullable(name())
                .flatMap(name -> Ids.textFault(InputMessage.THE_NAME.with(), name))
                .ifPresent(message -> reading.fault(firstRow, Column.NAME, message));
        repeats.forEach((name, row) -> {
            if (modules.stream()
                    .allMatch(taken -> Collections.disjoint(timetable.expand(taken), timetable.expand(name)))) {
                reading.fault(row, Column.REPEAT, EnrolmentRowMessage.UNKNOWN_REPEAT.with(Quote.of(name), owner));
            }
        });
    }

    /** Beside "Vorname", "Name" is the last name. */
    private @Nullable String name() {
        String name = text(Column.NAME);
        String first = text(Column.FIRST_NAME);
        String last = text(Column.LAST_NAME);
        if (name != null
                && first != null
                && last == null
                && !name.startsWith(first + " ")
                && !name.endsWith(", " + first)) {
            return first + " " + name;
        }
        if (name != null && last != null && first == null && !name.contains(last)) {
            return name + " " + last;
        }
        if (name != null || (first == null && last == null)) {
            return name;
        }
        return Stream.of(first, last).filter(Objects::nonNull).collect(Collectors.joining(" "));
    }

    private List<Meeting> times(Column column) {
        return List.copyOf(times.getOrDefault(column, Set.of()));
    }

    private List<String> list(Column column) {
        return List.copyOf(lists.getOrDefault(column, Set.of()));
    }

    private @Nullable String text(Column column) {
        Agreed<String> text = texts.get(column);
        return text == null ? null : text.value();
    }
}
