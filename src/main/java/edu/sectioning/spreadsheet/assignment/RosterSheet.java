package edu.sectioning.spreadsheet.assignment;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.export.SheetWord;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.cells.Unreadable;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.grid.Grid;
import edu.sectioning.spreadsheet.grid.Row;
import edu.sectioning.spreadsheet.header.HeaderWords;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A sheet of a workbook that lists one module's students, or all groups. Its header is among its first rows. */
final class RosterSheet {

    private static final int ROWS_SEARCHED = 10;
    private static final String BEFORE_TITLE = " · ";

    private final Grid grid;
    private final String title;
    private final Row header;
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private int notes = -1;

    private RosterSheet(Grid grid, String title, Row header) {
        this.grid = grid;
        this.title = title;
        this.header = header;
        header.cells().forEach((position, cell) -> {
            HeaderWords words = new HeaderWords(cell.text());
            TableKind.ASSIGNMENT.columns().stream()
                    .filter(words::names)
                    .forEach(column -> positions.putIfAbsent(column, position));
            notes = inEachLanguage(SheetWord.NOTE).anyMatch(cell.text()::equals) ? position : notes;
        });
    }

    /** Empty if no row at its top heads a column of groups and one of students or modules. */
    static Optional<RosterSheet> of(Grid grid) {
        List<Row> top = new ArrayList<>();
        grid.read(row -> top.add(row) && top.size() < ROWS_SEARCHED);
        return top.stream()
                .map(row -> new RosterSheet(
                        grid, top.get(0).cells().firstEntry().getValue().text(), row))
                .filter(sheet -> (sheet.has(Column.GROUP) || sheet.has(Column.SLOT))
                        && (sheet.has(Column.STUDENT) || sheet.has(Column.MODULE)))
                .findFirst();
    }

    boolean has(Column column) {
        return positions.containsKey(column);
    }

    /** A sheet's name is cut short and has few signs, so the module with which its first cell begins goes before it. */
    String module(Names known) {
        for (int end = title.length(); end > 0; end = title.lastIndexOf(BEFORE_TITLE, end - 1)) {
            if (known.has(title.substring(0, end))) {
                return spelt(title.substring(0, end), known);
            }
        }
        return spelt(name(), known);
    }

    /** Without the lines that head a group. */
    List<SeatRows.Source> rows() {
        List<SeatRows.Source> rows = new ArrayList<>();
        grid.read(row -> {
            if (row.number() > header.number() && !row.banner() && row.cells().size() > 1) {
                rows.add(new SeatRows.Source(
                        column -> cell(row, column), column -> place(row, column), has(Column.TIME)));
            }
            return true;
        });
        return rows;
    }

    /** A name that could be several stays as it is, and is then reported as unknown. */
    static String spelt(String name, Names known) {
        return Unreadable.reads(() -> known.canonical(name)) ? known.canonical(name) : name;
    }

    private Cell cell(Row row, Column column) {
        if (column == Column.OVERBOOKED && !has(column)) {
            return inEachLanguage(SheetWord.EXTRA_CHAIR).anyMatch(row.at(notes).text()::contains)
                    ? Cell.of("x")
                    : Cell.EMPTY;
        }
        return row.at(positions.getOrDefault(column, -1));
    }

    private Fault.Place place(Row row, Column column) {
        String sheet = Quote.escaped(name(), Limits.ID_LENGTH);
        return new Fault.Cell(
                row.number(), has(column) ? sheet + "!" + cell(header, column).text() : sheet);
    }

    private String name() {
        return Objects.requireNonNullElse(grid.sheet(), "");
    }

    private static Stream<String> inEachLanguage(SheetWord word) {
        return Stream.of(Settings.Language.values()).map(language -> word.in(language.locale()));
    }
}
