package edu.sectioning.store;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;

/** Stores rows in slices, and prepares each slice on another thread while the one before it is being stored. */
public final class Lookahead {
    private Lookahead() {}

    /**
     * The slices are stored in order, on the calling thread. A single slice needs no other thread.
     *
     * @param prepare takes as many of the remaining rows as make a slice, and at least one
     */
    public static <T, R> void forEachSlice(List<T> rows, Function<Iterator<T>, R> prepare, Consumer<R> store) {
        if (rows.isEmpty()) {
            return;
        }
        Iterator<T> remaining = rows.iterator();
        R prepared = prepare.apply(remaining);
        while (remaining.hasNext()) {
            CompletableFuture<R> next = CompletableFuture.supplyAsync(() -> prepare.apply(remaining));
            store.accept(prepared);
            prepared = await(next);
        }
        store.accept(prepared);
    }

    /** Callers tell a full heap and a bad record from an outage by the failure's type, so it is thrown as it was. */
    @SuppressWarnings("PMD.PreserveStackTrace") // The cause has its own.
    private static <R> R await(CompletableFuture<R> result) {
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
