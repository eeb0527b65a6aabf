package edu.sectioning.spreadsheet.header;

import edu.sectioning.spreadsheet.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The columns without which a table of each kind cannot be read. */
final class NeededColumns {

    private NeededColumns() {}

    static List<Column> missingFrom(Header header) {
        Map<Column, Boolean> present = new LinkedHashMap<>();
        boolean module = header.has(Column.MODULE) || header.has(Column.COURSE);
        boolean day = header.has(Column.DAY)
                || header.hasPatterns()
                || header.has(Column.DATES)
                || header.has(Column.FIRST_DATE);
        switch (header.kind()) {
            case TIMETABLE -> {
                present.put(Column.MODULE, module);
                present.put(Column.DAY, day);
                present.put(Column.START, header.has(Column.START) || header.has(Column.TIME));
                present.put(
                        Column.END, header.has(Column.END) || header.has(Column.TIME) || header.has(Column.DURATION));
            }
            case ENROLMENTS -> {
                present.put(Column.STUDENT, header.has(Column.STUDENT));
                present.put(
                        Column.MODULE,
                        module || header.has(Column.MODULES) || !header.marked().isEmpty());
            }
            case COHORTS -> {
                present.put(Column.COHORT, header.has(Column.COHORT));
                present.put(Column.DAY, day);
            }
            case TRAVEL ->
                header.kind()
                        .columns()
                        .forEach(column -> present.put(
                                column, header.has(column) || !header.marked().isEmpty()));
            case ASSIGNMENT -> {
                present.put(Column.STUDENT, header.has(Column.STUDENT));
                present.put(Column.MODULE, module);
                present.put(Column.SLOT, header.has(Column.SLOT) || header.has(Column.GROUP));
            }
            case WISHES -> {
                boolean inRows = header.has(Column.SLOT) || header.has(Column.RANK);
                present.put(Column.STUDENT, header.has(Column.STUDENT));
                present.put(Column.WISHES, inRows || header.has(Column.WISHES) || header.has(Column.AVOIDS));
                present.put(Column.SLOT, !inRows || header.has(Column.SLOT));
                present.put(Column.RANK, !inRows || header.has(Column.RANK));
            }
        }
        present.values().removeIf(Boolean::booleanValue);
        return List.copyOf(present.keySet());
    }
}
