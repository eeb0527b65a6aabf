package edu.sectioning.spreadsheet.enrolment;

import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.reading.Line;
import edu.sectioning.spreadsheet.reading.Reading;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.upload.Upload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a table of wishes and avoided times. It enrols and withdraws nobody. */
public final class WishTable {
    private WishTable() {}

    public static Upload read(Reading reading, Timetable timetable) {
        WishCells cells = new WishCells(reading, timetable);
        Map<String, StudentRows> students = new LinkedHashMap<>();
        reading.each(line -> {
            line.inherit(Column.STUDENT, Column.MODULE, Column.COURSE);
            line.keepForNextRow(Column.STUDENT, Column.MODULE, Column.COURSE);
            StudentRows student = StudentRows.of(line, students, reading);
            student.wish(line, cells.read(line, modules(line, reading.modules())));
            student.addTimes(line, Column.AVOIDS, reading);
        });
        reading.judgeUnused();
        List<StudentChange> changes = students.values().stream()
                .map(student -> student.change(reading, timetable))
                .toList();
        reading.faults().throwIfAny();
        return new Upload(timetable, null, Set.of(), changes);
    }

    /** The module that a row names, by itself or by its course and type; none if it names none. */
    public static List<String> modules(Line line, Names known) {
        String type = line.read(Column.TYPE, Labels::id);
        String name = line.read(line.has(Column.MODULE) ? Column.MODULE : Column.COURSE, cell -> {
            String bare = Labels.name(cell);
            return known.canonical(type != null && known.has(bare + "-" + type) ? bare + "-" + type : bare);
        });
        return name == null ? List.of() : List.of(name);
    }
}
