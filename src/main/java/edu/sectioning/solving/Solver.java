package edu.sectioning.solving;

import edu.sectioning.model.Score;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Term;
import edu.sectioning.solving.draft.Attendee;
import edu.sectioning.solving.draft.Companionship;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.draft.Roster;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** One full solve. Effort is counted in work and not in time, so with one seed a solve that ends by itself repeats. */
public final class Solver {
    /** The work that one thread is reckoned to do in a second. */
    private static final double WORK_PER_SECOND = 5e7;

    /** The share of the time after which the higher goals give way to the lower ones, and that at which all work ends. */
    private static final double HIGHER_GOALS = 0.88;

    private static final double ALL_GOALS = 0.97;

    /** What it takes at most to write down and recount the answer. */
    private static final double SECONDS_PER_STUDENT = 2e-5;

    private final Problem problem;
    private final SolveOptions options;
    private final int threads;
    private final Scoreboard scoreboard = new Scoreboard();
    private final AtomicBoolean stopped = new AtomicBoolean();

    public Solver(Problem problem, SolveOptions options) {
        this(problem, options, Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    }

    Solver(Problem problem, SolveOptions options, int threads) {
        this.problem = problem;
        this.options = options;
        this.threads = threads;
    }

    /** Blocks for at most the options' seconds, or as long as a first legal assignment takes. Call it once. */
    public Solution solve() {
        long start = System.nanoTime();
        double seconds =
                options.seconds() - SECONDS_PER_STUDENT * problem.entrants().size();
        Deadline higherGoals = new Deadline(start, seconds * HIGHER_GOALS, stopped::get);
        Deadline allGoals = new Deadline(start, seconds * ALL_GOALS, stopped::get);
        Setup setup = new Setup(problem, options);
        Region term = setup.term();
        SplittableRandom random = new SplittableRandom(options.seed());
        double allowance = options.seconds() * WORK_PER_SECOND;
        double perOption = allowance / Math.max(1, term.options());
        List<Campaign> campaigns = term.split().stream()
                .map(region -> new Campaign(
                        region, scoreboard, random.split(), higherGoals, (long) (perOption * region.options())))
                .toList();
        try (Crew crew = new Crew(threads, this::stop)) {
            crew.each(campaigns, higherGoals, Campaign::start);
            scoreboard.open(start, new Draft(term, new Companionship(setup.attendees()), added -> {}).score());
            List<Campaign> open = campaigns;
            while (!open.isEmpty() && !higherGoals.hasPassed()) {
                crew.each(open, higherGoals, Campaign::step);
                open = open.stream().filter(campaign -> !campaign.isOver()).toList();
            }
            crew.each(campaigns, higherGoals, Campaign::spreadRepeaters);
        }
        if (!allGoals.hasPassed()) {
            new Polish(term, setup.attendees(), scoreboard, random, allGoals).run((long) (allowance / 6));
        }
        return answer(term, setup.attendees());
    }

    /** Empty before the first assignment. Any thread may ask. */
    public Optional<Progress> progress() {
        return scoreboard.progress();
    }

    /** Makes {@link #solve} return its best answer promptly. Any thread may call it, also beforehand. */
    public void stop() {
        stopped.set(true);
    }

    private Solution answer(Region term, List<Attendee> attendees) {
        List<SubSlot> open = term.offerings().stream()
                .flatMap(offering -> offering.open().stream())
                .map(Roster::subSlot)
                .sorted(Comparator.comparingInt(SubSlot::index))
                .toList();
        Map<String, List<SubSlot>> seats = new LinkedHashMap<>();
        attendees.forEach(attendee -> seats.put(attendee.student().id(), attendee.seats()));
        Term recounted = new Term(
                problem.timetable(), attendees.stream().map(Attendee::student).toList());
        Score score = Score.recount(recounted, open, student -> seats.getOrDefault(student.id(), List.of()));
        return new Solution(open, seats, scoreboard.close(score));
    }
}
