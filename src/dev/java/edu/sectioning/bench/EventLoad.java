package edu.sectioning.bench;

import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.Term;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** Most of a term's students enrol late: first in a burst, then at a steady pace, and then again during solves. */
final class EventLoad {
    private static final String TERM = "events";
    private static final int BURST = 10_000;
    private static final int PACED = 2_000;
    private static final int WARM_UPS = 3;
    private static final int SLICE = 500;
    private static final int SLICES = 12;

    private final BenchStack stack;
    private final Term early;
    private final List<Student> burst;
    private final List<Student> paced;

    EventLoad(BenchStack stack, Term term) {
        List<Student> all = term.students();
        int firstPaced = all.size() - Math.min(PACED, all.size() / 6);
        int firstLate = firstPaced - Math.min(BURST, all.size() * 3 / 4);
        this.stack = stack;
        this.early = new Term(term.timetable(), all.subList(0, firstLate));
        this.burst = all.subList(firstLate, firstPaced);
        this.paced = all.subList(firstPaced, all.size());
    }

    private record Timings(Timing burst, Timing paced) {}

    void run() {
        Timings echo = echo(Echo.Delivery.PLAIN);
        report("echo", echo, echo);
        report("echo in transactions", echo(Echo.Delivery.TRANSACTIONAL), echo);
        stack.baseline(TERM, early, 5);
        report("service", measure(stack.client()), echo);
        stack.client().withdraw(TERM, paced);
        Bench.print("  service, 100/s, solving: %s", whileSolving().latency());
        freshInstance();
    }

    private Timings echo(Echo.Delivery delivery) {
        try (Echo echo = new Echo(stack.kafka, delivery)) {
            return measure(echo.client);
        }
    }

    private Timings measure(TimedClient client) {
        warmUp(client);
        return new Timings(client.burst(TERM, burst), client.paced(TERM, paced, () -> false));
    }

    private void report(String name, Timings timings, Timings echo) {
        Bench.print(
                "  %s, a burst of %d: %.0f events/s, %.2f of the echo's",
                name, burst.size(), timings.burst.perSecond(), timings.burst.perSecond() / echo.burst.perSecond());
        Bench.print(
                "  %s, 100/s: %s; p50 %.1f and p99 %.1f times the echo's",
                name,
                timings.paced.latency(),
                timings.paced.percentile(50) / echo.paced.percentile(50),
                timings.paced.percentile(99) / echo.paced.percentile(99));
    }

    /** A new instance takes over beside a warm broker and database, and events arrive as soon as it is ready. */
    private void freshInstance() {
        stack.client().withdraw(TERM, burst);
        stack.service.stop();
        long started = System.nanoTime();
        stack.service.start();
        Bench.print("  fresh instance:           ready after %.1f s", Bench.secondsSince(started));
        started = System.nanoTime();
        for (int from = 0; from + SLICE <= Math.min(burst.size(), SLICES * SLICE); from += SLICE) {
            Timing timing = stack.client().paced(TERM, burst.subList(from, from + SLICE), () -> false);
            Bench.print("    until %3.0f s:            %s", Bench.secondsSince(started), timing.latency());
        }
    }

    /** Gives the JIT compilers of all the JVMs both kinds of traffic, and leaves the term as it was. */
    private void warmUp(TimedClient client) {
        for (int round = 0; round < WARM_UPS; round++) {
            client.burst(TERM, burst);
            client.withdraw(TERM, burst);
        }
        List<Student> few = paced.subList(0, paced.size() / 4);
        client.paced(TERM, few, () -> false);
        client.withdraw(TERM, few);
    }

    /** A solve ends by itself, so one follows another for as long as the events last. */
    private Timing whileSolving() {
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<Void> solves = CompletableFuture.runAsync(() -> {
            while (!over.get()) {
                stack.api.solve(TERM, Map.of("seconds", 10));
            }
        });
        Timing timing = stack.client().paced(TERM, paced, solves::isDone);
        over.set(true);
        solves.join();
        return timing;
    }
}
