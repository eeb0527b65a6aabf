package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Link;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.cells.Unreadable;
import edu.sectioning.spreadsheet.reading.Line;
import edu.sectioning.spreadsheet.reading.Lookalikes;
import edu.sectioning.spreadsheet.reading.MeetingCells;
import edu.sectioning.spreadsheet.reading.Reading;
import edu.sectioning.spreadsheet.reading.Table;
import edu.sectioning.spreadsheet.reading.TableMessage;
import edu.sectioning.term.upload.Upload;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a timetable: a row for each meeting. The term's settings, cohorts and students stay. */
public final class TimetableTable {
    static final int MOST_ROWS = 200_000;

    private final Reading reading;
    private final Timetable current;
    private final Names moduleNames;
    private final Names courseNames;
    private final Names cohortNames;
    private final MeetingRows meetingRows;
    private final Map<String, ModuleRows> modules = new LinkedHashMap<>();
    private final Set<String> invalid = new HashSet<>();

    public TimetableTable(Reading reading, Timetable current) {
        this.reading = reading;
        this.current = current;
        moduleNames = new Names(current.modules().stream().map(Module::id));
        courseNames = new Names(current.modules().stream().map(Module::course).filter(Objects::nonNull));
        cohortNames = Names.ofCohorts(current);
        meetingRows = new MeetingRows(reading, current);
    }

    public Upload read(Table table, boolean merge) {
        UneditedModules unedited = new UneditedModules(table, reading.options(), current);
        reading.each(unedited::has, this::read);
        SenseCheck sense = new SenseCheck(reading, modules.values());
        sense.checkModules();
        reading.judgeUnused();
        modules.values().forEach(ModuleRows::gatherSlots);
        sense.checkSlots();
        askAboutRows();
        Lookalikes.note(reading, TableMessage.MODULES, modules.keySet());
        modules.values().stream().filter(module -> !module.isValid()).forEach(module -> invalid.add(module.id()));
        SortedMap<Integer, Module> byFirstRow = new TreeMap<>();
        modules.values().forEach(rows -> byFirstRow.put(rows.firstRow(), unedited.completed(rows.module(this::link))));
        byFirstRow.values().removeIf(module -> invalid.contains(module.id()));
        byFirstRow.putAll(unedited.byFirstRow());
        Timetable draft = current.withModules(List.copyOf(byFirstRow.values()));
        List<Module> edited = draft.modules().stream()
                .filter(module -> modules.containsKey(module.id()))
                .toList();
        edited.forEach(module -> SlotDoubts.noteTurns(reading, draft, module));
        Replacements.note(reading, current, edited);
        List<Integer> firstRows = List.copyOf(byFirstRow.keySet());
        return SourceCells.validated(reading, draft, merge ? current : Timetable.EMPTY, "modules", (index, steps) -> {
            ModuleRows rows = modules.get(draft.modules().get(index).id());
            return rows == null ? new SourceCells(firstRows.get(index), Column.MODULE) : rows.origin(steps);
        });
    }

    private void read(Line line) {
        inherit(line);
        String id = module(line);
        SlotRows.RowValues given =
                SlotRows.RowValues.in(line, meetingRows.read(line), meetingRows.resources(line), cohortNames);
        if (id != null) {
            modules.computeIfAbsent(
                            id,
                            key -> new ModuleRows(
                                    id, reading, current.module(id).orElse(null)))
                    .add(given, courseNames);
        }
        if (reading.rows() > MOST_ROWS) {
            line.fault(Column.MODULE, TimetableRowMessage.TOO_MANY_ROWS.with(MOST_ROWS, Limits.SUB_SLOTS));
            reading.faults().throwIfAny();
        }
    }

    /** Its own column, or the course and the type joined as {@code BSY-P}. */
    private @Nullable String module(Line line) {
        if (reading.header().has(Column.MODULE)) {
            return line.require(Column.MODULE, cell -> moduleNames.learn(Labels.name(cell)));
        }
        String type = line.read(Column.TYPE, Labels::id);
        return line.require(
                Column.COURSE,
                cell -> moduleNames.learn(
                        Labels.checked(courseNames.learn(Labels.name(cell)) + (type == null ? "" : "-" + type))));
    }

    /** A row that names a module begins anew; only one that does not continues the slot above. */
    private void inherit(Line line) {
        boolean named = reading.header().has(Column.MODULE) ? line.has(Column.MODULE) : line.has(Column.COURSE);
        if (!named && !line.has(Column.TYPE)) {
            line.inherit(Column.TYPE, Column.SLOT, Column.CAPACITY);
        } else if (line.cell(Column.MODULE).equals(reading.above().get(Column.MODULE))
                && reading.header().has(Column.MODULE)) {
            line.inherit(Column.SLOT);
        }
        line.inherit(reading.header().has(Column.MODULE) ? Column.MODULE : Column.COURSE);
        if (!new MeetingCells(reading, line).isUntimed() && !line.has(Column.DATES)) {
            line.inherit(Column.DAY);
        }
        line.keepForNextRow(Column.MODULE, Column.COURSE, Column.TYPE, Column.SLOT, Column.CAPACITY, Column.DAY);
    }

    private void askAboutRows() {
        List<ModuleRows> unclear =
                modules.values().stream().filter(ModuleRows::isUnclear).toList();
        if (!unclear.isEmpty()) {
            Object likely = reading.candidates().of(Column.SLOT).stream()
                    .findFirst()
                    .map(reading.header()::reference)
                    .<Object>map(
                            header -> TimetableRowMessage.LIKELY_SLOT_COLUMN.with(Parameter.of(Column.SLOT, header)))
                    .orElse("");
            reading.fault(
                    unclear.get(0).firstRow(),
                    Column.SLOT,
                    TimetableRowMessage.UNCLEAR_ROWS.with(
                            Quote.list(unclear.stream().map(ModuleRows::id).toList()),
                            likely,
                            Parameter.of("rows", "alternatives"),
                            Parameter.of("rows", "meetings")));
        }
    }

    /** None where it leads to a module whose own faults hide its slots. Either name may hold a colon. */
    private Optional<Link> link(SlotRows slot) {
        String text = slot.requires();
        if (text == null) {
            return Optional.empty();
        }
        int colon = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == ':'
                        && moduleNames.has(text.substring(0, at).strip()))
                .max()
                .orElse(text.lastIndexOf(':'));
        try {
            if (colon <= 0 || colon == text.length() - 1) {
                throw new Unreadable(TimetableRowMessage.NO_LINK.with());
            }
            String module = moduleNames.canonical(text.substring(0, colon).strip());
            ModuleRows rows = modules.get(module);
            Names slots = rows == null
                    ? new Names(current.module(module).stream()
                            .flatMap(known -> known.slots().stream())
                            .map(Slot::id))
                    : rows.slotNames();
            return invalid.contains(module)
                    ? Optional.empty()
                    : Optional.of(new Link(
                            module, slots.canonical(text.substring(colon + 1).strip())));
        } catch (Unreadable unreadable) {
            reading.fault(slot.origin(List.of("requires")).row(), Column.REQUIRES, unreadable.about(Quote.of(text)));
            return Optional.empty();
        }
    }
}
