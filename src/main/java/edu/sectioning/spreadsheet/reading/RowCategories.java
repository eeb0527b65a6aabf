package edu.sectioning.spreadsheet.reading;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Keywords;
import edu.sectioning.spreadsheet.cells.Numbers;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.cells.Unreadable;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.header.HeaderWords;
import edu.sectioning.spreadsheet.header.Survey;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges the unused columns that tell rows apart by a term, a state or a role, and advises a choice of rows. */
public final class RowCategories {
    private static final Pattern TERM_HEADER = Pattern.compile(
            "\\bterm\\b|semester(?!woch)|\\bsem\\b|\\bstrm\\b|quarter|trimester|\\bperiode?\\b|\\byear\\b|\\bjahr\\b");
    private static final String SEASON =
            "(?:fall|autumn|spring|summer|winter|sommer|herbst|fa|sp|su|wi|ws|ss|wise|sose|hs|fs|[fsw])(?: ?(?:semester|term|quarter))?";
    private static final String YEAR = "(?:20)?\\d\\d(?:[-/](?:20)?\\d\\d)?";
    private static final Pattern TERM = Pattern.compile(SEASON + "[-/ ']*" + YEAR + "|" + YEAR + "[-/ ]*" + SEASON
            + "|michaelmas|lent|hilary|fall|autumn|spring|summer|winter|sommer|wise|sose");

    private static final Pattern PART_HEADER = Pattern.compile("part of term|ptrm|term part|halfte");
    private static final Pattern PART =
            Pattern.compile(".*(?:\\bhalf\\b|hälfte|\\d[- ]?(?:weeks?|wks?)\\b).*|\\d\\d?w\\d");
    private static final Pattern STATE_OR_NUMBER = Pattern.compile("^(?:belegung|anmeldung|registration|enroll?ment)$");
    private static final Pattern YEAR_OF_STUDY = Pattern.compile("year|jahr|fach|stud");

    private final Reading reading;
    private final Header header;
    private final Survey survey;

    RowCategories(Reading reading, Survey survey) {
        this.reading = reading;
        this.header = reading.header();
        this.survey = survey;
    }

    /** Whether the column tells rows apart by a term, a status or a role, and so by nothing personal. */
    public static boolean isCategory(HeaderWords words) {
        return words.mentions(TERM_HEADER) || words.mentions(RowFilter.STATUS) || words.mentions(RowFilter.ROLE);
    }

    /** Whether the column is such a one. */
    boolean judge(int position) {
        return noteParts(position) || noteTerms(position) || noteEndings(position) || noteStates(position);
    }

    /** The halves of a term belong into one timetable, but only weeks or dates keep them from clashing. */
    private boolean noteParts(int position) {
        List<String> values = survey.texts(position);
        boolean parts = header.kind() == TableKind.TIMETABLE
                && values.size() > 1
                && (header.words(position).mentions(PART_HEADER)
                        || values.stream()
                                .anyMatch(value -> value.length() < 25
                                        && PART.matcher(Spelling.plain(value)).matches()
                                        && !Unreadable.reads(() -> Numbers.frequency(Cell.of(value)))));
        if (parts && Stream.of(Column.WEEKS, Column.DATES, Column.FIRST_DATE).noneMatch(header::has)) {
            reading.note(
                    "parts",
                    TableAdviceMessage.PARTS_OF_TERM.with(Quote.of(header.name(position)), Quote.list(values)));
        }
        return parts && header.words(position).mentions(PART_HEADER);
    }

    /** A date of dropping or cancelling stands only in the rows that have ended. */
    private boolean noteEndings(int position) {
        boolean ends = header.words(position).mentions(RowFilter.ENDING)
                && survey.hasGaps(position, reading.surveyedRows())
                && survey.texts(position).stream()
                        .anyMatch(value -> Numbers.mark(value).isEmpty());
        if (ends) {
            reading.noteOneOfMany(
                    "states " + position,
                    TableAdviceMessage.ENDINGS_UNUSED.with(
                            Quote.of(header.name(position)), only(position, Parameter.UNUSED)));
        }
        return ends;
    }

    /** Semesters of study are all odd or all even in one term, so 1 beside 2 are the terms of a year. */
    private boolean numberTerms(int position, List<String> values) {
        return header.kind() == TableKind.TIMETABLE
                && !header.words(position).mentions(YEAR_OF_STUDY)
                && (values.stream().noneMatch(value -> value.matches("\\d+\\.?"))
                        || (values.size() <= 3 && values.containsAll(List.of("1", "2"))));
    }

    /** Two terms in a timetable would become the meetings of one, so where the header says so too, it is a question. */
    private boolean noteTerms(int position) {
        List<String> values = survey.texts(position);
        boolean headed = header.words(position).mentions(TERM_HEADER);
        boolean named = values.stream()
                .allMatch(value -> TERM.matcher(Spelling.plain(value)).matches() && (headed || value.length() > 3));
        // A small number under "Semester" is the semester of study.
        if (values.size() < 2
                || !(named
                        || (headed
                                && (values.stream().allMatch(value -> value.length() > 2)
                                        || numberTerms(position, values))))) {
            return false;
        }
        Message advice = TableAdviceMessage.SEVERAL_TERMS.with(
                Quote.of(header.name(position)),
                Quote.list(values),
                Message.anyOf(values.stream()
                        .limit(4)
                        .map(value -> only(position, value))
                        .toList()),
                only(position, values.stream().limit(20).collect(Collectors.joining(Parameter.OR))));
        if (named && headed && header.kind() == TableKind.TIMETABLE) {
            reading.faults().add(Fault.inCell(header.row().number(), header.name(position), advice));
        } else {
            reading.doubt(position, advice);
        }
        return true;
    }

    private boolean noteStates(int position) {
        HeaderWords words = header.words(position);
        List<String> values = survey.texts(position);
        Predicate<String> usual = value -> Keywords.ACTIVE.has(value) || Keywords.STUDENT_ROLE.has(value);
        if (!words.mentions(RowFilter.STATUS)
                && !(words.mentions(STATE_OR_NUMBER) && values.stream().allMatch(value -> value.matches("\\D+")))
                && !words.mentions(RowFilter.ROLE)
                && values.stream()
                        .noneMatch(usual.or(value -> header.kind().listsStudents()
                                && !words.isKnownAs(Column.TEACHER)
                                && Keywords.STAFF_ROLE.has(value)))) {
            return false;
        }
        List<String> others = values.stream().filter(usual.negate()).toList();
        if (!others.isEmpty()
                && (values.size() > 1 || survey.hasGaps(position, reading.surveyedRows()))
                && values.size() <= 20) {
            reading.noteOneOfMany(
                    "states " + position,
                    TableAdviceMessage.STATES_UNUSED.with(
                            Quote.of(header.name(position)),
                            Quote.list(others),
                            Message.anyOf(others.stream()
                                    .limit(4)
                                    .map(value -> Parameter.skip(header.reference(position), value))
                                    .toList())));
        }
        return true;
    }

    private Parameter only(int position, String value) {
        return Parameter.only(header.reference(position), value);
    }
}
