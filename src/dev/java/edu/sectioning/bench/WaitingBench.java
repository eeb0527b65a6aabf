package edu.sectioning.bench;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.synthetic.Sketch.timetable;

import edu.sectioning.solver.SolveOptions;
import edu.sectioning.solver.Solver;
import edu.sectioning.synthetic.StudentSketch;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.util.Arrays;
import java.util.List;

/** What a freed seat costs while many wait who cannot use another seat that is free. It needs no server. */
final class WaitingBench {
    private static final int WAITING = 10_000;
    private static final int FREED = 5_000;

    private final Sectioning term = new Sectioning("bench", 0, Schedule.EMPTY);
    private final double[] seconds = new double[FREED];

    /** The students can come only on Monday, where the lab has one seat. */
    private WaitingBench(int waiting, String... times) {
        term.upload(
                new Upload(timetable(module("LAB").at(times).seats(1)), List.of()), UploadMode.REPLACE, Consent.ANY);
        term.publish(Draft.of(term.snapshot(), new Solver(term.snapshot().asProblem(), SolveOptions.DEFAULT).solve()));
        for (int n = 0; n <= waiting; n++) {
            apply(mondayOnly(n), 1);
        }
    }

    /** The terms take turns, so that a noisy machine affects both equally. */
    static void run() {
        WaitingBench usual = new WaitingBench(10, "MON 8-10");
        WaitingBench crowded = new WaitingBench(WAITING, "MON 8-10", "TUE 8-10");
        for (int n = 0; n < FREED; n++) {
            usual.freeSeat(n, 10);
            crowded.freeSeat(n, WAITING);
        }
        Bench.print(
                "A freed seat: %.0f us with %d waiting beside a free seat, %.2f times the %.0f us with 10 waiting",
                crowded.medianMicros(), WAITING, crowded.medianMicros() / usual.medianMicros(), usual.medianMicros());
    }

    /** The seat's holder withdraws, and a newcomer keeps the list at its length. */
    private void freeSeat(int holder, int waiting) {
        long started = System.nanoTime();
        apply(student("s" + holder), 2);
        seconds[holder] = Bench.secondsSince(started);
        if (term.score().unplaced() != waiting - 1) {
            throw new IllegalStateException("The freed seat went to nobody.");
        }
        apply(mondayOnly(holder + waiting + 1), 1);
    }

    private static StudentSketch mondayOnly(int number) {
        return student("s" + number, "LAB").unavailable("TUE 8-10");
    }

    private void apply(StudentSketch student, long revision) {
        term.applyEvent(StudentChange.of(student.entry()), revision);
        term.commit();
    }

    private double medianMicros() {
        return 1e6 * Arrays.stream(seconds).sorted().toArray()[FREED / 2];
    }
}
