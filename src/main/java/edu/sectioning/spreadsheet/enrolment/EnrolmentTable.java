package edu.sectioning.spreadsheet.enrolment;

import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.cells.Numbers;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.reading.Line;
import edu.sectioning.spreadsheet.reading.Lookalikes;
import edu.sectioning.spreadsheet.reading.Reading;
import edu.sectioning.spreadsheet.reading.TableMessage;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.upload.Upload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads enrolments, with a student in one row or in many. The timetable stays. */
public final class EnrolmentTable {
    private static final List<Column> TEXTS =
            List.of(Column.NAME, Column.FIRST_NAME, Column.LAST_NAME, Column.USERNAME, Column.EMAIL);

    /** The fields that stay as they are, even if the file replaces the students, unless it has one of their columns. */
    private static final Map<StudentField, List<Column>> KEPT = Map.of(
            StudentField.NAME, List.of(Column.NAME, Column.FIRST_NAME, Column.LAST_NAME),
            StudentField.USERNAME, List.of(Column.USERNAME),
            StudentField.EMAIL, List.of(Column.EMAIL),
            StudentField.OVERLAP_WAIVERS, List.of(Column.OVERLAP_WAIVERS),
            StudentField.EXEMPT, List.of(Column.EXEMPT),
            StudentField.WISHES, List.of(Column.WISHES, Column.RANK),
            StudentField.AVOIDS, List.of(Column.AVOIDS));

    private final Reading reading;
    private final Timetable timetable;
    private final ModuleCells moduleCells;
    private final WishCells wishCells;
    private final Names cohorts;
    private final Teams learningGroups;
    private final Teams carPools;
    private final Map<String, StudentRows> students = new LinkedHashMap<>();

    public EnrolmentTable(Reading reading, Timetable timetable) {
        this.reading = reading;
        this.timetable = timetable;
        this.moduleCells = new ModuleCells(reading, timetable);
        this.wishCells = new WishCells(reading, timetable);
        this.cohorts = Names.ofCohorts(timetable);
        this.learningGroups = new Teams(reading, Column.LEARNING_GROUP);
        this.carPools = new Teams(reading, Column.CAR_POOL);
    }

    public Upload read() {
        reading.each(this::read);
        moduleCells.finish();
        reading.judgeUnused();
        learningGroups.finish();
        carPools.finish();
        Lookalikes.note(reading, TableMessage.STUDENTS, students.keySet());
        students.values().forEach(student -> student.settle(moduleCells::settle));
        List<StudentChange> changes = students.values().stream()
                .map(student -> student.change(reading, timetable))
                .toList();
        reading.faults().throwIfAny();
        List<String> idle = changes.stream()
                .filter(change -> change.values().modules().isEmpty())
                .map(StudentChange::id)
                .toList();
        if (!idle.isEmpty()) {
            reading.note("idle", EnrolmentRowMessage.NO_ENROLMENTS.with(Quote.list(idle)));
        }
        Set<StudentField> untouched = KEPT.entrySet().stream()
                .filter(field -> field.getValue().stream().noneMatch(reading.header()::has))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
        return new Upload(timetable, changes, untouched, List.of());
    }

    private void read(Line line) {
        line.inherit(Column.STUDENT);
        line.keepForNextRow(Column.STUDENT);
        StudentRows student = StudentRows.of(line, students, reading);
        List<String> modules = moduleCells.read(line);
        student.enrol(modules);
        Optional.ofNullable(line.read(Column.REPEAT, cell -> marked(Column.REPEAT, cell, modules, line)))
                .ifPresent(names -> student.repeat(names, line.number()));
        for (Column column : List.of(Column.OVERLAP_WAIVERS, Column.EXEMPT)) {
            Optional.ofNullable(line.read(column, cell -> marked(column, cell, modules, line)))
                    .ifPresent(names -> student.addNames(line, column, names));
        }
        student.addTimes(line, Column.UNAVAILABLE, reading);
        student.addTimes(line, Column.AVOIDS, reading);
        if (wishCells.areGiven()) {
            student.wish(line, wishCells.read(line, modules));
        }
        student.addPriority(line, line.read(Column.PRIORITY, Numbers::whole));
        TEXTS.forEach(column -> student.add(line, column, line.read(column, Labels::text)));
        student.add(line, Column.COHORT, line.read(Column.COHORT, cell -> cohort(cell, line)));
        student.add(line, Column.LEARNING_GROUP, learningGroups.read(line));
        student.add(line, Column.CAR_POOL, carPools.read(line));
    }

    /** A mark applies to the row's modules; anything else lists modules. */
    private List<String> marked(Column column, Cell cell, List<String> modules, Line line) {
        Optional<Boolean> mark = modules.contains(cell.text()) ? Optional.empty() : Numbers.mark(cell.text());
        if (mark.isEmpty()) {
            return moduleCells.list(cell);
        }
        if (mark.get() && modules.size() > 1) {
            reading.note(
                    column.name(),
                    EnrolmentRowMessage.MARK_FOR_ALL.with(
                            line.number(), Quote.of(reading.header().name(column))));
        }
        return mark.get() ? modules : List.of();
    }

    private @Nullable String cohort(Cell cell, Line line) {
        String name = Labels.id(cell);
        if (cohorts.has(name)) {
            return cohorts.canonical(name);
        }
        if (!Spelling.isFiller(name) && reading.isNew("cohort " + name)) {
            line.fault(
                    Column.COHORT,
                    EnrolmentRowMessage.UNKNOWN_COHORT.with(
                            timetable.unknownCohort(name).orElseThrow(),
                            Parameter.of(Column.COHORT, Parameter.UNUSED)));
        }
        return null;
    }
}
