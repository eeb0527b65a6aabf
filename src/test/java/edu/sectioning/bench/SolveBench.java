package edu.sectioning.bench;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Score;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import edu.sectioning.model.Term;
import edu.sectioning.placing.Findings;
import edu.sectioning.placing.Natives;
import edu.sectioning.solving.Bound;
import edu.sectioning.solving.Problem;
import edu.sectioning.solving.Progress;
import edu.sectioning.solving.Solution;
import edu.sectioning.solving.SolveOptions;
import edu.sectioning.solving.Solver;
import edu.sectioning.synthetic.SyntheticTerms;
import java.util.List;
import java.util.stream.Collectors;

/** The full solve in this JVM: what it reaches, what it proves and how soon. Every result is checked and recounted. */
final class SolveBench {
    private static final String ROW = "%-20s %8s  %-18s %-18s %-7s %8s %8s %8s";

    private SolveBench() {}

    static void run(Arguments arguments) {
        int seconds = arguments.number("seconds", 60);
        int seed = arguments.number("seed", 0);
        List<String> words = arguments.termsOr("synthetic:330:2", "synthetic:330:0", "synthetic:3300:2");
        Natives.load();
        // A service that has been up for a while has compiled the solver; a term of its own does that here.
        solve(SyntheticTerms.of(660, 1, 2), 3, seed);
        Bench.print("Scores and bounds are unplaced/splits/imbalance. Times are seconds.");
        Bench.print(ROW, "term", "students", "score", "bound", "optimal", "to best", "to end", "check");
        for (String word : words) {
            Term term = TermFiles.read(word);
            long started = System.nanoTime();
            Findings.of(term);
            double checked = Bench.secondsSince(started);
            Solution solution = solve(term, seconds, seed);
            verify(term, solution);
            Progress end = solution.progress();
            Score score = end.score();
            Bound bound = end.bound();
            Bench.print(
                    "%-20s %8d  %-18s %-18s %-7s %8.3f %8.2f %8.2f",
                    TermFiles.name(word),
                    term.students().size(),
                    score.unplaced() + "/" + score.splits() + "/" + score.imbalance(),
                    bound.unplaced() + "/" + bound.splits() + "/" + bound.imbalance(),
                    end.optimal() ? "yes" : "no",
                    end.secondsToBest(),
                    end.seconds(),
                    checked);
        }
        Bench.print(
                "Heap limit %d MiB; most memory in use %s.",
                Runtime.getRuntime().maxMemory() >> 20,
                Memory.peak(ProcessHandle.current().pid()));
    }

    static Solution solve(Term term, double seconds, long seed) {
        return new Solver(Problem.baselineOf("bench", term), new SolveOptions(seconds, seed, true, true, null)).solve();
    }

    private static void verify(Term term, Solution solution) {
        Groups groups = Groups.numbered(term.timetable(), solution.open());
        Seating seating = new Seating(groups);
        boolean legal = term.timetable().modules().stream()
                .allMatch(module -> Rules.groups(module, groups).isEmpty());
        for (Student student : term.students()) {
            List<Group> held = solution.seats().getOrDefault(student.id(), List.of()).stream()
                    .map(subSlot -> groups.in(subSlot).orElseThrow())
                    .toList();
            legal &= Rules.ofStudent(term.timetable(), student, held).isEmpty()
                    && held.stream().allMatch(seating::hasRoom);
            seating.put(student, held.stream().collect(Collectors.toMap(Group::module, Seat::in)));
        }
        if (!legal || !seating.score().equals(solution.progress().score())) {
            throw new IllegalStateException("The solve broke a rule or miscounted: it says %s, a recount %s."
                    .formatted(solution.progress().score(), seating.score()));
        }
    }
}
