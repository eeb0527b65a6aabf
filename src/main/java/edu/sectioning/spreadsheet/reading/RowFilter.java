package edu.sectioning.spreadsheet.reading;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Nearest;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Keywords;
import edu.sectioning.spreadsheet.cells.Numbers;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.grid.Row;
import edu.sectioning.spreadsheet.header.Header;
import edu.sectioning.spreadsheet.header.HeaderWords;
import edu.sectioning.spreadsheet.header.Survey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the rows that count: by the upload's {@code only} and {@code skip}, and without those that are plainly off. */
final class RowFilter {
    static final Pattern STATUS = Pattern.compile("status|\\brsts|\\bstate?\\b|zustand");
    static final Pattern ENDING =
            Pattern.compile("\\bcancel|\\bdrop|withdr|\\bdeleted|storn|abmeld|abgemeldet|absage|rucktritt");
    static final Pattern ROLE = Pattern.compile("\\broles?\\b|rollen?\\b|funktion");
    private static final Pattern REMARK =
            Pattern.compile("remark|\\bnotes?\\b|comment|bemerkung|anmerkung|hinweis|kommentar");
    private static final Pattern ACTIVE = Pattern.compile("^(?:is )?a[ck]tive?$");
    private static final Pattern ENDING_FLAG =
            Pattern.compile("^(?:is )?(?:cancel|drop|withdr|storn)\\w*(?: (?:flag|ind|indicator|yn|y n))?$");
    private static final int MOST_REMEMBERED = 10_000;

    /** The rows whose cell in a column is one of some values. */
    private record Choice(Parameter parameter, int position, Set<String> values, boolean keeps) {}

    /** The rows that were left out for one reason. */
    private record Skipped(int position, String value, int firstRow, int rows) {}

    private final Header header;
    private final List<Choice> choices = new ArrayList<>();
    private final Set<Choice> met = new HashSet<>();
    private final Map<Integer, Predicate<String>> automatic = new TreeMap<>();
    private final Map<String, Skipped> skipped = new LinkedHashMap<>();
    private final Map<Integer, Cell> latest = new HashMap<>();
    private int unchosen;

    RowFilter(Table table, ImportOptions options, Faults faults) {
        header = table.header();
        Survey sample = Survey.of(table.top().stream()
                .filter(row -> row.number() > header.row().number())
                .toList());
        Set<Integer> unused = header.unused();
        header.row()
                .cells()
                .keySet()
                .forEach(position -> watch(position, unused.contains(position), sample.texts(position)));
        options.given().forEach((name, value) -> {
            if ((name.startsWith(Parameter.ONLY) || name.startsWith(Parameter.SKIP)) && !value.isEmpty()) {
                choose(name, value, faults);
            }
        });
        faults.throwIfAny();
    }

    /** With {@code inherits}, an empty cell of a chosen column stands for the one above. */
    boolean keeps(Row row, boolean inherits) {
        boolean chosen = true;
        for (Choice choice : choices) {
            Cell cell = row.at(choice.position);
            if (!inherits || !choice.keeps || !cell.isEmpty()) {
                latest.put(choice.position, cell);
            }
            String shown =
                    Spelling.plain(latest.getOrDefault(choice.position, cell).shown());
            boolean matches = choice.values.contains(shown.isEmpty() ? Parameter.UNUSED : shown);
            if (matches) {
                met.add(choice);
            }
            chosen &= matches == choice.keeps;
        }
        if (!chosen) {
            unchosen++;
            return false;
        }
        for (Map.Entry<Integer, Predicate<String>> column : automatic.entrySet()) {
            String text = row.at(column.getKey()).text();
            if (!text.isEmpty() && column.getValue().test(text)) {
                skipped.merge(
                        column.getKey() + " " + Spelling.word(text),
                        new Skipped(column.getKey(), text, row.number(), 1),
                        (first, next) -> new Skipped(first.position, first.value, first.firstRow, first.rows + 1));
                return false;
            }
        }
        return true;
    }

    /** Whether the upload has said which of this column's values count. */
    boolean isChosen(int position) {
        return choices.stream().anyMatch(choice -> choice.position == position && choice.keeps);
    }

    /** What was left out, and why. */
    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (unchosen > 0) {
            notes.add(TableAdviceMessage.ROWS_UNCHOSEN.with(
                    unchosen, choices.stream().map(Choice::parameter).toList()));
        }
        skipped.values()
                .forEach(rows -> notes.add(TableAdviceMessage.ROWS_OFF.with(
                        rows.rows,
                        Quote.of(rows.value),
                        rows.firstRow,
                        Quote.of(header.name(rows.position)),
                        Parameter.skip(header.reference(rows.position), Parameter.UNUSED))));
        return notes;
    }

    /** A value that no row has is more likely a slip than a wish for nothing. */
    void requireMatches(Table table) {
        Faults faults = new Faults();
        choices.stream()
                .filter(choice -> choice.keeps && !met.contains(choice))
                .forEach(choice -> faults.add(Fault.inCell(
                        header.row().number(),
                        header.name(choice.position),
                        TableAdviceMessage.NO_ROW_MATCHES.with(
                                choice.parameter,
                                Quote.of(header.name(choice.position)),
                                Quote.list(table.survey().texts(choice.position))))));
        faults.throwIfAny();
    }

    private void choose(String name, String value, Faults faults) {
        boolean keeps = name.startsWith(Parameter.ONLY);
        String column = name.substring((keeps ? Parameter.ONLY : Parameter.SKIP).length());
        List<Integer> found = header.find(column);
        if (found.isEmpty()) {
            faults.add(Fault.of(TableAdviceMessage.UNKNOWN_FILTER.with(
                    Quote.of(name), Nearest.suggestion(column, header.names()), Quote.list(header.names()))));
            return;
        }
        boolean none = !keeps && Parameter.UNUSED.equals(value);
        if (keeps || none) {
            automatic.remove(found.get(0));
        }
        if (!none) {
            Set<String> values = Stream.concat(
                            Stream.of(value), Stream.of(value.split(Pattern.quote(Parameter.OR), -1)))
                    .map(part -> part.isBlank() ? Parameter.UNUSED : Spelling.plain(part))
                    .collect(Collectors.toSet());
            choices.add(
                    new Choice(Parameter.of(name, Quote.escaped(value, Ids.TEXT_LENGTH)), found.get(0), values, keeps));
        }
    }

    /** A student who also tutors stays, and "Add, drop" in a remark ends nothing. */
    private static boolean isOff(Keywords keywords, String text) {
        return keywords == Keywords.STAFF_ROLE
                ? keywords.isPhraseOf(text) && !Keywords.STUDENT_ROLE.isPhraseOf(text)
                : keywords.has(text) || Keywords.CANCELLED.isPhraseOf(text);
    }

    /** A timetable says "cancelled" in any column. A list of students is long, so only its likely columns are read. */
    private void watch(int position, boolean unused, List<String> sample) {
        HeaderWords words = header.words(position);
        boolean timetable = header.kind() == TableKind.TIMETABLE;

        List<Keywords> off = new ArrayList<>();
        // A column headed "Cancelled" or "Active" holds marks.
        if (unused
                && (Keywords.ENDED.has(header.name(position)) || words.mentions(ENDING_FLAG))
                && sample.stream().allMatch(text -> Numbers.mark(text).isPresent())) {
            automatic.put(position, text -> Numbers.mark(text).orElse(false));
            return;
        }
        if (unused && words.mentions(ACTIVE)) {
            automatic.put(position, text -> !Numbers.mark(text).orElse(true));
            return;
        }
        if (unused
                && (words.mentions(STATUS)
                        || words.mentions(REMARK)
                        || sample.stream()
                                .anyMatch(text -> Keywords.ACTIVE.has(text)
                                        || Keywords.CANCELLED.has(text)
                                        || (!timetable && Keywords.ENDED.has(text))))) {
            off.add(Keywords.ENDED);
        } else if (timetable) {
            off.add(Keywords.CANCELLED);
        }
        if (unused
                && header.kind().listsStudents()
                && (words.mentions(ROLE) || sample.stream().anyMatch(Keywords.STUDENT_ROLE::has))) {
            off.add(Keywords.STAFF_ROLE);
        }
        if (!off.isEmpty()) {
            Map<String, Boolean> known = new HashMap<>();
            Predicate<String> test = text -> off.stream().anyMatch(keywords -> isOff(keywords, text));
            automatic.put(
                    position,
                    text -> known.size() < MOST_REMEMBERED ? known.computeIfAbsent(text, test::test) : test.test(text));
        }
    }
}
