package edu.sectioning.spreadsheet;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A route's parameter as an argument of a message, so that a form can show the label of its own control instead.
 *
 * @param value null where the message only names the parameter, and does not propose a value
 * @param column the column whose header the parameter gives, if it gives one
 */
public record Parameter(
        String name, @Nullable String value, @Nullable Column column) {

    /** The value that stands for a header which the user has yet to choose. */
    public static final String ANY_HEADER = "HEADER";

    /** The value that says that the file has no such column, whatever its headers suggest. */
    public static final String UNUSED = "-";

    /** Stands between the values of a parameter that has several. */
    public static final String OR = "|";

    public static final String HEADER_ROW = "headerRow";

    /** With a header after it, keeps only the rows that have the value in that column. */
    public static final String ONLY = "only.";

    /** With a header after it, leaves out the rows that have the value in that column. */
    public static final String SKIP = "skip.";

    public static Parameter of(String name, @Nullable String value) {
        return new Parameter(name, value, null);
    }

    public static Parameter of(Column column, @Nullable String header) {
        return new Parameter(column.parameter(), header, column);
    }

    /** Keeps the rows with this cell. The cell is given whole, since a shortened one would match no row. */
    public static Parameter only(String header, String cell) {
        return of(ONLY + header, Quote.escaped(cell, Ids.TEXT_LENGTH));
    }

    /** Leaves out the rows with this cell. */
    public static Parameter skip(String header, String cell) {
        return of(SKIP + header, Quote.escaped(cell, Ids.TEXT_LENGTH));
    }

    /** The parameters that a message mentions, also in its nested messages and lists. */
    public static List<Parameter> in(Message message) {
        return within(message).toList();
    }

    /** Such as {@code ?rows=alternatives}, or {@code ?sheet} without a value. */
    @Override
    public String toString() {
        return "?" + name + (value == null ? "" : "=" + value);
    }

    private static Stream<Parameter> within(Object argument) {
        if (argument instanceof Message message) {
            return within(message.arguments());
        }
        if (argument instanceof List<?> items) {
            return items.stream().flatMap(Parameter::within);
        }
        return argument instanceof Parameter parameter ? Stream.of(parameter) : Stream.empty();
    }
}
