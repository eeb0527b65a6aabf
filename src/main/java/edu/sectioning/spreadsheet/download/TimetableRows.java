package edu.sectioning.spreadsheet.download;

import edu.sectioning.domain.input.Runs;
import edu.sectioning.domain.timetable.Link;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.spreadsheet.Column;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The timetable as rows, one for each meeting. Each row stands alone, so that sorting and filtering lose nothing. */
public record TimetableRows(Locale locale) {

    public static final List<Column> COLUMNS = List.of(
            Column.MODULE,
            Column.COURSE,
            Column.TITLE,
            Column.SLOT,
            Column.DAY,
            Column.START,
            Column.END,
            Column.WEEKS,
            Column.DATES,
            Column.ROOM,
            Column.TEACHER,
            Column.SITE,
            Column.FREQUENCY,
            Column.GROUPS,
            Column.CAPACITY,
            Column.MAX_GROUPS,
            Column.SUB_SLOTS,
            Column.REQUIRES,
            Column.RESERVED_FOR,
            Column.MIN_SIZE,
            Column.MAY_OVERLAP,
            Column.ALIASES);

    private static final String AND = "; ";

    public List<String> headers() {
        return COLUMNS.stream().map(column -> column.with().in(locale)).toList();
    }

    /** A cell is a number or a text, which may be empty. A slot without meetings has one row, and so has a module without slots. */
    public List<List<Object>> of(Module module) {
        Map<Column, @Nullable Object> cells = new EnumMap<>(Column.class);
        cells.put(Column.MODULE, module.id());
        cells.put(Column.COURSE, module.course());
        cells.put(Column.TITLE, module.title());
        cells.put(Column.FREQUENCY, module.frequency());
        cells.put(Column.GROUPS, module.groups());
        cells.put(Column.MIN_SIZE, module.minSize());
        cells.put(
                Column.MAY_OVERLAP,
                switch (module.mayOverlap()) {
                    case NOBODY -> "";
                    case REPEATERS -> word(CellWord.REPEATERS);
                    case ANYONE -> word(CellWord.ANYONE);
                });
        cells.put(Column.ALIASES, String.join(AND, module.aliases()));
        if (module.slots().isEmpty()) {
            cells.put(Column.DAY, word(CellWord.NONE));
            cells.put(Column.MAX_GROUPS, 0);
            return List.of(row(cells));
        }
        return module.slots().stream()
                .flatMap(slot -> rows(module, slot, new EnumMap<>(cells)).stream())
                .toList();
    }

    private List<List<Object>> rows(Module module, Slot slot, Map<Column, @Nullable Object> cells) {
        Link link = slot.requires();
        cells.put(Column.SLOT, slot.id());
        cells.put(Column.CAPACITY, module.capacityOf(slot));
        cells.put(Column.MAX_GROUPS, slot.maxGroups());
        cells.put(
                Column.SUB_SLOTS,
                slot.subSlots() == null
                        ? ""
                        : orNone(slot.subSlots().stream().map(String::valueOf).toList()));
        cells.put(Column.REQUIRES, link == null ? "" : link.module() + ":" + link.slot());
        cells.put(Column.RESERVED_FOR, String.join(AND, slot.reservedFor()));
        cells.put(Column.ROOM, slot.room());
        cells.put(Column.TEACHER, slot.teacher());
        cells.put(Column.SITE, slot.site());
        List<List<Object>> rows = new ArrayList<>();
        for (Meeting meeting : slot.meetings()) {
            cells.put(Column.DAY, meeting.isOnDates() ? "" : meeting.day().getDisplayName(TextStyle.FULL, locale));
            cells.put(Column.START, Meeting.clock(meeting.start()));
            cells.put(Column.END, Meeting.clock(meeting.end()));
            cells.put(
                    Column.WEEKS,
                    meeting.weeks().isEvery() ? "" : weeks(meeting.weeks().list()));
            cells.put(
                    Column.DATES,
                    meeting.dates().stream().map(LocalDate::toString).collect(Collectors.joining(", ")));
            cells.put(Column.ROOM, resource(slot, meeting, Resources::room));
            cells.put(Column.TEACHER, resource(slot, meeting, Resources::teacher));
            cells.put(Column.SITE, resource(slot, meeting, Resources::site));
            rows.add(row(cells));
        }
        return rows.isEmpty() ? List.of(row(cells)) : rows;
    }

    /** An empty cell would take the value of the slot's other rows. */
    private @Nullable String resource(Slot slot, Meeting meeting, Function<Resources, @Nullable String> field) {
        String own = field.apply(meeting.resources());
        String value = own == null ? field.apply(slot.resources()) : own;
        return value == null && slot.meetings().stream().anyMatch(other -> field.apply(other.resources()) != null)
                ? word(CellWord.NONE)
                : value;
    }

    /** A range has a word in place of the dash, since Excel makes a date of {@code 1-7}. */
    private String weeks(List<Integer> weeks) {
        return weeks.isEmpty()
                ? word(CellWord.NONE)
                : Runs.of(
                        weeks,
                        week -> week + 1,
                        Object::toString,
                        (first, last) -> CellWord.RANGE.with(first, last).in(locale));
    }

    private String orNone(List<String> items) {
        return items.isEmpty() ? word(CellWord.NONE) : String.join(", ", items);
    }

    private String word(CellWord word) {
        return word.with().in(locale);
    }

    private static List<Object> row(Map<Column, @Nullable Object> cells) {
        return COLUMNS.stream()
                .map(column -> Objects.requireNonNullElse(cells.get(column), ""))
                .toList();
    }
}
