package edu.sectioning.solver;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.synthetic.SyntheticTerms;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PortfolioTest {
    private static final Problem PROBLEM = Problem.baselineOf("t", SyntheticTerms.of(110, 1, 1));

    private record Race(boolean wonByFirst, Solution solution) {}

    @Test
    void spareThreadsTryFurtherSeedsAndTheWinnerProvesTheSameOptimum() {
        Solution alone = race(0, 1).solution;
        List<Race> races =
                LongStream.range(0, 3).mapToObj(seed -> race(seed, 4)).toList();

        assertThat(races).anyMatch(race -> !race.wonByFirst).allSatisfy(race -> {
            SolverPropertiesTest.assertLegalAndHonest(new Referee(PROBLEM, options(0)), race.solution);
            assertThat(race.solution.progress().optimal()).isTrue();
            assertThat(race.solution.progress().bound())
                    .isEqualTo(alone.progress().bound());
        });
    }

    @Test
    void theSeedAndTheNumberOfThreadsDecideTheWinner() {
        assertThat(race(1, 4).solution.assignment().students())
                .isEqualTo(race(1, 4).solution.assignment().students());
    }

    private static Race race(long seed, int threads) {
        var task = new TermSearch.Task(PROBLEM, options(seed), false, System.nanoTime(), new AtomicBoolean());
        try (Portfolio portfolio = new Portfolio(task, threads, 0)) {
            TermSearch winner = portfolio.pursueHigherGoals();
            return new Race(winner.equals(portfolio.first()), winner.finish());
        }
    }

    private static SolveOptions options(long seed) {
        return new SolveOptions(60, seed, true, true, null);
    }
}
