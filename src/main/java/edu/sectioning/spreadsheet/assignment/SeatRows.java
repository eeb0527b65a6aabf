package edu.sectioning.spreadsheet.assignment;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.cells.Numbers;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.cells.Unreadable;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.grid.Row;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.reading.TableMessage;
import edu.sectioning.term.takeover.Fitting;
import edu.sectioning.term.takeover.GivenAssignment;
import edu.sectioning.term.takeover.GivenAssignment.GivenGroup;
import edu.sectioning.term.takeover.GivenAssignment.GivenSeat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the groups and the seats that rows name, whichever sheet they stand in. */
final class SeatRows {

    /** The number may follow a word, as in {@code Group 2}, {@code G2} and Moodle's {@code BSY-P group 2}. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:(?:.* )?(?:group|gruppe|gr?)\\.? ?)?0*([1-9]\\d{0,5})(?:[.,]0)?");

    private static final List<Column> OF_GROUP =
            List.of(Column.SLOT, Column.SUB_SLOTS, Column.GROUP, Column.TIME, Column.ROOM, Column.TEACHER, Column.SITE);

    /** A row's cells by column, and the place of each. Where a table {@code hasTimes}, an empty cell of them is a slot without meetings. */
    record Source(Function<Column, Cell> cells, Function<Column, Fault.Place> places, boolean hasTimes) {

        Cell cell(Column column) {
            return cells.apply(column);
        }
    }

    private final Timetable timetable;
    private final Faults faults;
    private final Descriptions descriptions = new Descriptions();
    /** By the module and the cells that name a group. One with a fault is empty, and is reported once. */
    private final Map<List<String>, Optional<GivenGroup>> groups = new LinkedHashMap<>();

    private final List<GivenSeat> seats = new ArrayList<>();
    private final Set<String> incomplete = new HashSet<>();
    private @Nullable Message otherTimes;
    private int withoutGroup;

    SeatRows(Timetable timetable, Faults faults) {
        this.timetable = timetable;
        this.faults = faults;
    }

    /** Whether the row names a group. One that does not is that of a student who waits. */
    boolean isSeat(Source row) {
        boolean seat =
                !row.cell(Column.SLOT).isEmpty() || !row.cell(Column.GROUP).isEmpty();
        withoutGroup += seat ? 0 : 1;
        return seat;
    }

    /** Whether the row plainly names no group, so that it need not be read. */
    boolean passesOver(Row row, Header header) {
        boolean seat = Stream.of(Column.SLOT, Column.GROUP)
                .flatMap(column -> header.positions(column).stream())
                .anyMatch(position -> !row.at(position).isEmpty());
        withoutGroup += seat ? 0 : 1;
        return !seat;
    }

    void addSeat(String module, Source row) {
        Optional<GivenGroup> group = addGroup(module, row);
        Optional<String> student = read(row, Column.STUDENT, Labels::id);
        if (row.cell(Column.STUDENT).isEmpty()) {
            fault(row, Column.STUDENT).accept(TableMessage.EMPTY_CELL.with(Column.STUDENT.with()));
        }
        boolean pinned = read(row, Column.PINNED, SeatRows::mark).orElse(false);
        boolean overbooked = read(row, Column.OVERBOOKED, SeatRows::mark).orElse(false);
        if (group.isPresent() && student.isPresent()) {
            seats.add(new GivenSeat(
                    student.get(),
                    group.get(),
                    pinned,
                    overbooked,
                    placeOfGroup(row),
                    row.places.apply(Column.STUDENT)));
        } else {
            student.ifPresent(incomplete::add);
        }
        if (seats.size() > Limits.ENROLMENTS) {
            fault(row, Column.STUDENT).accept(SeatRowMessage.TOO_MANY_SEATS.with(Limits.ENROLMENTS));
            faults.throwIfAny();
        }
    }

    Optional<GivenGroup> addGroup(String module, Source row) {
        List<String> key = Stream.concat(
                        Stream.of(module),
                        OF_GROUP.stream().map(column -> row.cell(column).text()))
                .toList();
        return groups.computeIfAbsent(key, unknown -> group(module, row));
    }

    GivenAssignment assignment() {
        return new GivenAssignment(
                groups.values().stream().flatMap(Optional::stream).toList(),
                List.copyOf(seats),
                faults.all(),
                Set.copyOf(incomplete));
    }

    List<Message> notes() {
        return Stream.concat(
                        Stream.ofNullable(otherTimes),
                        withoutGroup == 0 ? Stream.empty() : Stream.of(SeatRowMessage.WITHOUT_GROUP.with(withoutGroup)))
                .toList();
    }

    private Optional<GivenGroup> group(String name, Source row) {
        List<String> modules = timetable.expand(name);
        if (modules.size() > 1) {
            fault(row, Column.MODULE).accept(SeatRowMessage.SEVERAL_MODULES.with(Quote.of(name), Quote.list(modules)));
            return Optional.empty();
        }
        Fitting all = Fitting.ofModule(timetable, modules.get(0), fault(row, Column.MODULE));
        if (all.subSlots().isEmpty()) {
            return Optional.empty();
        }
        int before = faults.count();
        Names slots = new Names(all.slots().stream());
        // Offices also head a column of slots with "group".
        String label = row.cell(Column.GROUP).text();
        boolean labelIsSlot = slots.has(label) && !label.matches("\\d+");
        Integer number = labelIsSlot
                ? null
                : read(row, Column.GROUP, cell -> number(cell, all)).orElse(null);
        Fitting fitting = all.inSlot(slot(row, Column.SLOT, slots), fault(row, Column.SLOT))
                .inSlot(labelIsSlot ? slot(row, Column.GROUP, slots) : null, fault(row, Column.GROUP))
                .inSubSlot(read(row, Column.SUB_SLOTS, Numbers::whole).orElse(null), fault(row, Column.SUB_SLOTS));
        return faults.count() > before
                ? Optional.empty()
                : Optional.of(new GivenGroup(number, described(fitting.subSlots(), row), placeOfGroup(row)));
    }

    private List<SubSlot> described(List<SubSlot> fitting, Source row) {
        String times = row.cell(Column.TIME).text();
        List<SubSlot> described = descriptions.narrow(fitting, row);
        if (described.isEmpty()
                && otherTimes == null
                && !times.isEmpty()
                && row.cell(Column.SLOT).isEmpty()) {
            otherTimes = SeatRowMessage.OTHER_TIMES.with(
                    Quote.of(times), fitting.get(0).module().id());
        }
        return described.isEmpty() ? fitting : described;
    }

    private @Nullable String slot(Source row, Column column, Names slots) {
        return read(row, column, cell -> slots.canonical(slots.has(cell.text()) ? cell.text() : Labels.id(cell)))
                .orElse(null);
    }

    private static int number(Cell cell, Fitting all) {
        Matcher number = NUMBER.matcher(Spelling.plain(cell.text()));
        if (!number.matches()) {
            throw new Unreadable(SeatRowMessage.NO_GROUP.with(Quote.list(all.slots())));
        }
        return Integer.parseInt(number.group(1));
    }

    private static boolean mark(Cell cell) {
        return Numbers.mark(cell.text()).orElseThrow(() -> new Unreadable(SeatRowMessage.NO_MARK.with()));
    }

    private <T> Optional<T> read(Source row, Column column, Function<Cell, T> parser) {
        Cell cell = row.cell(column);
        try {
            return cell.isEmpty() ? Optional.empty() : Optional.of(parser.apply(cell));
        } catch (Unreadable unreadable) {
            fault(row, column).accept(unreadable.about(Quote.of(cell.text())));
            return Optional.empty();
        }
    }

    private Consumer<Message> fault(Source row, Column column) {
        return message -> faults.add(message, row.places.apply(column));
    }

    private static Fault.Place placeOfGroup(Source row) {
        return row.places.apply(row.cell(Column.GROUP).isEmpty() ? Column.SLOT : Column.GROUP);
    }
}
