package edu.sectioning.export;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.teachers.Teachers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a term hands out. */
public final class Exports {
    private Exports() {}

    /** A row for each selected enrolment. */
    public static Download assignmentCsv(Snapshot term, @Nullable String delimiter, Selection selection) {
        char separator = separator(delimiter);
        String module = selection.module();
        Integer group = selection.group();
        if (module == null && group != null) {
            throw new BadInput(Fault.of(ExportMessage.GROUP_WITHOUT_MODULE.with(group)));
        }
        // Students may wait for a module that the timetable lacks.
        if (module != null
                && term.timetable().module(module).isEmpty()
                && term.students().stream().noneMatch(record -> record.student().takes(module))) {
            throw new Missing(term.timetable().unknownModule(module));
        }
        if (module != null && group != null) {
            group(term.schedule(), module, group);
        }
        String name = term.term() + "-" + (module == null ? "assignment" : module)
                + (group == null ? "" : "-group-" + group) + suffix(term, selection.teacher()) + ".csv";
        return new Download(name, Download.CSV, CsvFiles.assignment(term, separator, selection));
    }

    /** With a {@code teacher}, every sheet holds only that teacher's groups. */
    public static Download assignmentWorkbook(Snapshot term, @Nullable String teacher) {
        return new Download(
                term.term() + "-assignment" + suffix(term, teacher) + ".xlsx",
                Download.XLSX,
                RosterWorkbook.of(term, new Selection(null, null, teacher)));
    }

    public static Download moodleCsv(Snapshot term) {
        return new Download(term.term() + "-moodle.csv", Download.CSV, CsvFiles.moodle(term));
    }

    /** A plain table, whose first row holds the headers. */
    public static Download table(String fileName, char separator, Stream<List<String>> rows) {
        CsvWriter csv = new CsvWriter(separator, true);
        rows.forEachOrdered(row -> csv.row(row.toArray()));
        return new Download(fileName, Download.CSV, csv.bytes());
    }

    public static Download studentCalendar(Schedule schedule, Placement placement) {
        requireDates(placement.term(), schedule);
        return Calendars.ofStudent(schedule, placement);
    }

    public static Download groupCalendar(String term, Schedule schedule, String module, int number) {
        Group group = group(schedule, module, number);
        requireDates(term, schedule);
        return Calendars.ofGroup(term, schedule, group);
    }

    public static Download teacherCalendar(String term, Schedule schedule, String teacher) {
        String name = Teachers.named(schedule.timetable(), teacher);
        requireDates(term, schedule);
        return Calendars.ofTeacher(term, schedule, name);
    }

    private static void requireDates(String term, Schedule schedule) {
        if (CalendarFile.dated(schedule) == null) {
            throw new Refusal("calendar", TermMessage.NO_DATES.with(term));
        }
    }

    /** The end of the name of a teacher's file. It refuses a teacher whom the timetable lacks. */
    private static String suffix(Snapshot term, @Nullable String teacher) {
        return teacher == null ? "" : "-" + Teachers.named(term.timetable(), teacher);
    }

    private static Group group(Schedule schedule, String module, int number) {
        ExportMessage missing = schedule.published() ? ExportMessage.NO_GROUP : ExportMessage.NO_GROUP_YET;
        return schedule.groups()
                .find(module, number)
                .orElseThrow(() -> new Missing(missing.with(number, Quote.of(module))));
    }

    public static char separator(@Nullable String delimiter) {
        return switch (delimiter == null ? "," : delimiter.toLowerCase(Locale.ROOT)) {
            case ",", "comma" -> ',';
            case ";", "semicolon" -> ';';
            case "\t", "tab" -> '\t';
            default ->
                throw new BadInput(Fault.of(ExportMessage.UNKNOWN_DELIMITER.with(Quote.of(String.valueOf(delimiter)))));
        };
    }
}
