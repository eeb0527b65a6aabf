package edu.sectioning.bench;

import edu.sectioning.local.LaunchFailure;
import java.util.List;
import java.util.Locale;

/** The command line of {@code deploy/bench}. */
public final class Bench {
    private static final String USAGE = """
            Usage: deploy/bench solve [--seconds=60] [--seed=0] [TERM.json...]   the full solve
                   deploy/bench place [TERM.json...]                             one student, under JMH
                   deploy/bench late [--seconds=20] [--seed=0] [TERM.json...]    late students, and making room
                   deploy/bench waiting                                          a freed seat beside a long waiting list
                   deploy/bench wishes [--seconds=60] [--seed=0] [TERM.json...]  wishes beside a lottery
                   deploy/bench requests [--requests=10000] [TERM.json]          events beside open requests
                   deploy/bench load [--only=events|scale|feed] [TERM.json]      the packaged service
                   deploy/bench import [--only=read|service]                     enrolments as CSV and xlsx
            Without a file, each takes synthetic terms. synthetic:STUDENTS[:SLACK] stands for one of any size.
            """;

    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        List<String> rest = List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
        try {
            switch (arguments.length == 0 ? "" : arguments[0]) {
                case "solve" -> SolveBench.run(Arguments.of(rest, "seconds", "seed"));
                case "place" -> PlaceBench.run(Arguments.of(rest));
                case "late" -> LateBench.run(Arguments.of(rest, "seconds", "seed"));
                case "waiting" -> WaitingBench.run();
                case "requests" -> RequestsBench.run(Arguments.of(rest, "requests"));
                case "wishes" -> WishesBench.run(Arguments.of(rest, "seconds", "seed"));
                case "load" -> LoadBench.run(Arguments.of(rest, "only"));
                case "import" -> ImportBench.run(Arguments.of(rest, "only"));
                case "-h", "--help" -> System.out.print(USAGE);
                default -> throw new UsageException("Name a benchmark.");
            }
        } catch (UsageException wrongUsage) {
            System.err.print(wrongUsage.getMessage() + "\n\n" + USAGE);
            System.exit(2);
        } catch (LaunchFailure failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
