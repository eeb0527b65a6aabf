package edu.sectioning.console.view;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A list of any length within a page. A template shows it with {@code list:page} and {@code listPager}, which give it
 * pages and a CSV file at the page's own address.
 *
 * @param name tells it from the page's other lists, and names its file
 * @param cells gives the file's cells for a row, in the order of {@code header}
 */
public record LongList<T>(String name, List<T> rows, List<String> header, Function<T, List<String>> cells) {
    /** The header, and then every row. */
    public Stream<List<String>> table() {
        return Stream.concat(Stream.of(header), rows.stream().map(cells));
    }
}
