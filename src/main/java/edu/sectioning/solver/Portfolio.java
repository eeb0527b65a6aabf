package edu.sectioning.solver;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Gives the threads that a term's last regions leave idle to searches under further seeds. Local search and the simplex
 * method are sequential, but the work to a proof varies widely with the seed. The proof with the least work wins, and
 * not the earliest, so the machine's load cannot change the answer.
 */
final class Portfolio implements AutoCloseable {
    /** The first search does this much alone, which is enough for most terms. */
    private static final long HEAD_START = (long) TermSearch.WORK_PER_SECOND;

    /** Each search holds a copy of the term, so together they may have only so many options. */
    private static final long MOST_OPTIONS = 2_000_000;

    /** A first assignment cannot be cut short, so a race needs the time for this many. */
    private static final int STARTS_LEFT = 4;

    private final TermSearch.Task task;
    private final int threads;
    private final long headStart;
    private final TermSearch first;
    private final Map<Integer, TermSearch> searches = new ConcurrentSkipListMap<>();
    private final AtomicLong workToBeat = new AtomicLong(Long.MAX_VALUE);

    Portfolio(TermSearch.Task task, int threads) {
        this(task, threads, HEAD_START);
    }

    Portfolio(TermSearch.Task task, int threads, long headStart) {
        this.task = task;
        this.threads = threads;
        this.headStart = headStart;
        this.first = new TermSearch(task, task.options().seed(), threads);
        searches.put(0, first);
    }

    /** The search under the solve's own seed. */
    TermSearch first() {
        return first;
    }

    /** Returns the search that has proven its answer with the least work, or else the one with the best score. */
    TermSearch pursueHigherGoals() {
        // The seed decides which surplus groups close, and scores under different groups cannot be compared.
        boolean comparable = !first.hasSurplusGroups();
        first.start();
        double secondsToStart = (System.nanoTime() - task.start()) / 1e9;
        first.pursueHigherGoals(() -> comparable
                && first.work() >= headStart
                && searchesThatFit() > 1
                && first.secondsLeft() > STARTS_LEFT * secondsToStart);
        if (first.openRegions() == 0) {
            return first;
        }
        long lead = first.work();
        race(searchesThatFit(), lead);
        List<TermSearch> proven =
                searches.values().stream().filter(TermSearch::isProven).toList();
        return proven.isEmpty()
                ? Collections.min(
                        searches.values(), Comparator.comparing(TermSearch::scoreboard, Scoreboard.BEST_FIRST))
                : Collections.min(proven, Comparator.comparingLong(search -> workSince(lead, search)));
    }

    @Override
    public void close() {
        searches.values().forEach(TermSearch::close);
    }

    private int searchesThatFit() {
        return (int) Math.min(threads / Math.max(1, first.openRegions()), MOST_OPTIONS / Math.max(1, first.options()));
    }

    private void race(int count, long lead) {
        long[] seeds = new SplittableRandom(task.options().seed()).longs(count).toArray();
        Runnable abandonLosers = () -> searches.values().stream()
                .filter(search -> workSince(lead, search) > workToBeat.get())
                .forEach(TermSearch::abandon);
        try (Workers workers = new Workers(count, () -> task.stopped().set(true))) {
            workers.each(IntStream.range(0, count).boxed().toList(), abandonLosers, number -> {
                TermSearch search = number == 0 ? first : started(number, seeds[number], threads / count);
                search.pursueHigherGoals(() -> false);
                if (search.isProven()) {
                    workToBeat.accumulateAndGet(workSince(lead, search), Math::min);
                }
            });
        }
    }

    private TermSearch started(int number, long seed, int itsThreads) {
        TermSearch search = new TermSearch(task, seed, itsThreads);
        searches.put(number, search);
        search.start();
        return search;
    }

    /** The work since the race began, which is when the first search had done {@code lead}. */
    private long workSince(long lead, TermSearch search) {
        return search.work() - (search.equals(first) ? lead : 0);
    }
}
