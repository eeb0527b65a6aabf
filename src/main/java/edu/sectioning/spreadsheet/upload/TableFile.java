package edu.sectioning.spreadsheet.upload;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Layout;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.enrolment.EnrolmentTable;
import edu.sectioning.spreadsheet.enrolment.WishTable;
import edu.sectioning.spreadsheet.grid.Grid;
import edu.sectioning.spreadsheet.grid.Row;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.spreadsheet.reading.Reading;
import edu.sectioning.spreadsheet.reading.Table;
import edu.sectioning.spreadsheet.reading.TableMessage;
import edu.sectioning.spreadsheet.reading.TableSearch;
import edu.sectioning.spreadsheet.timetable.CohortTable;
import edu.sectioning.spreadsheet.timetable.TimetableTable;
import edu.sectioning.spreadsheet.timetable.TravelTable;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.upload.Upload;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file or a workbook that holds a table of one kind. */
public final class TableFile {
    private static final int MOST_SHEETS_RECALLED = 20;

    private final TableKind kind;
    private final List<Grid> grids;
    private final ImportOptions options;

    private TableFile(TableKind kind, List<Grid> grids, ImportOptions options) {
        this.kind = kind;
        this.grids = grids;
        this.options = options;
    }

    /** Refuses what is no table at all. */
    public static TableFile open(TableKind kind, byte[] file, ImportOptions options) {
        requireOwnColumns(kind, options);
        return new TableFile(kind, Grid.of(file), options);
    }

    /** Refuses a parameter that names a column which this kind of table does not have. */
    public static void requireOwnColumns(TableKind kind, ImportOptions options) {
        for (Column column : options.headers().keySet()) {
            if (!kind.columns().contains(column)) {
                throw new BadInput(Fault.of(TableMessage.FOREIGN_COLUMN.with(
                        Parameter.of(column, null),
                        kind.with(),
                        kind.columns().stream().map(Column::with).toList())));
            }
        }
    }

    /** The keys under which choices for this file may be remembered, since any of its first rows may be the header. */
    public Set<String> keys() {
        return possibleHeaders().map(row -> Choices.key(kind, row)).collect(Collectors.toSet());
    }

    /** With the choices that were made for the first of its rows that has any, wherever the upload makes none. */
    public TableFile remembering(Map<String, Map<String, String>> choicesByKey) {
        Row headers = choicesByKey.isEmpty()
                ? null
                : possibleHeaders()
                        .filter(row -> choicesByKey.containsKey(Choices.key(kind, row)))
                        .findFirst()
                        .orElse(null);
        if (headers == null) {
            return this;
        }
        Map<String, String> defaults = new TreeMap<>(choicesByKey.getOrDefault(Choices.key(kind, headers), Map.of()));

        defaults.replace(Parameter.HEADER_ROW, String.valueOf(headers.number()));
        String sheet = defaults.get("sheet");
        if (sheet != null && grids.stream().noneMatch(grid -> sheet.equalsIgnoreCase(grid.sheet()))) {
            defaults.remove("sheet");
        }
        return new TableFile(kind, grids, options.withDefaults(defaults));
    }

    /** The parameters in force, given or remembered. */
    public Map<String, String> choices() {
        Map<String, String> choices = new TreeMap<>(options.given());
        choices.values().removeIf(String::isEmpty);
        return choices;
    }

    /** What the columns are taken for, even if needed ones are missing. */
    public Layout layout(@Nullable Timetable current) {
        Table table = search(known(Objects.requireNonNullElse(current, Timetable.EMPTY)))
                .best();
        return Layouts.of(grids, table, table.header().unused());
    }

    /** The term as this file makes it. With {@code merge}, the modules, cohorts and travel times that it does not name stay. */
    public Imported read(@Nullable Timetable current, boolean merge) {
        if (current == null && kind.listsStudents()) {
            throw new Missing(TableMessage.NO_TERM_YET.with());
        }
        Timetable timetable = Objects.requireNonNullElse(current, Timetable.EMPTY);
        Names known = known(timetable);
        TableSearch search = search(known);
        search.requireOne(options, known);
        Table table = search.best();
        Reading reading = new Reading(table, options, timetable.settings(), known);

        try {
            Upload upload = switch (kind) {
                case TIMETABLE -> new TimetableTable(reading, timetable).read(table, merge);
                case ENROLMENTS -> new EnrolmentTable(reading, timetable).read();
                case COHORTS -> CohortTable.read(reading, timetable, merge);
                case TRAVEL -> new TravelTable(reading, timetable).read(merge);
                case ASSIGNMENT -> throw new IllegalStateException("An assignment is no upload");
                case WISHES -> WishTable.read(reading, timetable);
            };
            return new Imported(
                    upload,
                    Layouts.of(grids, table, reading.ignored()),
                    reading.rows(),
                    reading.notes(),
                    UnknownCourses.in(upload),
                    Choices.of(options, table));
        } catch (BadInput refusal) {
            throw BadInput.byRow(refusal, reading.doubts());
        }
    }

    private Stream<Row> possibleHeaders() {
        return TableSearch.chosen(grids, options.sheet()).stream()
                .limit(MOST_SHEETS_RECALLED)
                .flatMap(grid -> {
                    try {
                        return Table.possibleHeaders(grid, options.headerRow()).stream();
                    } catch (BadInput ignored) {
                        // Quotation marks make no sense under the wrong separator, and reading reports any other fault.
                        return Stream.empty();
                    }
                });
    }

    private Names known(Timetable timetable) {
        return kind == TableKind.TRAVEL ? Names.ofSites(timetable) : Names.ofModulesAndCourses(timetable);
    }

    private TableSearch search(Names known) {
        return new TableSearch(grids, options, (row, below) -> new Header(kind, row, below, options.headers(), known));
    }
}
