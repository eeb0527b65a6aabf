package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.cells.Unreadable;
import edu.sectioning.spreadsheet.download.TimetableRows;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.grid.Row;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.spreadsheet.reading.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The modules whose rows in a file are still those of the term's own download, in any order. They stay exactly as they are.
 * A table cannot say all that a module holds, such as the rule behind its weeks, and its reader takes a room "TBA" for none.
 */
final class UneditedModules {

    /** What writing a cell may add or drop: the apostrophe before a formula, and characters that a workbook cannot hold. */
    private static final Pattern LOST_IN_WRITING =
            Pattern.compile("'++(?=[\\p{Z}\\p{Cc}\"]*+[=+\\-@＝＋－＠])|[\\p{Cc}\\uFFFE\\uFFFF]");

    private final Map<String, Module> byName = new HashMap<>();
    private final SortedMap<Integer, Module> byFirstRow = new TreeMap<>();

    UneditedModules(Table table, ImportOptions options, Timetable current) {
        List<String> headers = cells(table.header().row());
        // A choice of rows or columns asks for another reading than the download's.
        boolean plain = options.blanks() == null
                && options.given().entrySet().stream()
                        .noneMatch(choice -> choice.getKey().contains(".")
                                && !choice.getValue().isEmpty());
        Stream.of(Settings.Language.values())
                .map(language -> new TimetableRows(language.locale()))
                .filter(download -> plain && download.headers().equals(headers))
                .forEach(download -> compare(download, current, rowsOf(table)));
    }

    boolean has(Row row) {
        return !byName.isEmpty() && byName.containsKey(nameIn(row));
    }

    SortedMap<Integer, Module> byFirstRow() {
        return byFirstRow;
    }

    /** It stops at more rows than a timetable may have. Reading then refuses the file. */
    private static List<Row> rowsOf(Table table) {
        List<Row> rows = new ArrayList<>();
        table.grid()
                .read(row -> row.number() <= table.header().row().number()
                        || (rows.add(row) && rows.size() <= TimetableTable.MOST_ROWS));
        return rows.size() > TimetableTable.MOST_ROWS ? List.of() : rows;
    }

    private void compare(TimetableRows download, Timetable current, List<Row> rows) {
        Map<String, List<Row>> inFile = rows.stream().collect(Collectors.groupingBy(UneditedModules::nameIn));
        Map<String, Integer> firstRows = new HashMap<>();
        for (Module module : current.modules()) {
            String name = comparable(module.id());
            List<Row> given = inFile.getOrDefault(name, List.of());
            if (counted(given.stream().map(UneditedModules::cells))
                    .equals(counted(download.of(module).stream().map(UneditedModules::cells)))) {
                byName.put(name, module);
                firstRows.put(name, given.get(0).number());
            }
        }
        inFile.keySet().removeAll(byName.keySet());
        // Another row may add to a module under another spelling of its name, or with a ditto mark.
        Set<String> others =
                inFile.keySet().stream().map(UneditedModules::inAnySpelling).collect(Collectors.toSet());
        boolean dittos = inFile.keySet().stream().anyMatch(name -> Spelling.isDitto(name) || Spelling.mayBeDitto(name));
        byName.keySet().removeIf(name -> dittos || others.contains(inAnySpelling(name)));
        firstRows.forEach(
                (name, row) -> Optional.ofNullable(byName.get(name)).ifPresent(module -> byFirstRow.put(row, module)));
    }

    private static String inAnySpelling(String name) {
        Cell cell = Cell.of(name);
        return Spelling.plain(!cell.isEmpty() && Unreadable.reads(() -> Labels.name(cell)) ? Labels.name(cell) : name);
    }

    private static Map<List<String>, Long> counted(Stream<List<String>> rows) {
        return rows.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    private static String nameIn(Row row) {
        return comparable(row.at(0).text());
    }

    private static List<String> cells(Row row) {
        return cells(IntStream.rangeClosed(0, row.cells().lastKey())
                .mapToObj(position -> row.at(position).text())
                .toList());
    }

    /** Without the empty cells at the end. */
    private static List<String> cells(List<?> row) {
        List<String> cells =
                row.stream().map(cell -> comparable(cell.toString())).toList();
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return cells.subList(0, width);
    }

    private static String comparable(String text) {
        return Cell.of(LOST_IN_WRITING.matcher(text).replaceAll("")).text();
    }
}
