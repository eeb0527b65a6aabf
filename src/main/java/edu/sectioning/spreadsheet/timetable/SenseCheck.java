package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.cells.Keywords;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.header.Candidates;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.reading.Line;
import edu.sectioning.spreadsheet.reading.Reading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Checks the modules that were read for sense, and names the unused column that may tell their rows apart. */
final class SenseCheck {
    /** One module may well have all rows of a shorter file. */
    private static final int MANY_ROWS = 20;

    private final Reading reading;
    private final Header header;
    private final Candidates candidates;
    private final Collection<ModuleRows> modules;

    SenseCheck(Reading reading, Collection<ModuleRows> modules) {
        this.reading = reading;
        this.header = reading.header();
        this.candidates = reading.candidates();
        this.modules = modules;
    }

    /** Whether what was read as one module may be several. It needs no slots yet, so it can explain their faults. */
    void checkModules() {
        boolean explained = noteCourseNumbers();
        noteTypes();
        noteSubjects();
        noteCancellations();
        for (ModuleRows module : modules) {
            for (int position : header.positions(Column.SUBJECT)) {
                if (differ(module.lines(), position)) {
                    reading.doubt(
                            position,
                            TimetableRowMessage.DIFFERENT_SUBJECTS.with(
                                    Quote.of(module.id()), values(module, position)));
                }
            }
            if (header.positions(Column.TITLE).stream().anyMatch(position -> differ(module.lines(), position))) {
                reading.note(
                        "title",
                        TimetableRowMessage.DIFFERENT_TITLES.with(Quote.of(module.id()), likely(module.lines())));
            }
            if (!explained
                    && module.lines().size() > MANY_ROWS
                    && module.lines().size() * 2 > reading.rows()) {
                reading.doubt(
                        source(),
                        TimetableRowMessage.MOST_ROWS.with(
                                Quote.of(module.id()),
                                module.lines().size(),
                                reading.rows(),
                                Quote.of(header.name(source())),
                                candidates.parameter(Column.MODULE),
                                likely(module.lines())));
            }
        }
    }

    /** Nobody can attend a slot whose meetings overlap, so its rows are more likely those of several. */
    void checkSlots() {
        for (ModuleRows module : modules) {
            for (SlotRows slot : module.slots()) {
                List<SlotRows.RowValues> rows =
                        slot.rows().stream().limit(Limits.MEETINGS_IN_SLOT).toList();
                for (int later = 1; later < rows.size(); later++) {
                    SlotRows.RowValues row = rows.get(later);
                    rows.subList(0, later).stream()
                            .filter(earlier -> overlap(earlier, row))
                            .findFirst()
                            .ifPresent(earlier -> reading.note(
                                    "overlap",
                                    TimetableRowMessage.MEETINGS_OVERLAP.with(
                                            earlier.line().number(),
                                            row.line().number(),
                                            Quote.of(module.id()),
                                            likely(List.of(earlier.line(), row.line())))));
                }
            }
        }
    }

    /** A department has no digits, and its courses' numbers stand beside it. */
    private boolean noteCourseNumbers() {
        if (reading.options().headers().containsKey(Column.COURSE)
                || reading.options().headers().containsKey(Column.MODULE)) {
            return false;
        }
        List<ModuleRows> bare = modules.stream()
                .filter(module -> module.id().chars().noneMatch(Character::isDigit))
                .toList();
        boolean fromSubject = header.words(source()).names(Column.SUBJECT);
        for (int position : candidates.of(Column.COURSE)) {
            boolean likely = fromSubject || candidates.isHinted(Column.COURSE, position);
            for (ModuleRows module : bare) {
                if (likely && (fromSubject || differ(module.lines(), position))) {
                    List<Parameter> parameters =
                            new ArrayList<>(List.of(Parameter.of(Column.COURSE, header.reference(position))));
                    if (!fromSubject) {
                        parameters.add(Parameter.of(Column.SUBJECT, header.reference(source())));
                    }
                    reading.doubt(
                            position,
                            TimetableRowMessage.DEPARTMENT_AS_COURSE.with(
                                    Quote.of(module.id()),
                                    Quote.of(header.name(position)),
                                    values(module, position),
                                    Message.allOf(parameters)));
                    return true;
                }
            }
        }
        return false;
    }

    private void noteTypes() {
        if (header.has(Column.TYPE) || reading.options().headers().containsKey(Column.TYPE)) {
            return;
        }
        header.positions(Column.SLOT).forEach(this::noteTypesInSlots);
        for (int position : candidates.of(Column.TYPE)) {
            for (ModuleRows module : modules) {
                if (differ(module.lines(), position)) {
                    reading.doubt(
                            position,
                            TimetableRowMessage.TYPES_UNUSED.with(
                                    Quote.of(header.name(position)),
                                    Quote.of(module.id()),
                                    values(module, position),
                                    Parameter.of(Column.TYPE, header.reference(position))));
                    return;
                }
            }
        }
    }

    /** Sections such as LEC 01 and LAB 01 would be alternatives. */
    private void noteTypesInSlots(int position) {
        for (ModuleRows module : modules) {
            List<String> types = texts(module.lines(), position)
                    .flatMap(text -> Keywords.KIND_OF_CLASS.wordIn(text).stream())
                    .map(type -> type.toUpperCase(Locale.ROOT))
                    .distinct()
                    .toList();
            if (types.size() > 1) {
                reading.doubt(
                        position,
                        TimetableRowMessage.TYPES_IN_SLOTS.with(
                                Quote.of(module.id()),
                                Quote.list(types),
                                Parameter.of(Column.TYPE, header.reference(position))));
                return;
            }
        }
    }

    /** The 101 of two departments would be one course. */
    private void noteSubjects() {
        if (header.has(Column.SUBJECT)
                || header.has(Column.MODULE)
                || reading.options().headers().containsKey(Column.SUBJECT)) {
            return;
        }
        for (int position : candidates.of(Column.SUBJECT)) {
            for (ModuleRows module : modules) {
                if (Character.isDigit(module.id().charAt(0))
                        && !reading.isDoubted(position)
                        && differ(module.lines(), position)) {
                    reading.doubt(
                            position,
                            TimetableRowMessage.SUBJECTS_UNUSED.with(
                                    Quote.of(module.id()),
                                    Quote.of(header.name(position)),
                                    values(module, position),
                                    Parameter.of(Column.SUBJECT, header.reference(position))));
                    return;
                }
            }
        }
    }

    /** A sentence may cancel one date or only warn of it, so its row stays. A cell that is plainly off is kept by choice. */
    private void noteCancellations() {
        modules.stream()
                .flatMap(module -> module.lines().stream())
                .forEach(line -> line.row().cells().forEach((position, cell) -> {
                    if (Keywords.mentionsCancelling(cell.text()) && !Keywords.CANCELLED.isPhraseOf(cell.text())) {
                        reading.note(
                                "cancelled",
                                TimetableRowMessage.MAY_BE_CANCELLED.with(
                                        line.number(),
                                        Quote.of(cell.text()),
                                        Parameter.skip(header.reference(position), cell.text())));
                    }
                }));
    }

    /** The sentence that names the unused columns in which the rows differ, if there are any. */
    private Object likely(List<Line> lines) {
        List<String> columns = header.unused().stream()
                .filter(position -> differ(lines, position))
                .map(header::name)
                .limit(5)
                .toList();
        return columns.isEmpty() ? "" : TimetableRowMessage.ROWS_DIFFER_IN.with(Quote.list(columns));
    }

    private int source() {
        return header.positions(header.has(Column.MODULE) ? Column.MODULE : Column.COURSE)
                .get(0);
    }

    private static boolean overlap(SlotRows.RowValues one, SlotRows.RowValues other) {
        return one.meetings().stream()
                .anyMatch(first -> other.meetings().stream()
                        .anyMatch(second -> first.clashes(second)
                                && (first.start() != second.start() || first.end() != second.end())));
    }

    private static boolean differ(List<Line> lines, int position) {
        return lines.size() > 1
                && texts(lines, position)
                                .map(Spelling::plain)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
    }

    private static Message values(ModuleRows module, int position) {
        return Quote.list(texts(module.lines(), position).distinct().toList());
    }

    private static Stream<String> texts(List<Line> lines, int position) {
        return lines.stream().map(line -> line.row().at(position).shown()).filter(text -> !text.isEmpty());
    }
}
