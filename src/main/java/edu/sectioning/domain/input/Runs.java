package edu.sectioning.domain.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Writes a list of weeks or dates as people type it, with each run of consecutive values as its first and its last. */
public final class Runs {
    private Runs() {}

    /** Such as {@code 1-7, 9}. */
    public static String ofNumbers(Collection<Integer> numbers, String dash) {
        return of(numbers, number -> number + 1, Object::toString, (first, last) -> first + dash + last);
    }

    /**
     * Lists the values in ascending order, with commas between the runs.
     *
     * @param next gives the value that continues a run
     * @param alone writes a value that has no neighbour
     * @param range writes a run of several from its first and its last
     */
    public static <T extends Comparable<? super T>> String of(
            Collection<T> values, UnaryOperator<T> next, Function<T, String> alone, BiFunction<T, T, String> range) {
        List<T> sorted = List.copyOf(new TreeSet<>(values));
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int at = 0; at < sorted.size(); at++) {
            T last = sorted.get(at);
            if (at + 1 == sorted.size() || !sorted.get(at + 1).equals(next.apply(last))) {
                runs.add(first == at ? alone.apply(last) : range.apply(sorted.get(first), last));
                first = at + 1;
            }
        }
        return String.join(", ", runs);
    }
}
