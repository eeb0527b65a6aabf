package edu.sectioning.solver;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.rules.Audit;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.local.CompanionSearch;
import edu.sectioning.solver.state.CompanionCounter;
import edu.sectioning.solver.state.Deadline;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import edu.sectioning.solver.state.StudentState;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToLongFunction;

/** One full solve. Budgets count work and not time, so a solve that ends by itself gives one answer for one seed. */
public final class Solver {
    /** The work that one thread is expected to do in a second. */
    private static final double WORK_PER_SECOND = 5e7;

    /** The shares of the time at which the three stages must end. */
    private static final double HIGHER_GOALS = 0.86;

    private static final double REPEATERS = 0.92;
    private static final double COMPANIONS = 0.97;

    /** Each of the goals without a bound gets at most the total work divided by this. */
    private static final int LOWER_GOAL_SHARE = 16;

    /** The time that is held back to build, audit and recount the answer. */
    private static final double SECONDS_PER_STUDENT = 3e-5;

    private final Problem problem;
    private final SolveOptions options;
    private final int threads;
    private final boolean onlyMakesRoom;
    private final SplittableRandom random;
    private final Scoreboard scoreboard;
    private final AtomicBoolean stopped = new AtomicBoolean();

    public Solver(Problem problem, SolveOptions options) {
        this(problem, options, Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    }

    /**
     * A re-solve that keeps the times and pursues only the fewest unplaced, and then the fewest moves. It ends soon after
     * the first is proven, and a seat shifts only if that seats somebody.
     */
    public static Solver makingRoom(Problem problem, double seconds) {
        return new Solver(problem, new SolveOptions(seconds, 0, true, false, null), 1, true);
    }

    Solver(Problem problem, SolveOptions options, int threads) {
        this(problem, options, threads, false);
    }

    private Solver(Problem problem, SolveOptions options, int threads, boolean onlyMakesRoom) {
        this.onlyMakesRoom = onlyMakesRoom;
        this.problem = problem;
        this.options = options;
        this.threads = threads;
        this.scoreboard = new Scoreboard(StateBuilder.goalsInOrder(problem, options));
        this.random = new SplittableRandom(options.seed());
    }

    /** Blocks for at most the options' seconds, or as long as a first legal assignment takes. Call it once. */
    public Solution solve() {
        long start = System.nanoTime();
        double seconds =
                options.seconds() - SECONDS_PER_STUDENT * problem.students().size();
        Deadline higherGoals = new Deadline(start, seconds * HIGHER_GOALS, stopped::get);
        Deadline repeaters = new Deadline(start, seconds * REPEATERS, stopped::get);
        Deadline companions = new Deadline(start, seconds * COMPANIONS, stopped::get);

        StateBuilder builder = new StateBuilder(problem, options);
        Region term = builder.term();
        List<Region> regions = term.split();
        double workPerOption = options.seconds() * WORK_PER_SECOND / Math.max(1, term.options());
        ToLongFunction<Region> allowance = region -> (long) (workPerOption * region.options());
        ToLongFunction<Region> lowerShare = region -> allowance.applyAsLong(region) / LOWER_GOAL_SHARE;
        try (Workers workers = new Workers(threads, this::stop)) {
            List<RegionSearch> searches = regions.stream()
                    .map(region -> new RegionSearch(
                            region,
                            scoreboard,
                            random.split(),
                            higherGoals,
                            allowance.applyAsLong(region),
                            onlyMakesRoom))
                    .toList();
            workers.each(searches, higherGoals, RegionSearch::start);
            RegionState first = new RegionState(term, new CompanionCounter(builder.students()), added -> {});
            first.countShutOut();
            scoreboard.open(start, first.score());
            List<RegionSearch> unfinished = searches;
            while (!unfinished.isEmpty() && !higherGoals.hasPassed()) {
                List<RegionSearch> urgent =
                        unfinished.stream().filter(RegionSearch::isUrgent).toList();
                workers.each(urgent.isEmpty() ? unfinished : urgent, higherGoals, RegionSearch::step);
                unfinished =
                        unfinished.stream().filter(search -> !search.isOver()).toList();
            }
            if (onlyMakesRoom) {
                workers.each(searches, repeaters, RegionSearch::tidyUp);
            }
            List<LowerGoalSearch> lower = regions.stream()
                    .map(region -> new LowerGoalSearch(
                            region, scoreboard, random.split(), repeaters, lowerShare.applyAsLong(region)))
                    .toList();
            scoreboard.recount(
                    Goals.SHUT_OUT,
                    lower.stream().mapToLong(LowerGoalSearch::shutOut).sum());
            if (!onlyMakesRoom) {
                workers.each(lower, repeaters, LowerGoalSearch::keepFree);
                workers.each(lower, repeaters, LowerGoalSearch::spreadBySeats);
                workers.each(lower, repeaters, LowerGoalSearch::spreadByTimes);
                improveCompanions(term, builder.students(), companions, lowerShare.applyAsLong(term));
            }
        }
        return answer(term, builder.students());
    }

    /** It is empty until the first assignment exists. Any thread may call it. */
    public Optional<Progress> progress() {
        return scoreboard.progress();
    }

    /** When the score first met all bounds, which is before the goals without a bound are pursued. */
    public OptionalDouble secondsToProof() {
        return scoreboard.secondsToProof();
    }

    /** Makes {@link #solve} return its best answer promptly. Any thread may call it, also beforehand. */
    public void stop() {
        stopped.set(true);
    }

    /** Companions depend on all of a student's groups, so this stage works on the whole term. */
    private void improveCompanions(Region term, List<StudentState> students, Deadline deadline, long budget) {
        if (!deadline.hasPassed()) {
            CompanionCounter counter = new CompanionCounter(students);
            scoreboard.recount(Goals.COMPANIONS, counter.pairs());
            RegionState state = new RegionState(term, counter, scoreboard::change);
            state.countShutOut();
            SearchContext context =
                    new SearchContext(state, LowerBounds.takingAsMet(state, List.of()), random, deadline);
            new CompanionSearch(context, students, counter).run(budget);
        }
    }

    private Solution answer(Region term, List<StudentState> students) {
        var open = term.modules().stream().flatMap(module -> module.open().stream());
        Groups groups = Groups.numbered(
                problem.timetable(), open.map(GroupState::subSlot).toList());
        var seated = students.stream().map(student -> student.seatedIn(groups)).toList();
        Assignment assignment = new Assignment(groups, seated);
        long maxMoves = options.maxMoves() == null ? Long.MAX_VALUE : options.maxMoves();
        List<Breach> breaches = Audit.ofChange(problem.rules(), problem.published(), assignment, maxMoves);
        if (!breaches.isEmpty()) {
            throw new SolverDefect(breaches.get(0));
        }
        return new Solution(assignment, scoreboard.close(problem.goals().count(assignment)));
    }
}
