package edu.sectioning.bench;

import edu.sectioning.domain.student.Term;
import java.io.IOException;
import java.util.List;

/** The packaged service under load, from an event's sending to its placement's arrival. */
final class LoadBench {
    private static final int FEWEST_STUDENTS = 100;

    private LoadBench() {}

    static void run(Arguments arguments) throws IOException {
        String only = arguments.options().get("only");
        List<String> sources = arguments.termsOr("synthetic:13500");
        if (sources.size() > 1
                || (only != null && !List.of("events", "scale", "feed").contains(only))) {
            throw new UsageException("load takes one term, and --only is events, scale or feed.");
        }
        Term term = TermFiles.read(sources.get(0));
        if (term.students().size() < FEWEST_STUDENTS) {
            throw new UsageException(sources.get(0) + " has " + term.students().size() + " students; load needs "
                    + FEWEST_STUDENTS + ".");
        }
        try (BenchStack stack = new BenchStack()) {
            stack.start();
            if (only == null || "events".equals(only)) {
                Bench.print(
                        "%s, %d students",
                        TermFiles.name(sources.get(0)), term.students().size());
                new EventLoad(stack, term).run();
            }
            if (only == null || "scale".equals(only)) {
                new ScaleLoad(stack).run();
            }
            if (only == null || "feed".equals(only)) {
                new FeedLoad(stack).run();
            }
            Bench.print("The service had a heap of 2 GiB; most memory in use %s.", Memory.peak(stack.service.pid()));
        }
    }
}
