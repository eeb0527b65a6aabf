package edu.sectioning.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class LookaheadTest {
    private final List<String> stored = new ArrayList<>();

    @Test
    void everySliceIsStoredInOrderOnTheCallingThread() {
        Thread caller = Thread.currentThread();

        Lookahead.forEachSlice(List.of("a", "b", "c", "d", "e"), LookaheadTest::pair, slice -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            stored.add(slice);
        });
        Lookahead.forEachSlice(List.of(), LookaheadTest::pair, stored::add);

        assertThat(stored).containsExactly("ab", "cd", "e");
    }

    @Test
    void aFailureOnTheOtherThreadReachesTheCallerAsItWas() {
        Error full = new OutOfMemoryError();

        assertThatThrownBy(() -> Lookahead.forEachSlice(
                        List.of("a", "b"),
                        remaining -> {
                            String row = remaining.next();
                            if ("b".equals(row)) {
                                throw full;
                            }
                            return row;
                        },
                        stored::add))
                .isSameAs(full);
        assertThat(stored).containsExactly("a");
    }

    private static String pair(Iterator<String> remaining) {
        return remaining.next() + (remaining.hasNext() ? remaining.next() : "");
    }
}
