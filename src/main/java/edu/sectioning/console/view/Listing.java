package edu.sectioning.console.view;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param address leads to the list with its search and filters, and without an order or a page
 * @param sort the {@link SortOrder} of the rows, or empty for the page's own
 */
public record Listing<T>(List<T> rows, int total, int number, Href address, String sort) {
    private static final int SIZE = 50;

    /** For a list whose order is its meaning, such as a history. */
    public static <T> Listing<T> of(List<T> all, String page, Href address) {
        return of(all, page, address, new SortOrder<>(""));
    }

    /** A page number that is invalid or out of range gives the nearest page. */
    public static <T> Listing<T> of(List<T> all, String page, Href address, SortOrder<T> order) {
        int wanted = page.matches("\\d{1,9}") ? Integer.parseInt(page) : 1;
        int number = Math.max(1, Math.min(wanted, (all.size() + SIZE - 1) / SIZE));
        List<T> rows = order.sorted(all).subList((number - 1) * SIZE, Math.min(all.size(), number * SIZE));
        return new Listing<>(rows, all.size(), number, address, order.applied());
    }

    /** For a list that is short enough for one page. */
    public static <T> Listing<T> whole(List<T> all, Href address, SortOrder<T> order) {
        return new Listing<>(order.sorted(all), all.size(), 1, address, order.applied());
    }

    public <R> Listing<R> map(Function<T, R> row) {
        return new Listing<>(rows.stream().map(row).toList(), total, number, address, sort);
    }

    public int from() {
        return (number - 1) * SIZE + 1;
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
