package edu.sectioning.spreadsheet;

import edu.sectioning.domain.input.MessageCode;
import edu.sectioning.export.Download;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The tables that an office uploads. As a message, it is the table's name. */
public enum TableKind implements MessageCode {
    TIMETABLE,
    ENROLMENTS,
    COHORTS,
    TRAVEL,
    WISHES,
    ASSIGNMENT;

    /** Those that an import takes together. An assignment is taken over on its own, and only once. */
    public static List<TableKind> imported() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(ASSIGNMENT)));
    }

    /** Its word in routes, such as {@code timetable}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The columns that it can have. The ranges rely on the order in which {@link Column} declares them. */
    public List<Column> columns() {
        return switch (this) {
            case TIMETABLE ->
                EnumSet.range(Column.MODULE, Column.ALIASES).stream()
                        .filter(column -> column != Column.MODULES)
                        .toList();
            case ENROLMENTS ->
                Stream.of(
                                List.of(
                                        Column.STUDENT,
                                        Column.MODULE,
                                        Column.MODULES,
                                        Column.COURSE,
                                        Column.SUBJECT,
                                        Column.TYPE),
                                EnumSet.range(Column.NAME, Column.RANK),
                                List.of(Column.SLOT))
                        .flatMap(Collection::stream)
                        .toList();
            case COHORTS ->
                List.of(
                        Column.COHORT,
                        Column.DAY,
                        Column.START,
                        Column.END,
                        Column.TIME,
                        Column.DURATION,
                        Column.WEEKS,
                        Column.DATES,
                        Column.FIRST_DATE,
                        Column.LAST_DATE);
            case ASSIGNMENT ->
                List.of(
                        Column.STUDENT,
                        Column.MODULE,
                        Column.COURSE,
                        Column.SUBJECT,
                        Column.TYPE,
                        Column.SLOT,
                        Column.SUB_SLOTS,
                        Column.GROUP,
                        Column.PINNED,
                        Column.OVERBOOKED,
                        Column.TIME,
                        Column.ROOM,
                        Column.TEACHER,
                        Column.SITE);
            case TRAVEL -> List.of(Column.FROM_SITE, Column.TO_SITE, Column.MINUTES);
            case WISHES ->
                List.of(
                        Column.STUDENT,
                        Column.MODULE,
                        Column.COURSE,
                        Column.SUBJECT,
                        Column.TYPE,
                        Column.WISHES,
                        Column.SLOT,
                        Column.RANK,
                        Column.AVOIDS);
        };
    }

    /** Whether its rows are about students, and so name modules that the timetable already has. */
    public boolean listsStudents() {
        return this == ENROLMENTS || this == WISHES || this == ASSIGNMENT;
    }

    /** A small synthetic file of this kind. All of them belong together. */
    public Download example() {
        return resource(label() + ".csv", Download.CSV);
    }

    /** The same as a workbook. */
    public Download exampleWorkbook() {
        return resource(label() + ".xlsx", Download.XLSX);
    }

    private static Download resource(String name, String mediaType) {
        try (InputStream file =
                Objects.requireNonNull(TableKind.class.getResourceAsStream("/examples/" + name), name)) {
            return new Download(name, mediaType, file.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
