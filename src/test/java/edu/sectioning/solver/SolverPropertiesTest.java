package edu.sectioning.solver;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.solver.bounds.CountingBounds;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.bounds.SearchContext;
import edu.sectioning.solver.cpsat.BookingSearch;
import edu.sectioning.solver.cpsat.SubsetBounds;
import edu.sectioning.solver.cpsat.SurplusSearch;
import edu.sectioning.solver.local.FirstSeats;
import edu.sectioning.solver.local.ProposalApplier;
import edu.sectioning.solver.local.RuinAndRecreate;
import edu.sectioning.solver.lp.RelaxationSearch;
import edu.sectioning.solver.state.Deadline;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.Proposal;
import edu.sectioning.solver.state.Region;
import edu.sectioning.solver.state.RegionState;
import edu.sectioning.solver.state.SeatCosts;
import edu.sectioning.synthetic.RandomTerms;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The solver, and each of its proofs by itself, against exhaustive search on terms that use every feature. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SolverPropertiesTest {
    private static final int ASSIGNMENTS = 30_000;
    private static final long BUDGET = 20_000_000;

    @Property(tries = 150, seed = "1")
    void aTinyTermIsSolvedToTheOptimumAndProven(@ForAll long seed) {
        Referee referee = RandomProblems.of(seed, 4, 6);
        Optional<long[]> optimum = ExhaustiveSearch.optimum(referee, ASSIGNMENTS);
        Assume.that(optimum.isPresent());

        Solution solution = new Solver(referee.problem(), referee.options()).solve();

        assertLegalAndHonest(referee, solution);
        assertThat(referee.rank(solution.assignment())).isEqualTo(optimum.get());
        assertThat(solution.progress().optimal()).isTrue();
    }

    /** It starts from the first assignment, so that no good incumbent hides a lower bound that is too high. */
    @Property(tries = 200, seed = "2")
    void noBoundIsAboveTheOptimum(@ForAll long seed) {
        Referee referee = RandomProblems.of(seed, 4, 6);
        Optional<long[]> optimum = ExhaustiveSearch.optimum(referee, ASSIGNMENTS);
        Assume.that(optimum.isPresent());

        long[] bounds = boundsFromAFirstAssignment(referee, seed);

        for (int level = 0; level < bounds.length; level++) {
            assertThat(bounds[level]).as("level %d", level).isLessThanOrEqualTo(optimum.get()[level]);
        }
    }

    /** Too large for exhaustive search, but any legal answer can refute a lower bound. */
    @Property(tries = 25, seed = "4")
    void noBoundIsAboveALegalAnswerOfALargerTerm(@ForAll long seed) {
        Referee referee = RandomProblems.of(seed, 6, 18);
        Solution solution = solveWithin(0.2, referee);
        assertLegalAndHonest(referee, solution);

        long[] bounds = boundsFromAFirstAssignment(referee, seed);

        long[] rank = referee.rank(solution.assignment());
        assertThat(Arrays.compare(bounds, rank))
                .as("%s against %s", Arrays.toString(bounds), Arrays.toString(rank))
                .isNotPositive();
        int proven = solution.progress().optimal() && referee.options().rebalance() ? bounds.length : 1;
        for (int level = 0; level < proven; level++) {
            assertThat(bounds[level]).as("level %d", level).isLessThanOrEqualTo(rank[level]);
        }
    }

    @Property(tries = 60, seed = "6")
    void makingRoomSeatsTheMostWithTheFewestMoves(@ForAll long seed) {
        RandomTerms terms = RandomTerms.mixed(seed);
        Problem problem = RandomProblems.published(terms.term(4, 6), terms, seed);
        Referee referee = new Referee(problem, new SolveOptions(60, 0, true, false, null));
        Optional<long[]> optimum = ExhaustiveSearch.optimum(referee, ASSIGNMENTS);
        Assume.that(optimum.isPresent());

        Solution solution = Solver.makingRoom(problem, 60).solve();

        assertLegalAndHonest(referee, solution);
        int pursued = referee.goals().downTo(Goals.MOVES).size();
        assertThat(Arrays.copyOf(referee.rank(solution.assignment()), pursued))
                .isEqualTo(Arrays.copyOf(optimum.get(), pursued));
    }

    /** A careless proposal is mostly refused as a whole, and then tried piece by piece. */
    @Property(tries = 300, seed = "5")
    void applyingAnyLegalProposalLeavesALegalAssignment(@ForAll long seed) {
        RandomTerms terms = RandomTerms.mixed(seed);
        Referee referee = new Referee(RandomProblems.published(terms.term(7, 6), terms, seed), SolveOptions.DEFAULT);
        StateBuilder builder = new StateBuilder(referee.problem(), referee.options());
        SearchContext context = contextOf(new RegionState(builder.term(), null, added -> {}), seed);
        FirstSeats.assign(context);

        for (int i = 0; i < 10; i++) {
            applier(context).apply(carelessProposal(context.state(), context.random()), 0);
        }

        Groups groups = referee.problem().published().groups();
        assertThat(referee.faults(new Assignment(
                        groups,
                        builder.students().stream()
                                .map(student -> student.seatedIn(groups))
                                .toList())))
                .isEmpty();
    }

    @Property(tries = 200, seed = "6")
    void theSearchCountsAsManyShutOutAsTheGoalDoes(@ForAll long seed) {
        RandomTerms terms = RandomTerms.mixed(seed);
        Problem problem = RandomProblems.published(terms.term(7, 6), terms, seed);
        StateBuilder builder = new StateBuilder(problem, SolveOptions.DEFAULT);
        RegionState state = new RegionState(builder.term(), null, added -> {});
        FirstSeats.assign(contextOf(state, seed));
        Assume.that(state.cost(Goals.UNPLACED) > 0);
        state.countShutOut();
        Proposal proposal = carelessProposal(state, new SplittableRandom(seed));
        state.begin();
        proposal.choices().forEach(state::assign);
        state.end(true);

        Groups groups = problem.published().groups();
        var students = builder.students().stream()
                .map(student -> student.seatedIn(groups))
                .toList();
        assertThat(state.cost(Goals.SHUT_OUT))
                .isEqualTo(
                        problem.goals().count(new Assignment(groups, students)).get(Goals.SHUT_OUT));
    }

    private static Proposal carelessProposal(RegionState state, SplittableRandom random) {
        List<EnrolmentState> enrolments = state.region().parts().stream()
                .flatMap(part -> part.enrolments().stream())
                .toList();
        state.begin();
        for (int left = enrolments.size(); left > 0; left--) {
            EnrolmentState enrolment = enrolments.get(random.nextInt(enrolments.size()));
            int option = random.nextInt(enrolment.firstOption(), enrolment.unplacedOption() + 1);
            state.begin();
            state.assign(enrolment, option);
            state.end(enrolment.isLegal() && !(enrolment.waits() && enrolment.isKept()));
        }
        Proposal proposal = Proposal.empty();
        state.region().parts().forEach(part -> proposal.choices().put(part, part.choice()));
        state.end(false);
        return proposal;
    }

    private static long[] boundsFromAFirstAssignment(Referee referee, long seed) {
        Region region = new StateBuilder(referee.problem(), referee.options()).term();
        SearchContext context = contextOf(new RegionState(region, null, added -> {}), seed);
        FirstSeats.assign(context);
        assertThat(new SurplusSearch(context).settle(BUDGET)).isTrue();
        ProposalApplier applier = applier(context);
        RelaxationSearch relaxation = new RelaxationSearch(context, proposal -> applier.apply(proposal, 0));
        for (Goal goal : region.goals().main()) {
            new CountingBounds(context).raise();
            new BookingSearch(context, applier::shift).solve(BUDGET);
            relaxation.relax(goal, BUDGET, BUDGET);
            if ((SeatCosts.tabulates(goal) || goal.equals(Goals.IMBALANCE))
                    && context.bounds().areMet(region.goals().above(goal))) {
                relaxation.branch(goal, BUDGET);
            }
            if (goal.equals(Goals.SPLITS) || goal.equals(Goals.IMBALANCE)) {
                new SubsetBounds(context, applier::apply).raise(goal, BUDGET);
            }
        }
        return region.goals().main().stream().mapToLong(context.bounds()::of).toArray();
    }

    static SearchContext contextOf(RegionState state, long seed) {
        Deadline deadline = new Deadline(System.nanoTime(), 600, () -> false);
        return new SearchContext(state, new LowerBounds(state, rise -> {}), new SplittableRandom(seed), deadline);
    }

    static ProposalApplier applier(SearchContext context) {
        RegionState state = context.state();
        return new ProposalApplier(
                state, new RuinAndRecreate(context, state.region().goals().main()));
    }

    @Property(tries = 25, seed = "3")
    void aCrowdedTermGetsALegalAnswerHoweverShortTheTime(@ForAll long seed) {
        Referee referee = RandomProblems.of(seed, 9, 150);
        assertLegalAndHonest(referee, solveWithin(Math.floorMod(seed, 5) * 0.04, referee));
    }

    private static Solution solveWithin(double seconds, Referee referee) {
        SolveOptions all = referee.options();
        return new Solver(
                        referee.problem(),
                        new SolveOptions(
                                seconds, all.seed(), all.keepTimes(), all.rebalance(), all.maxMoves(), all.forWishes()))
                .solve();
    }

    static void assertLegalAndHonest(Referee referee, Solution solution) {
        Progress progress = solution.progress();
        assertThat(referee.faults(solution.assignment())).isEmpty();
        assertThat(progress.score()).isEqualTo(referee.goals().count(solution.assignment()));
        assertThat(progress.moves()).isEqualTo(referee.moves(solution.assignment()));
        assertThat(referee.goals().bounded())
                .allSatisfy(goal -> assertThat(progress.bound().get(goal))
                        .isLessThanOrEqualTo(progress.score().get(goal)));
    }
}
