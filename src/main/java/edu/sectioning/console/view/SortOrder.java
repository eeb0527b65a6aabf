package edu.sectioning.console.view;

import edu.sectioning.alphabet.Alphabet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The order that a reader asked for, among the columns that a page declares. The parameter {@code sort} is a column's
 * name, with a minus in front for descending order. Empty cells come last either way, and equal rows keep the page's own
 * order, as all rows do if the parameter names no column.
 */
public final class SortOrder<T> {
    static final String DESCENDING = "-";

    private final String asked;
    private String applied = "";
    private UnaryOperator<List<T>> sorter = rows -> rows;

    private record Keyed<R, K>(R row, @Nullable K key) {}

    public SortOrder(String asked) {
        this.asked = asked;
    }

    /** Declares a column that sorts alphabetically. */
    public SortOrder<T> text(String column, Function<T, @Nullable String> cell) {
        return value(column, row -> {
            String text = cell.apply(row);
            return text == null || text.isEmpty() ? null : Alphabet.key(text);
        });
    }

    /** Declares a column of numbers, times or constants. */
    public <K extends Comparable<? super K>> SortOrder<T> value(String column, Function<T, @Nullable K> cell) {
        if (asked.equals(column) || asked.equals(DESCENDING + column)) {
            Comparator<K> direction = asked.equals(column) ? Comparator.naturalOrder() : Comparator.reverseOrder();
            applied = asked;
            sorter = rows -> rows.stream()
                    .map(row -> new Keyed<T, K>(row, cell.apply(row)))
                    .sorted(Comparator.comparing(Keyed::key, Comparator.nullsLast(direction)))
                    .map(Keyed::row)
                    .toList();
        }
        return this;
    }

    String applied() {
        return applied;
    }

    List<T> sorted(List<T> rows) {
        return sorter.apply(rows);
    }
}
