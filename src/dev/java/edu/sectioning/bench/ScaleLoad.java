package edu.sectioning.bench;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.Term;
import edu.sectioning.synthetic.SyntheticTerms;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The largest term that the service takes, beside one of a tenth of its size. Both are synthetic. */
final class ScaleLoad {
    private static final String SMALL = "small";
    private static final String LARGE = "large";
    private static final int ROUNDS = 5;
    private static final int CHANGING = 2_500;

    private final BenchStack stack;
    private final Term small = SyntheticTerms.of(Limits.STUDENTS / 10, 2, 1);
    private final Term large = SyntheticTerms.of(Limits.STUDENTS, 2, 1);

    ScaleLoad(BenchStack stack) {
        this.stack = stack;
    }

    void run() {
        stack.baseline(SMALL, small, 5);
        leaveAndReturn(SMALL, small);
        Bench.print("synthetic, %d students", large.students().size());
        Bench.print("  upload:                   %.1f s", stack.upload(LARGE, large));
        stack.awaitPlacements(LARGE, large.students().size());
        stack.analyse();
        long started = System.nanoTime();
        JsonNode draft = stack.draft(LARGE, 30);
        Bench.print("  solve of 30 s:            %.1f s, %s", Bench.secondsSince(started), draft.get("score"));
        publish(draft);
        compareCosts();
        for (String export : List.of("assignment", "assignment.csv", "assignment.xlsx")) {
            started = System.nanoTime();
            int bytes =
                    stack.api.get("/terms/" + LARGE + "/" + export).expect(200).bytes().length;
            Bench.print("  %-25s %.1f s, %d MiB", export + ":", Bench.secondsSince(started), bytes >> 20);
        }
    }

    private void publish(JsonNode draft) {
        List<Student> late = small.students().subList(0, small.students().size() / 2);
        stack.client().withdraw(SMALL, late);
        long before = stack.client().received(LARGE);
        CompletableFuture<double[]> publication = CompletableFuture.supplyAsync(() -> {
            long started = System.nanoTime();
            stack.publish(LARGE, draft);
            double stored = Bench.secondsSince(started);
            stack.awaitPlacements(LARGE, before + large.students().size());
            return new double[] {stored, Bench.secondsSince(started)};
        });
        Timing other = stack.client().paced(SMALL, late, publication::isDone);
        double[] seconds = publication.join();
        Bench.print("  publish:                  %.1f s, on the topic after %.1f s", seconds[0], seconds[1]);
        Bench.print("  another term meanwhile:   %s", other.latency());
        stack.client().burst(SMALL, late);
    }

    /** The terms take turns, so that a noisy machine affects both equally. */
    private void compareCosts() {
        double[][] inSmall = new double[ROUNDS][];
        double[][] inLarge = new double[ROUNDS][];
        for (int round = 0; round < ROUNDS; round++) {
            inSmall[round] = leaveAndReturn(SMALL, small);
            inLarge[round] = leaveAndReturn(LARGE, large);
        }
        List<String> measures = List.of("an event, elapsed:", "an event, service's CPU:");
        for (int measure = 0; measure < measures.size(); measure++) {
            double tenth = median(inSmall, measure);
            double whole = median(inLarge, measure);
            Bench.print(
                    "  %-25s %.0f us, %.2f times the %.0f us at %d students",
                    measures.get(measure),
                    whole,
                    whole / tenth,
                    tenth,
                    small.students().size());
        }
    }

    /** Students from all over the term withdraw and enrol again. Returns microseconds for each event: elapsed, and CPU. */
    private double[] leaveAndReturn(String id, Term term) {
        int apart = term.students().size() / CHANGING;
        List<Student> changing = IntStream.range(0, CHANGING)
                .mapToObj(n -> term.students().get(n * apart))
                .toList();
        double before = stack.serviceSeconds();
        double seconds = stack.client().withdraw(id, changing).seconds()
                + stack.client().burst(id, changing).seconds();
        return new double[] {seconds * 1e6 / (2 * CHANGING), (stack.serviceSeconds() - before) * 1e6 / (2 * CHANGING)};
    }

    private static double median(double[][] rounds, int measure) {
        return Arrays.stream(rounds)
                .mapToDouble(round -> round[measure])
                .sorted()
                .toArray()[rounds.length / 2];
    }
}
