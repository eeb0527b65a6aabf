package edu.sectioning.spreadsheet.reading;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Dates;
import edu.sectioning.spreadsheet.cells.Days;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.cells.WeekLists;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.grid.Row;
import edu.sectioning.spreadsheet.header.Candidates;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.header.Survey;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One pass through a table's rows, with its faults and notes. It passes over the rows that hold no data. */
public final class Reading {
    private static final int MOST_NOTES = 50;

    private final Table table;
    private final Header header;
    private final ImportOptions options;
    private final Settings settings;
    private final Names modules;
    private final WeekLists weekLists;
    private final RowFilter filter;
    private final Survey survey = new Survey();
    private final Set<Integer> surveyed;
    private final Map<Integer, Message> doubts = new LinkedHashMap<>();
    private final Once<Optional<Dates.Order>> shownOrder = new Once<>(() -> Optional.ofNullable(Dates.orderIn(
            cells(Column.DATES, Column.FIRST_DATE, Column.LAST_DATE, Column.TIME, Column.UNAVAILABLE, Column.AVOIDS))));
    private final Once<Boolean> dayNames = new Once<>(() -> cells(Column.DAY, Column.TIME)
            .anyMatch(cell -> Days.hasNames(cell.text().replaceFirst("(?s)[|\\d].*", ""))));
    private final Dittos dittos = new Dittos(this);
    private boolean previousKept = true;
    private final Set<Integer> used;
    private final Faults faults = new Faults();
    private final Map<String, Message> notes = new LinkedHashMap<>();
    private final Set<Object> asked = new HashSet<>();
    private final Set<Integer> unheaded = new HashSet<>();
    private final Set<Integer> claimed = new HashSet<>();
    private final Map<Column, Cell> above = new EnumMap<>(Column.class);
    private final boolean endsInList;
    private int rows;
    private int settledRows;

    public Reading(Table table, ImportOptions options, Settings settings, Names modules) {
        this.table = table;
        this.header = table.header();
        this.options = options;
        this.used = header.used();
        this.settings = settings;
        this.modules = modules;
        this.filter = new RowFilter(table, options, faults);
        this.surveyed = header.unused();
        Stream.of(Column.STUDENT, Column.WEEKS).map(header::positions).forEach(surveyed::addAll);
        this.endsInList =
                header.positions(Column.MODULES).size() + 1 == header.row().width()
                        && header.positions(Column.STUDENT).equals(List.of(0));
        UnusedColumns.noteOutranked(header, this::note);
        TeachingCalendar calendar = settings.calendar();
        this.weekLists =
                new WeekLists(options.parity(), settings.weeks(), calendar == null ? List.of() : calendar.mondays());
    }

    /** Hands over each row of data. A table without any is refused, since it would empty the term. */
    public void each(Consumer<Line> reader) {
        each(row -> false, reader);
    }

    /** The same, but the rows that are {@code settled} are only counted. */
    public void each(Predicate<Row> settled, Consumer<Line> reader) {
        table.grid().read(row -> {
            boolean below = row.number() > header.row().number();
            if (below && settled.test(row)) {
                rows++;
                settledRows++;
                dittos.pass(row);
            } else if (below && holdsData(row)) {
                take(dittos.resolve(row), reader);
            }
            return true;
        });
        filter.requireMatches(table);
        if (rows == 0) {
            Message why = filter.notes().isEmpty()
                    ? TableMessage.NO_ROWS.with(header.row().number())
                    : TableAdviceMessage.ALL_LEFT_OUT.with(filter.notes().get(0));
            throw new BadInput(Fault.inRow(header.row().number() + 1, why));
        }
        filter.notes().forEach(note -> note(note.text(), note));
    }

    /** Judges the unused columns, apart from those about which the reader has raised a doubt. */
    public void judgeUnused() {
        new UnusedColumns(this, survey, modules).judge(filter);
    }

    /** Of the unused columns, judged by the rows read so far. */
    public Candidates candidates() {
        return new Candidates(header, survey, modules);
    }

    public Settings settings() {
        return settings;
    }

    /** The modules and courses that the term had before this file. */
    public Names modules() {
        return modules;
    }

    /** A date with slashes is read as the upload says, or else as the file's other dates show. */
    public Dates dates() {
        List<LocalDate> mondays = weekLists.mondays();
        return new Dates(
                () -> options.dates() != null
                        ? options.dates()
                        : shownOrder.get().orElse(null),
                mondays.isEmpty() ? null : mondays.get(mondays.size() / 2));
    }

    /** Whether any of the file's days has a name or a code of two letters, so that SU is Sunday alone. */
    boolean hasDayNames() {
        return dayNames.get();
    }

    public Header header() {
        return header;
    }

    public ImportOptions options() {
        return options;
    }

    public WeekLists weekLists() {
        return weekLists;
    }

    public Faults faults() {
        return faults;
    }

    public Map<Column, Cell> above() {
        return above;
    }

    public int rows() {
        return rows;
    }

    int surveyedRows() {
        return rows - settledRows;
    }

    /** The column has been read for what it holds, though its header does not name it. */
    public void claim(int position) {
        claimed.add(position);
    }

    /** The columns that were not read, with a header or without. */
    public Set<Integer> ignored() {
        Set<Integer> ignored = header.unused();
        ignored.addAll(unheaded);
        ignored.removeAll(used);
        ignored.removeAll(claimed);
        return ignored;
    }

    public void fault(int row, Column column, Message message) {
        faults.add(Fault.inCell(row, header.name(column), message));
    }

    /** Whether the question is asked for the first time, so that a file gets it only once. */
    public boolean isNew(Object question) {
        return asked.add(question);
    }

    /** A note on a column that may be the cause of other faults, so that it goes with a refusal too. */
    public void doubt(int position, Message note) {
        doubts.putIfAbsent(position, note);
        note("doubt " + position, note);
    }

    public boolean isDoubted(int position) {
        return doubts.containsKey(position);
    }

    public List<Fault> doubts() {
        return doubts.entrySet().stream()
                .map(doubt -> Fault.inCell(header.row().number(), header.name(doubt.getKey()), doubt.getValue()))
                .toList();
    }

    /** Only the first note on a topic is kept. */
    public void note(String topic, Message note) {
        notes.putIfAbsent(topic, note);
    }

    /** For a topic that each row or column may bring up. Such notes never crowd out the others. */
    public void noteOneOfMany(String topic, Message note) {
        if (notes.size() < MOST_NOTES) {
            note(topic, note);
        }
    }

    public List<Message> notes() {
        return List.copyOf(notes.values());
    }

    private Stream<Cell> cells(Column... columns) {
        return Stream.of(columns)
                .flatMap(column -> header.positions(column).stream())
                .flatMap(position -> table.survey().cells(position).stream());
    }

    private void take(Row row, Consumer<Line> reader) {
        Line line = new Line(this, row);
        // Under blanks=above, a row that names nothing goes on with the one above, and shares its fate.
        boolean continues = options.blanks() != null
                && header.kind() == TableKind.TIMETABLE
                && Stream.of(Column.MODULE, Column.COURSE, Column.TYPE, Column.SLOT)
                        .noneMatch(line::has);
        previousKept =
                (previousKept || !continues || !header.has(Column.SLOT)) && filter.keeps(row, options.blanks() != null);
        if (header.has(Column.SUBJECT)) {
            line.inherit(Column.SUBJECT);
            line.keepForNextRow(Column.SUBJECT);
        }
        if (!previousKept) {
            Stream.of(Column.MODULE, Column.COURSE, Column.TYPE, Column.STUDENT, Column.COHORT)
                    .filter(line::has)
                    .forEach(line::keepForNextRow);
            return;
        }
        rows++;
        if (row.hidden()) {
            note("hidden", TableMessage.HIDDEN_ROWS.with(row.number()));
        }
        line.read(Column.SUBJECT, Labels::text);
        for (int position : surveyed) {
            if (!row.at(position).isEmpty()) {
                survey.add(position, row.at(position));
            }
        }
        if (fitsHeader(line, row)) {
            reader.accept(line);
        }
    }

    private boolean holdsData(Row row) {
        String first = row.cells().firstEntry().getValue().text();
        TableMessage kind = OtherRows.kindOf(row, header, used, rows == 0);
        if (kind != null) {
            noteOneOfMany(
                    "row " + row.number(), TableMessage.ROW_SKIPPED.with(row.number(), Quote.of(first), kind.with()));
        }
        return kind == null;
    }

    /** In a text, a cell past the last header shows that a separator within a cell has shifted the rest. An id and a list have nothing to shift. */
    private boolean fitsHeader(Line line, Row row) {
        int last = row.cells().lastKey();
        int width = header.row().width();
        if (width > 0 && last >= width && !endsInList) {
            line.fault(
                    Row.letters(last),
                    TableMessage.ROW_TOO_WIDE.with(
                            last + 1, width, Quote.of(row.at(last).text())));
            return false;
        }
        for (int position : row.cells().keySet()) {
            if (header.row().at(position).isEmpty()) {
                unheaded.add(position);
            }
        }
        return true;
    }
}
