package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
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
import java.util.Objects;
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
    private final Map<String, EditedModule> edited = new HashMap<>();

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

    /** A module as its rows were read. If they are an edited download, it keeps what the edit left alone. */
    Module completed(Module read) {
        EditedModule module = edited.get(read.id());
        return module == null ? read : module.applied(read);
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
            } else {
                edited.put(module.id(), new EditedModule(module, slotsAsDownloaded(module, download, given)));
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

    /** The ids of the slots whose times, rooms, teachers and sites still stand as the download gives them. */
    private static Set<String> slotsAsDownloaded(Module module, TimetableRows download, List<Row> given) {
        var inFile = meetingsBySlot(given.stream().map(UneditedModules::cells));
        var downloaded = meetingsBySlot(download.of(module).stream().map(UneditedModules::cells));
        return module.slots().stream()
                .map(Slot::id)
                .filter(id -> Objects.equals(inFile.get(comparable(id)), downloaded.get(comparable(id))))
                .collect(Collectors.toSet());
    }

    private static Map<String, Map<List<String>, Long>> meetingsBySlot(Stream<List<String>> rows) {
        int first = TimetableRows.COLUMNS.indexOf(Column.SLOT);
        int end = TimetableRows.COLUMNS.indexOf(Column.SITE) + 1;
        return rows.filter(row -> row.size() > first)
                .map(row -> cells(row.subList(first, Math.min(end, row.size()))))
                .filter(row -> !row.isEmpty())
                .collect(Collectors.groupingBy(
                        row -> row.get(0), Collectors.groupingBy(Function.identity(), Collectors.counting())));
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
