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
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import edu.sectioning.solver.state.StudentState;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** The stages of a solve under one seed. Budgets count work and not time, so the seed decides each step. */
final class TermSearch implements AutoCloseable {
    /** The work that one thread is expected to do in a second. */
    static final double WORK_PER_SECOND = 5e7;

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
    private final boolean onlyMakesRoom;
    private final SplittableRandom random;
    private final long start;
    private final AtomicBoolean stopped;
    private final Scoreboard scoreboard;
    private final Workers workers;
    private final Deadline higherGoals;
    private final StateBuilder builder;
    private final Region term;
    private final List<Region> regions;
    private final double workPerOption;
    private final List<RegionSearch> searches;
    private List<RegionSearch> unfinished;
    private volatile boolean abandoned;

    /** What all searches of one solve share. {@code start} is in nanoseconds. */
    record Task(Problem problem, SolveOptions options, boolean onlyMakesRoom, long start, AtomicBoolean stopped) {}

    TermSearch(Task task, long seed, int threads) {
        this.problem = task.problem;
        this.options = task.options;
        this.onlyMakesRoom = task.onlyMakesRoom;
        this.start = task.start;
        this.stopped = task.stopped;
        this.random = new SplittableRandom(seed);
        this.scoreboard = new Scoreboard(StateBuilder.goalsInOrder(problem, options));
        this.higherGoals = deadline(HIGHER_GOALS);
        this.builder = new StateBuilder(problem, options);
        this.term = builder.term();
        this.regions = term.split();
        this.workPerOption = options.seconds() * WORK_PER_SECOND / Math.max(1, term.options());
        this.searches = regions.stream()
                .map(region -> new RegionSearch(
                        region, scoreboard, random.split(), higherGoals, allowance(region), onlyMakesRoom))
                .toList();
        this.unfinished = searches;
        this.workers = new Workers(threads, () -> stopped.set(true));
    }

    /** Makes the first assignment, however late it is. */
    void start() {
        workers.each(searches, higherGoals::enforce, RegionSearch::start);
        RegionState first = new RegionState(term, new CompanionCounter(builder.students()), added -> {});
        first.countShutOut();
        scoreboard.open(start, first.score());
    }

    /** Takes the regions' steps in turn, until none is left or {@code pause} holds between two turns. */
    void pursueHigherGoals(BooleanSupplier pause) {
        while (openRegions() > 0 && !pause.getAsBoolean()) {
            List<RegionSearch> urgent =
                    unfinished.stream().filter(RegionSearch::isUrgent).toList();
            workers.each(urgent.isEmpty() ? unfinished : urgent, higherGoals::enforce, RegionSearch::step);
            unfinished = unfinished.stream().filter(search -> !search.isOver()).toList();
        }
    }

    /** Pursues the goals without a bound, and returns the audited answer. */
    Solution finish() {
        Deadline repeaters = deadline(REPEATERS);
        if (onlyMakesRoom) {
            workers.each(searches, repeaters::enforce, RegionSearch::tidyUp);
        }
        List<LowerGoalSearch> lower = regions.stream()
                .map(region -> new LowerGoalSearch(
                        region, scoreboard, random.split(), repeaters, allowance(region) / LOWER_GOAL_SHARE))
                .toList();
        scoreboard.recount(
                Goals.SHUT_OUT,
                lower.stream().mapToLong(LowerGoalSearch::shutOut).sum());
        if (!onlyMakesRoom) {
            workers.each(lower, repeaters::enforce, LowerGoalSearch::keepFree);
            workers.each(lower, repeaters::enforce, LowerGoalSearch::spreadBySeats);
            workers.each(lower, repeaters::enforce, LowerGoalSearch::spreadByTimes);
            improveCompanions(deadline(COMPANIONS), allowance(term) / LOWER_GOAL_SHARE);
        }
        return answer();
    }

    /** How many regions would still take a step. */
    int openRegions() {
        return higherGoals.hasPassed() ? 0 : unfinished.size();
    }

    double secondsLeft() {
        return higherGoals.secondsLeft();
    }

    boolean hasSurplusGroups() {
        return term.modules().stream().anyMatch(ModuleState::hasSurplusGroups);
    }

    boolean isProven() {
        return searches.stream().allMatch(RegionSearch::isProven);
    }

    /** The work on the higher goals so far. Another thread may see too little of it. */
    long work() {
        return searches.stream().mapToLong(RegionSearch::work).sum();
    }

    long options() {
        return term.options();
    }

    Scoreboard scoreboard() {
        return scoreboard;
    }

    /** Ends this search promptly, and no other. Any thread may call it. */
    void abandon() {
        abandoned = true;
    }

    @Override
    public void close() {
        workers.close();
    }

    private Deadline deadline(double share) {
        double seconds =
                options.seconds() - SECONDS_PER_STUDENT * problem.students().size();
        return new Deadline(start, seconds * share, () -> abandoned || stopped.get());
    }

    private long allowance(Region region) {
        return (long) (workPerOption * region.options());
    }

    /** Companions depend on all of a student's groups, so this stage works on the whole term. */
    private void improveCompanions(Deadline deadline, long budget) {
        if (!deadline.hasPassed()) {
            List<StudentState> students = builder.students();
            CompanionCounter counter = new CompanionCounter(students);
            scoreboard.recount(Goals.COMPANIONS, counter.pairs());
            RegionState state = new RegionState(term, counter, scoreboard::change);
            state.countShutOut();
            SearchContext context =
                    new SearchContext(state, LowerBounds.takingAsMet(state, List.of()), random, deadline);
            new CompanionSearch(context, students, counter).run(budget);
        }
    }

    private Solution answer() {
        var open = term.modules().stream().flatMap(module -> module.open().stream());
        Groups groups = Groups.numbered(
                problem.timetable(), open.map(GroupState::subSlot).toList());
        var seated = builder.students().stream()
                .map(student -> student.seatedIn(groups))
                .toList();
        Assignment assignment = new Assignment(groups, seated);
        long maxMoves = options.maxMoves() == null ? Long.MAX_VALUE : options.maxMoves();
        List<Breach> breaches = Audit.ofChange(problem.rules(), problem.published(), assignment, maxMoves);
        if (!breaches.isEmpty()) {
            throw new SolverDefect(breaches.get(0));
        }
        return new Solution(assignment, scoreboard.close(problem.goals().count(assignment)));
    }
}
