package edu.sectioning.spreadsheet.assignment;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.json.Json;
import edu.sectioning.json.read.TakeoverReader;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.enrolment.WishTable;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.grid.Grid;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.spreadsheet.reading.Reading;
import edu.sectioning.spreadsheet.reading.TableSearch;
import edu.sectioning.spreadsheet.upload.TableFile;
import edu.sectioning.term.takeover.GivenAssignment;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file that says who is in which group: JSON, CSV or a workbook. The format is told from the bytes. */
public final class SeatFile {

    private static final Pattern JSON_START = Pattern.compile("\\uFEFF?\\s*+[{\\[]");
    private static final int BYTES_SEARCHED = 1024;

    private final @Nullable JsonNode json;
    private final List<Grid> grids;
    private final ImportOptions options;
    private List<String> ignoredColumns = List.of();
    private List<Message> notes = List.of();

    /** Refuses what is none of these. */
    public SeatFile(byte[] file, ImportOptions options) {
        TableFile.requireOwnColumns(TableKind.ASSIGNMENT, options);
        String start = new String(file, 0, Math.min(file.length, BYTES_SEARCHED), StandardCharsets.UTF_8);
        this.json = JSON_START.matcher(start).lookingAt() ? Json.parse(file) : null;
        this.grids = json == null ? Grid.of(file) : List.of();
        this.options = options;
    }

    /** The headers of the columns that the last reading did not use. */
    public List<String> ignoredColumns() {
        return ignoredColumns;
    }

    /** What the last reading passed over or took for granted, for the office to check. */
    public List<Message> notes() {
        return notes;
    }

    public GivenAssignment read(Timetable timetable) {
        if (json != null) {
            return TakeoverReader.assignment(json, timetable);
        }
        Names known = Names.ofModulesAndCourses(timetable);
        List<RosterSheet> sheets = grids.stream()
                .filter(grid -> grid.sheet() != null
                        && !grid.hidden()
                        && options.given().isEmpty())
                .flatMap(grid -> RosterSheet.of(grid).stream())
                .toList();
        List<RosterSheet> rosters =
                sheets.stream().filter(sheet -> sheet.has(Column.STUDENT)).toList();
        boolean byModule = rosters.stream().noneMatch(sheet -> sheet.has(Column.MODULE) || sheet.has(Column.COURSE))
                && rosters.stream().anyMatch(sheet -> known.has(sheet.module(known)));
        return byModule ? rosters(sheets, timetable, known) : table(timetable, known);
    }

    /** The first sheet that lists groups without their students says when they meet. */
    private GivenAssignment rosters(List<RosterSheet> sheets, Timetable timetable, Names known) {
        SeatRows seats = new SeatRows(timetable, new Faults());
        sheets.stream()
                .filter(sheet -> !sheet.has(Column.STUDENT))
                .limit(1)
                .flatMap(overview -> overview.rows().stream())
                .filter(row -> !row.cell(Column.GROUP).isEmpty())
                .forEach(row ->
                        seats.addGroup(RosterSheet.spelt(row.cell(Column.MODULE).text(), known), row));
        sheets.stream().filter(sheet -> sheet.has(Column.STUDENT)).forEach(roster -> {
            String module = roster.module(known);
            roster.rows().stream().filter(seats::isSeat).forEach(row -> seats.addSeat(module, row));
        });
        notes = seats.notes();
        return seats.assignment();
    }

    private GivenAssignment table(Timetable timetable, Names known) {
        TableSearch search = new TableSearch(
                grids, options, (row, below) -> new Header(TableKind.ASSIGNMENT, row, below, options.headers(), known));
        search.requireOne(options, known);
        Header header = search.best().header();
        Reading reading = new Reading(search.best(), options, timetable.settings(), known);
        SeatRows seats = new SeatRows(timetable, reading.faults());
        Column naming = header.has(Column.MODULE) ? Column.MODULE : Column.COURSE;
        boolean hasTimes = header.positions(Column.TIME).stream()
                .anyMatch(position -> !search.best().survey().cells(position).isEmpty());
        // The rows of students who wait are kept from the judgement of unused columns, which would ask about their
        // status.
        reading.each(row -> options.blanks() == null && seats.passesOver(row, header), line -> {
            line.inherit(Column.STUDENT, naming);
            line.keepForNextRow(Column.STUDENT, naming);
            SeatRows.Source row = new SeatRows.Source(
                    column -> Objects.requireNonNullElse(line.read(column, cell -> cell), Cell.EMPTY),
                    column -> new Fault.Cell(line.number(), header.name(column == Column.MODULE ? naming : column)),
                    hasTimes);
            if (seats.isSeat(row) && line.require(naming, cell -> cell) != null) {
                WishTable.modules(line, known).forEach(module -> seats.addSeat(module, row));
            }
        });
        reading.judgeUnused();
        ignoredColumns = reading.ignored().stream().map(header::name).toList();
        notes = Stream.concat(reading.notes().stream(), seats.notes().stream()).toList();
        return seats.assignment();
    }
}
