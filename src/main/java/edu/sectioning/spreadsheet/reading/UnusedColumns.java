package edu.sectioning.spreadsheet.reading;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.header.Candidates;
import edu.sectioning.spreadsheet.header.Fit;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.header.Survey;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges the columns that were not read by their cells, and says what ignoring them means. */
public final class UnusedColumns {
    private static final Pattern YEAR_WEEKS = Pattern.compile("\\bkw\\b|kalenderwoche");

    /** What goes wrong without each of these columns, for the kinds of table that have them. */
    private static final Map<Column, TableAdviceMessage> LOSSES = new EnumMap<>(Map.of(
            Column.FREQUENCY,
            TableAdviceMessage.EVERY_WEEK,
            Column.CAPACITY,
            TableAdviceMessage.NO_LIMIT,
            Column.WEEKS,
            TableAdviceMessage.EVERY_WEEK));

    static {
        Stream.of(
                        Column.SLOT,
                        Column.SITE,
                        Column.ROOM,
                        Column.TEACHER,
                        Column.MIN_SIZE,
                        Column.ALIASES,
                        Column.COHORT,
                        Column.PRIORITY,
                        Column.FIRST_NAME)
                .forEach(column -> LOSSES.put(column, TableAdviceMessage.NO_EFFECT));
    }

    private final Reading reading;
    private final Header header;
    private final Survey survey;
    private final Candidates candidates;
    private final Set<Integer> open;

    /** The survey is of the rows that count. */
    UnusedColumns(Reading reading, Survey survey, Names modules) {
        this.reading = reading;
        this.header = reading.header();
        this.survey = survey;
        this.candidates = new Candidates(header, survey, modules);
        this.open = header.unused();
        open.removeIf(position -> survey.cells(position).isEmpty() || reading.isDoubted(position));
    }

    /** Says where a column of ids is read in place of one with a bare header. */
    static void noteOutranked(Header header, BiConsumer<String, Message> notes) {
        header.outranked().forEach((column, position) -> {
            if (header.has(column)) {
                notes.accept(
                        "outranked " + column,
                        TableMessage.ID_COLUMN_PREFERRED.with(
                                column.with(),
                                Quote.of(header.name(column)),
                                Quote.of(header.name(position)),
                                Parameter.of(column, header.name(position))));
            }
        });
    }

    void judge(RowFilter filter) {
        RowCategories categories = new RowCategories(reading, survey);
        open.removeIf(position -> filter.isChosen(position) || categories.judge(position));
        if (header.kind().listsStudents()) {
            noteNamesAsIds();
        } else if (header.kind() != TableKind.TRAVEL) {
            noteDates();
            noteFurtherMeetings();
        }
        LOSSES.forEach((column, loss) -> {
            if (header.kind().columns().contains(column)
                    && isOpen(column)
                    && (column != Column.SLOT || !header.kind().listsStudents())) {
                best(column).ifPresent(position -> note(position, loss, column.with(), parameter(column, position)));
            }
        });
        if (header.kind() == TableKind.TIMETABLE) {
            noteSeats();
            noteCountsOfWeeks();
            open.stream()
                    .filter(position ->
                            survey.texts(position).stream().allMatch(text -> text.matches("(?i)[ap]\\.?m\\.?")))
                    .findFirst()
                    .ifPresent(position -> reading.note(
                            "halves", TableAdviceMessage.HALVES_OF_DAY.with(Quote.of(header.name(position)))));
            open.stream()
                    .filter(position -> header.words(position).mentions(YEAR_WEEKS))
                    .findFirst()
                    .ifPresent(position -> reading.note(
                            "year weeks", TableAdviceMessage.WEEKS_OF_YEAR.with(Quote.of(header.name(position)))));
        }
    }

    /** A column of weeks that holds bare numbers may count the weeks, so a better one is still worth a note. */
    private boolean isOpen(Column column) {
        return !reading.options().headers().containsKey(column)
                && (!header.has(column)
                        || (column == Column.WEEKS
                                && candidates.fit(
                                                column, header.positions(column).get(0))
                                        != Fit.CLEAR));
    }

    /** A login has no digits either, so a single word is doubted only beside a column that holds numbers of students. */
    private void noteNamesAsIds() {
        int ids = header.positions(Column.STUDENT).get(0);
        List<String> read = survey.texts(ids);
        boolean names = candidates.fit(Column.NAME, ids) == Fit.CLEAR
                || (read.stream().allMatch(id -> id.chars().noneMatch(Character::isDigit))
                        && best(Column.STUDENT)
                                .filter(position -> candidates.fit(Column.STUDENT, position) == Fit.CLEAR)
                                .isPresent());
        if (names && !read.isEmpty() && !reading.options().headers().containsKey(Column.STUDENT)) {
            reading.doubt(
                    ids,
                    TableAdviceMessage.NAMES_AS_IDS.with(
                            Quote.of(header.name(ids)), Quote.of(read.get(0)), candidates.parameter(Column.STUDENT)));
        }
    }

    private void noteDates() {
        List<Integer> dated = open.stream()
                .filter(position -> candidates.fit(Column.DATES, position) == Fit.CLEAR)
                .toList();
        List<Integer> own = dated.stream()
                .filter(position -> !candidates.isRuledOut(Column.DATES, position))
                .toList();
        dated.forEach(open::remove);
        if (own.isEmpty() || header.has(Column.DATES) || !isOpen(Column.DATES) || !isOpen(Column.LAST_DATE)) {
            return;
        }
        int last = own.get(Math.min(1, own.size() - 1));
        List<Parameter> parameters = own.size() > 1 && isOpen(Column.FIRST_DATE)
                ? List.of(parameter(Column.FIRST_DATE, own.get(0)), parameter(Column.LAST_DATE, last))
                : List.of(parameter(header.has(Column.FIRST_DATE) ? Column.LAST_DATE : Column.DATES, last));
        note(own.get(0), TableAdviceMessage.ALL_TERM, Column.DATES.with(), Message.allOf(parameters));
    }

    /** Each column of days and hours can be named twice, for a row's first meeting and for its second. */
    private void noteFurtherMeetings() {
        Map<Column, Integer> further = new EnumMap<>(Column.class);
        for (Column column : List.of(Column.DAY, Column.TIME, Column.START, Column.END)) {
            candidates.of(column).stream()
                    .filter(position ->
                            open.contains(position) && !further.containsValue(position) && header.has(column))
                    .filter(position -> candidates.fit(column, position) == Fit.CLEAR
                            || (column == Column.DAY && candidates.isHinted(column, position)))
                    .findFirst()
                    .ifPresent(position -> further.put(column, position));
        }
        candidates.of(Column.TIME).stream()
                .filter(position ->
                        further.isEmpty() && open.contains(position) && Fit.arePatterns(survey.cells(position)))
                .findFirst()
                .ifPresent(position -> further.put(Column.TIME, position));
        if (further.isEmpty()) {
            return;
        }
        open.removeAll(further.values());
        boolean whole = Stream.of(Column.DAY, Column.TIME, Column.START, Column.END, Column.DURATION)
                .allMatch(column -> header.has(column) == further.containsKey(column));
        List<Parameter> parameters = further.entrySet().stream()
                .map(column -> Parameter.of(
                        column.getKey(),
                        Stream.concat(header.positions(column.getKey()).stream(), Stream.of(column.getValue()))
                                .map(header::reference)
                                .collect(Collectors.joining(Parameter.OR))))
                .toList();
        reading.note(
                "further",
                TableAdviceMessage.FURTHER_MEETING.with(
                        Quote.list(further.values().stream().map(header::name).toList()),
                        whole
                                ? TableAdviceMessage.ADD.with(Message.allOf(parameters))
                                : TableAdviceMessage.OWN_ROW.with()));
    }

    private void noteCountsOfWeeks() {
        header.positions(Column.WEEKS).stream()
                .filter(position -> isOpen(Column.WEEKS)
                        && header.words(position).names(Column.WEEKS)
                        && !survey.hasGaps(position, reading.surveyedRows())
                        && candidates.most(position) > 1
                        && survey.texts(position).stream().allMatch(text -> text.matches("\\d\\d?")))
                .forEach(position -> reading.note(
                        "counts",
                        TableAdviceMessage.SINGLE_WEEKS.with(
                                Quote.of(header.name(position)),
                                candidates.most(position),
                                Parameter.of(Column.WEEKS, Parameter.UNUSED))));
    }

    /** Without a hint in any header, the limit is the column of head counts that has the largest. */
    private void noteSeats() {
        if (isOpen(Column.CAPACITY) && candidates.of(Column.CAPACITY).isEmpty()) {
            open.stream()
                    .filter(position -> candidates.isHinted(Column.CAPACITY, position)
                            && survey.texts(position).stream()
                                    .allMatch(text -> text.matches("\\d+ ?(?:/|of|von) ?\\d+")))
                    .findFirst()
                    .ifPresent(position ->
                            reading.note("seats", TableAdviceMessage.TWO_COUNTS.with(Quote.of(header.name(position)))));
            open.stream()
                    .filter(position -> !candidates.isRuledOut(Column.CAPACITY, position)
                            && survey.texts(position).stream()
                                    .allMatch(text -> text.matches("0|[1-9]\\d{0,2}(?:[.,]0)?"))
                            && candidates.most(position) >= 8)
                    .max(Comparator.comparingInt(candidates::most))
                    .ifPresent(position -> note(
                            position,
                            TableAdviceMessage.NO_LIMIT,
                            Column.CAPACITY.with(),
                            parameter(Column.CAPACITY, position)));
        }
    }

    private Optional<Integer> best(Column column) {
        return candidates.of(column).stream().filter(open::contains).findFirst();
    }

    private void note(int position, TableAdviceMessage loss, Message meaning, Object parameter) {
        open.remove(position);
        reading.note(
                "unused " + position,
                TableAdviceMessage.UNUSED_COLUMN.with(
                        Quote.of(header.name(position)), loss.with(), meaning, parameter));
    }

    private Parameter parameter(Column column, int position) {
        return Parameter.of(column, header.reference(position));
    }
}
