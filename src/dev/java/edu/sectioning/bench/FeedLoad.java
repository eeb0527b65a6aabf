package edu.sectioning.bench;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.synthetic.SyntheticTerms;
import java.util.ArrayList;
import java.util.List;

/** What a page of the change feed costs in the largest term, beside one of a hundredth of its size. Both are synthetic. */
final class FeedLoad {
    private static final int PAGES = 600;
    private static final int PAGE = 250;

    /** Reads a term's feed from its start again and again, and times the full pages. */
    private final class TimedReader {
        private final String term;
        private final List<Double> seconds = new ArrayList<>();
        private String after = "";

        TimedReader(int students) {
            term = "feed-" + students;
            stack.baseline(term, SyntheticTerms.of(students, 2, 1), 5);
        }

        void readFullPage() {
            long started = System.nanoTime();
            JsonNode page = stack.api
                    .get("/terms/" + term + "/placements?limit=" + PAGE + after)
                    .ok();
            if (page.get("placements").size() == PAGE) {
                seconds.add(Bench.secondsSince(started));
                after = "&after=" + page.get("next").asText();
            } else {
                after = "";
                readFullPage();
            }
        }

        double medianMillis() {
            return 1e3 * seconds.stream().sorted().toList().get(seconds.size() / 2);
        }
    }

    private final BenchStack stack;

    FeedLoad(BenchStack stack) {
        this.stack = stack;
    }

    /** The terms take turns, so that a noisy machine affects both equally. */
    void run() {
        TimedReader small = new TimedReader(Limits.STUDENTS / 100);
        TimedReader large = new TimedReader(Limits.STUDENTS);
        for (int page = 0; page < PAGES; page++) {
            small.readFullPage();
            large.readFullPage();
        }
        Bench.print(
                "A page of the feed: %.1f ms at %d students, %.2f times the %.1f ms at %d",
                large.medianMillis(),
                Limits.STUDENTS,
                large.medianMillis() / small.medianMillis(),
                small.medianMillis(),
                Limits.STUDENTS / 100);
    }
}
