package edu.sectioning.export;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The files that a term hands out. */
public final class Exports {
    private Exports() {}

    /** A row for each enrolment. A {@code module}, and perhaps a {@code group} of it, make it a roster. */
    public static Download assignmentCsv(
            Snapshot term, @Nullable String delimiter, @Nullable String module, @Nullable Integer group) {
        char separator = separator(delimiter);
        if (module == null && group != null) {
            throw new BadInput(Fault.of(ExportMessage.GROUP_WITHOUT_MODULE.with(group)));
        }
        // Students may wait for a module that the timetable lacks.
        if (module != null
                && term.timetable().module(module).isEmpty()
                && term.students().stream().noneMatch(record -> record.student().takes(module))) {
            throw new Missing(ExportMessage.NO_MODULE.with(Quote.of(module)));
        }
        if (module != null && group != null) {
            group(term.schedule(), module, group);
        }
        String name = term.term() + "-" + (module == null ? "assignment" : module)
                + (group == null ? "" : "-group-" + group) + ".csv";
        return new Download(name, Download.CSV, CsvFiles.assignment(term, separator, module, group));
    }

    public static Download assignmentWorkbook(Snapshot term) {
        return new Download(term.term() + "-assignment.xlsx", Download.XLSX, RosterWorkbook.of(term));
    }

    public static Download moodleCsv(Snapshot term) {
        return new Download(term.term() + "-moodle.csv", Download.CSV, CsvFiles.moodle(term));
    }

    public static Download studentCalendar(Schedule schedule, Placement placement) {
        var calendar =
                new CalendarFile(placement.term(), schedule, "student/" + placement.student(), placement.version());
        return new Download(
                placement.term() + "-" + placement.student() + ".ics",
                Download.CALENDAR,
                calendar.of(
                        "", placement.content().timetable(), placement.content().overlapping()));
    }

    public static Download groupCalendar(String term, Schedule schedule, String module, int number) {
        Group group = group(schedule, module, number);
        List<Placement.Lesson> lessons = group.subSlot().meetings().stream()
                .map(meeting -> new Placement.Lesson(module, number, meeting))
                .toList();
        var calendar = new CalendarFile(term, schedule, "group/" + number, schedule.publishedAt());
        return new Download(
                term + "-" + module + "-group-" + number + ".ics",
                Download.CALENDAR,
                calendar.of(": " + group, lessons, List.of()));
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
