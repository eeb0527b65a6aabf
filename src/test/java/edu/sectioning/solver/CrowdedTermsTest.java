package edu.sectioning.solver;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.synthetic.Sketch.timetable;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.Term;
import edu.sectioning.solver.bounds.CountingBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.cpsat.ExactSearch;
import edu.sectioning.solver.cpsat.HardParts;
import edu.sectioning.solver.cpsat.SubsetBounds;
import edu.sectioning.solver.local.FirstSeats;
import edu.sectioning.solver.lp.RelaxationSearch;
import edu.sectioning.solver.state.RegionState;
import edu.sectioning.synthetic.ModuleSketch;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The bounds for large regions, on terms where seats are short and whole students decide the balance. */
class CrowdedTermsTest {
    private static final long BUDGET = 20_000_000;

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void pricesTotalsAndSubsetsNeverBoundTheImbalanceAboveThePapersProgram(@ForAll long seed) {
        Term term = crowded(new SplittableRandom(seed));
        SearchContext solved = solvedExactly(term, Goals.UNPLACED, Goals.SPLITS, Goals.IMBALANCE);
        SearchContext context = solvedExactly(term, Goals.UNPLACED, Goals.SPLITS);

        // Nothing is applied, so that a poor incumbent leaves room for a bound that is too high.
        RelaxationSearch relaxation = new RelaxationSearch(context, proposal -> {});
        relaxation.relax(Goals.UNPLACED, BUDGET, 0);
        new CountingBounds(context).raise();
        new SubsetBounds(context, proposal -> {}).raise(Goals.IMBALANCE, BUDGET);
        relaxation.branch(Goals.IMBALANCE, BUDGET / 4);

        assertThat(context.bounds().of(Goals.IMBALANCE))
                .isLessThanOrEqualTo(solved.state().cost(Goals.IMBALANCE));
    }

    @Example
    void aStudentWithFarTooManyModulesLeavesNoBoundOpen() {
        String[] times = IntStream.range(8, 20)
                .mapToObj(hour -> "MON " + hour + "-" + (hour + 1))
                .toArray(String[]::new);
        String[] ids = IntStream.range(0, 30).mapToObj(n -> "M" + n).toArray(String[]::new);
        ModuleSketch[] modules =
                List.of(ids).stream().map(id -> module(id).at(times)).toArray(ModuleSketch[]::new);
        Term term = new Term(timetable(modules), List.of(student("ada", ids).build()));
        SearchContext counted = solvedExactly(term);
        SearchContext priced = solvedExactly(term);

        new HardParts(counted).settle(BUDGET);
        new CountingBounds(counted).raise();
        new RelaxationSearch(priced, proposal -> {}).relax(Goals.UNPLACED, BUDGET, 0);

        assertThat(counted.bounds().of(Goals.UNPLACED)).isEqualTo(30 - 12);
        assertThat(priced.bounds().of(Goals.UNPLACED)).isEqualTo(30 - 12);
    }

    @Example
    void roundingSplitsATeamIfThatSeatsSomebody() {
        Term term = new Term(
                timetable(
                        module("LAB").at("MON 8-9", "TUE 8-9").seats(2),
                        module("EARLY").at("MON 8-9"),
                        module("LATE").at("TUE 8-9")),
                List.of(
                        student("ada", "LAB").learningGroup("L").build(),
                        student("bo", "LAB").learningGroup("L").build(),
                        student("cy", "LAB", "EARLY").build(),
                        student("di", "LAB", "LATE").build()));
        SearchContext context = solvedExactly(term);
        assertThat(context.state().cost(Goals.UNPLACED)).isOne();

        new RelaxationSearch(
                        context,
                        proposal -> SolverPropertiesTest.applier(context).apply(proposal, 0))
                .relax(Goals.UNPLACED, BUDGET, BUDGET);

        assertThat(context.state().cost(Goals.UNPLACED)).isZero();
    }

    @Example
    void aSmallLectureLimitsTheLabsThatDependOnIt() {
        assertThat(countedImbalanceOfLabs("LECTURE", "TUTORIAL", "LAB")).isEqualTo(7);
    }

    @Example
    void aLectureDoesNotLimitThoseWhoDoNotTakeIt() {
        assertThat(countedImbalanceOfLabs("TUTORIAL", "LAB")).isEqualTo(3);
    }

    /** Two of four labs lead to a lecture with three seats. Eight students take all modules, and one takes these. */
    private static long countedImbalanceOfLabs(String... modulesOfOne) {
        ModuleSketch lecture = module("LECTURE").at("MON 8-9").slotSeats(3).at("MON 9-10");
        ModuleSketch tutorial = module("TUTORIAL");
        ModuleSketch lab = module("LAB");
        for (String slot : List.of("a", "b")) {
            tutorial.at("TUE 8-9").requires("LECTURE", slot);
            lab.at("WED 8-9").requires("TUTORIAL", slot).at("WED 9-10").requires("TUTORIAL", slot);
        }
        List<Student> students =
                new ArrayList<>(List.of(student("ada", modulesOfOne).build()));
        IntStream.range(0, 8)
                .forEach(n -> students.add(
                        student("s" + n, "LECTURE", "TUTORIAL", "LAB").build()));
        SearchContext context =
                solvedExactly(new Term(timetable(0, List.of(), lecture, tutorial, lab), students), Goals.UNPLACED);

        new CountingBounds(context).raise();

        return context.bounds()
                .of(Goals.IMBALANCE, context.state().region().modules().get(2));
    }

    /** A first assignment, on which the paper's program has then minimised these goals. */
    private static SearchContext solvedExactly(Term term, Goal... goals) {
        var region = new StateBuilder(Problem.baselineOf("t", term), SolveOptions.DEFAULT).term();
        SearchContext context = SolverPropertiesTest.contextOf(new RegionState(region, null, added -> {}), 0);
        FirstSeats.assign(context);
        for (Goal goal : goals) {
            new ExactSearch(context)
                    .prove(goal, BUDGET)
                    .ifPresent(proposal -> SolverPropertiesTest.applier(context).apply(proposal, 0));
        }
        return context;
    }

    private static Term crowded(SplittableRandom random) {
        ModuleSketch[] modules = new ModuleSketch[4];
        int slotsBefore = 0;
        for (int n = 0; n < modules.length; n++) {
            int slots = random.nextInt(1, 5);
            int groups = slots > 1 && random.nextInt(4) == 0 ? slots - 1 : slots;
            String[] times = random.ints(slots, 8, 12)
                    .mapToObj(hour -> "MON " + hour + "-" + (hour + 1))
                    .toArray(String[]::new);
            modules[n] = module("M" + n).groups(groups).seats(random.nextInt(9, 16) / groups);
            boolean linked = n > 0 && random.nextInt(3) == 0;
            for (String time : times) {
                modules[n].at(time);
                if (linked) {
                    modules[n].requires("M" + (n - 1), String.valueOf((char) ('a' + random.nextInt(slotsBefore))));
                }
            }
            slotsBefore = slots;
        }
        List<Student> students = new ArrayList<>();
        for (int n = 0; n < 20; n++) {
            var student = student(
                    "s" + n,
                    random.ints(3, 0, modules.length)
                            .distinct()
                            .mapToObj(m -> "M" + m)
                            .toArray(String[]::new));
            students.add((random.nextInt(8) == 0 ? student.learningGroup("L") : student).build());
        }
        return new Term(timetable(0, List.of(), modules), students);
    }
}
