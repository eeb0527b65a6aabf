package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.timetable.Link;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.cells.Numbers;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.reading.Agreed;
import edu.sectioning.spreadsheet.reading.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of one slot, gathered. */
final class SlotRows {
    /** An empty cell allows every sub-slot, so a slot whose groups are all cancelled needs a word. */
    private static final Set<String> NO_SUB_SLOTS = Spelling.words("none, keine");

    private final int firstRow;
    /** Each meeting, with the row that gave it. */
    private final Map<Meeting, Integer> meetings = new LinkedHashMap<>();

    private final Agreed<Integer> capacity = new Agreed<>(Column.CAPACITY);
    private final Agreed<Integer> maxGroups = new Agreed<>(Column.MAX_GROUPS);
    private final Agreed<List<Integer>> subSlots = new Agreed<>(Column.SUB_SLOTS);
    private final Agreed<List<String>> reservedFor = new Agreed<>(Column.RESERVED_FOR);
    private final Agreed<String> requires = new Agreed<>(Column.REQUIRES);
    private final List<RowValues> rows;

    /** The values that one row gives for its slot. */
    record RowValues(
            Line line,
            List<Meeting> meetings,
            @Nullable Integer capacity,
            @Nullable Integer maxGroups,
            @Nullable List<Integer> subSlots,
            @Nullable List<String> reservedFor,
            @Nullable String requires,
            Resources resources) {
        static RowValues in(Line line, List<Meeting> meetings, Resources resources, Names cohorts) {
            return new RowValues(
                    line,
                    meetings,
                    line.read(Column.CAPACITY, Numbers::count),
                    line.read(Column.MAX_GROUPS, Numbers::count),
                    line.read(
                            Column.SUB_SLOTS,
                            cell -> NO_SUB_SLOTS.contains(Spelling.word(cell.text()))
                                    ? List.<Integer>of()
                                    : Pattern.compile("[,; ]+")
                                            .splitAsStream(cell.text())
                                            .map(part -> Numbers.whole(Cell.of(part)))
                                            .sorted()
                                            .distinct()
                                            .toList()),
                    line.read(
                            Column.RESERVED_FOR,
                            cell -> Spelling.isNothing(cell.text()) && !cohorts.has(cell.text())
                                    ? null
                                    : cohorts.split(cell.text()).stream()
                                            .map(name -> cohorts.canonical(Labels.id(Cell.of(name))))
                                            .sorted()
                                            .distinct()
                                            .toList()),
                    line.read(Column.REQUIRES, cell -> Spelling.isNothing(cell.text()) ? null : Labels.text(cell)),
                    resources);
        }
    }

    SlotRows(List<RowValues> rows, Message owner) {
        this.rows = rows;
        firstRow = rows.get(0).line.number();
        for (RowValues given : rows) {
            given.meetings.forEach(meeting -> meetings.putIfAbsent(meeting.with(Resources.NONE), given.line.number()));
            capacity.add(given.line, given.capacity, owner);
            maxGroups.add(given.line, given.maxGroups, owner);
            subSlots.add(given.line, given.subSlots, owner);
            reservedFor.add(given.line, given.reservedFor, owner);
            requires.add(given.line, given.requires, owner);
        }
    }

    /** In the order of the week, so that sorting the file changes nothing. */
    List<Meeting> meetings() {
        return meetings.keySet().stream().sorted(Meeting.BY_TIME).toList();
    }

    @Nullable
    Integer capacity() {
        return capacity.value();
    }

    @Nullable
    String requires() {
        return requires.value();
    }

    @Nullable
    String room() {
        return new SlotResources(rows, Resources::room, null).ofSlot();
    }

    List<RowValues> rows() {
        return rows;
    }

    /** {@code kept} gives the slot as the term has it, if its values are to stay for a column that the file lacks. */
    Slot slot(String id, boolean ownCapacity, @Nullable Link link, Function<Column, @Nullable Slot> kept) {
        SlotResources sites = new SlotResources(rows, Resources::site, kept.apply(Column.SITE));
        SlotResources rooms = new SlotResources(rows, Resources::room, kept.apply(Column.ROOM));
        SlotResources teachers =
                new SlotResources(rows, Resources::teacher, kept.apply(Column.TEACHER), Resources.BETWEEN_TEACHERS);
        return new Slot(
                id,
                meetings().stream()
                        .map(meeting ->
                                meeting.with(new Resources(sites.of(meeting), rooms.of(meeting), teachers.of(meeting))))
                        .toList(),
                maxGroups.value(),
                subSlots.value(),
                ownCapacity ? capacity() : null,
                link,
                Objects.requireNonNullElse(reservedFor.value(), List.of()),
                rooms.ofSlot(),
                teachers.ofSlot(),
                sites.ofSlot());
    }

    /** Orders parallel slots by their values, so that the order of the rows does not matter. */
    String content() {
        return room() + " " + slot("", true, null, column -> null) + " " + requires();
    }

    /** The cell behind a field of the slot. */
    SourceCells origin(List<Object> path) {
        return switch (path.isEmpty() ? "" : path.get(0).toString()) {
            case "requires" -> new SourceCells(requires.rowOr(firstRow), Column.REQUIRES);
            case "reservedFor" -> new SourceCells(reservedFor.rowOr(firstRow), Column.RESERVED_FOR);
            case "subSlots" -> new SourceCells(subSlots.rowOr(firstRow), Column.SUB_SLOTS);
            case "room" -> new SourceCells(firstRow, Column.ROOM);
            case "teacher" -> new SourceCells(firstRow, Column.TEACHER);
            case "meetings" ->
                path.size() > 1
                        ? new SourceCells(
                                meetings.getOrDefault(meetings().get((Integer) path.get(1)), firstRow),
                                path.contains("dates") ? Column.DATES : Column.WEEKS)
                        : new SourceCells(firstRow, Column.DAY);
            default -> new SourceCells(firstRow, Column.SLOT);
        };
    }
}
