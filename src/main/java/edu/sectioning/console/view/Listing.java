package edu.sectioning.console.view;

import edu.sectioning.store.Slice;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param size how many rows a full page has
 * @param address leads to the list with its search and filters, and without an order or a page
 * @param sort the {@link SortOrder} of the rows, or empty for the page's own
 */
public record Listing<T>(List<T> rows, int total, int number, int size, Href address, String sort) {
    private static final int SIZE = 50;

    /** For a list whose order is its meaning, such as a history. */
    public static <T> Listing<T> of(List<T> all, String page, Href address) {
        return of(all, page, address, new SortOrder<>(""));
    }

    /** A page number that is invalid or out of range gives the nearest page. */
    public static <T> Listing<T> of(List<T> all, String page, Href address, SortOrder<T> order) {
        int number = nearest(page, all.size(), SIZE);
        List<T> rows = order.sorted(all).subList((number - 1) * SIZE, Math.min(all.size(), number * SIZE));
        return new Listing<>(rows, all.size(), number, SIZE, address, order.applied());
    }

    /** For a list that is short enough for one page. */
    public static <T> Listing<T> whole(List<T> all, Href address, SortOrder<T> order) {
        return new Listing<>(order.sorted(all), all.size(), 1, all.size(), address, order.applied());
    }

    /**
     * For a list that is too long to load, and that the database sorts. Its columns are the constants of an enum, in lower
     * case. Unless {@code sort} names one, it is in descending order of {@code usual}.
     */
    public static <T, C extends Enum<C>> Listing<T> stored(
            int total, int size, String page, Href address, String sort, C usual, Function<Slice<C>, List<T>> reader) {
        C column = usual;
        boolean descending = true;
        for (C candidate : usual.getDeclaringClass().getEnumConstants()) {
            if (sort.equals(sortOf(candidate, false)) || sort.equals(sortOf(candidate, true))) {
                column = candidate;
                descending = sort.startsWith(SortOrder.DESCENDING);
            }
        }
        int number = nearest(page, total, size);
        List<T> rows = reader.apply(new Slice<>(column, descending, (number - 1) * size, size));
        return new Listing<>(rows, total, number, size, address, sortOf(column, descending));
    }

    private static String sortOf(Enum<?> column, boolean descending) {
        return (descending ? SortOrder.DESCENDING : "") + column.name().toLowerCase(Locale.ROOT);
    }

    private static int nearest(String page, int total, int size) {
        int wanted = page.matches("\\d{1,9}") ? Integer.parseInt(page) : 1;
        return Math.max(1, Math.min(wanted, (total + size - 1) / size));
    }

    public <R> Listing<R> map(Function<T, R> row) {
        return new Listing<>(rows.stream().map(row).toList(), total, number, size, address, sort);
    }

    public int from() {
        return (number - 1) * size + 1;
    }

    public int to() {
        return from() + rows.size() - 1;
    }

    public @Nullable Href previous() {
        return number > 1 ? page(number - 1) : null;
    }

    public @Nullable Href next() {
        return to() < total ? page(number + 1) : null;
    }

    /** The value of {@code aria-sort} for the column's header, or null if the rows are not sorted by it. */
    public @Nullable String direction(String column) {
        if (sort.equals(column)) {
            return "ascending";
        }
        return sort.equals(SortOrder.DESCENDING + column) ? "descending" : null;
    }

    /** Leads to the first page in ascending order of the column, or in descending order if it is ascending now. */
    public Href sortedBy(String column) {
        return address.with("sort", sort.equals(column) ? SortOrder.DESCENDING + column : column);
    }

    private Href page(int other) {
        return address.with("sort", sort).with("page", other);
    }
}
