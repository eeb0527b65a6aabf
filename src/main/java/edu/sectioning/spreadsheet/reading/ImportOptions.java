package edu.sectioning.spreadsheet.reading;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Nearest;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.cells.Dates;
import edu.sectioning.spreadsheet.cells.Durations;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.cells.WeekLists;
import edu.sectioning.spreadsheet.header.HeaderWords;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An upload's answers to what its file leaves open. A null leaves the question open.
 *
 * @param headers for each column that is named outright, its header, its letter, or {@link Parameter#UNUSED}
 * @param given the parameters that are about the file, as they came. An empty one cancels a remembered choice
 */
public record ImportOptions(
        @Nullable String sheet,
        @Nullable Rows rows,
        WeekLists.@Nullable Parity parity,
        Durations.@Nullable Unit durations,
        @Nullable Blanks blanks,
        Dates.@Nullable Order dates,
        @Nullable Integer headerRow,
        Map<Column, String> headers,
        Map<String, String> given) {
    private static final String COLUMN = "column.";
    private static final Set<String> PLAIN =
            Set.of("sheet", "rows", "parity", "durations", "blanks", "dates", Parameter.HEADER_ROW);

    /** What a module's rows are where no column says which slot they belong to. */
    public enum Rows {
        ALTERNATIVES,
        MEETINGS
    }

    /** What an empty cell means where a value is needed. */
    public enum Blanks {
        ABOVE
    }

    /** Whether a parameter's name has a column in it, as {@code column.student} and {@code skip.Status} have. */
    public static boolean namesColumn(String name) {
        return Stream.of(COLUMN, Parameter.ONLY, Parameter.SKIP).anyMatch(name::startsWith);
    }

    /** From a request's parameters. Those that are not about the file are passed over. */
    public static ImportOptions of(Map<String, String> parameters) {
        Map<String, String> given = new TreeMap<>();
        parameters.forEach((name, value) -> given.put(name, Ids.normal(value)));
        given.keySet().removeIf(name -> !PLAIN.contains(name) && !namesColumn(name));
        Map<String, String> all = Collections.unmodifiableMap(new TreeMap<>(given));
        given.values().removeIf(String::isEmpty);
        Faults faults = new Faults();
        ImportOptions options = new ImportOptions(
                given.get("sheet"),
                choice(given, "rows", Rows.values(), faults),
                choice(given, "parity", WeekLists.Parity.values(), faults),
                choice(given, "durations", Durations.Unit.values(), faults),
                choice(given, "blanks", Blanks.values(), faults),
                choice(given, "dates", Dates.Order.values(), faults),
                headerRow(given.get(Parameter.HEADER_ROW), faults),
                headers(given, faults),
                all);
        faults.throwIfAny();
        return options;
    }

    /** With these parameters wherever this upload gives none. */
    public ImportOptions withDefaults(Map<String, String> defaults) {
        Map<String, String> all = new HashMap<>(given);
        defaults.forEach((name, value) -> {
            if (!gives(name)) {
                all.put(name, value);
            }
        });
        return of(all);
    }

    /** Whether the parameter is given, in any spelling. */
    public boolean gives(String name) {
        return given.keySet().stream().map(Spelling::word).anyMatch(Spelling.word(name)::equals);
    }

    private static @Nullable Integer headerRow(@Nullable String value, Faults faults) {
        if (value == null) {
            return null;
        }
        if (!value.matches("0*[1-9]\\d{0,6}")) {
            faults.add(Fault.of(
                    TableMessage.NO_ROW_NUMBER.with(Parameter.of(Parameter.HEADER_ROW, null), Quote.of(value))));
            return null;
        }
        return Integer.valueOf(value);
    }

    private static <T extends Enum<T>> @Nullable T choice(
            Map<String, String> given, String name, T[] choices, Faults faults) {
        String value = given.get(name);
        T chosen = Stream.of(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(value))
                .findFirst()
                .orElse(null);
        if (value != null && chosen == null) {
            faults.add(Fault.of(TableMessage.UNKNOWN_CHOICE.with(
                    Parameter.of(name, null),
                    Quote.of(value),
                    Message.anyOf(Stream.of(choices)
                            .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                            .toList()))));
        }
        return chosen;
    }

    private static Map<Column, String> headers(Map<String, String> given, Faults faults) {
        Map<Column, String> headers = new EnumMap<>(Column.class);
        given.forEach((name, header) -> {
            if (name.startsWith(COLUMN)) {
                HeaderWords words = new HeaderWords(name.substring(COLUMN.length()));
                List<String> known =
                        Stream.of(Column.values()).map(Column::parameter).toList();
                Stream.of(Column.values())
                        .filter(words::names)
                        .findFirst()
                        .ifPresentOrElse(
                                column -> headers.put(column, header),
                                () -> faults.add(Fault.of(TableMessage.UNKNOWN_COLUMN.with(
                                        Quote.of(name),
                                        Nearest.suggestion(name, known),
                                        Parameter.of(Column.STUDENT, Parameter.ANY_HEADER)))));
            }
        });
        return headers;
    }
}
