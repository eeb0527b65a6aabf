package edu.sectioning.solver;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.solver.state.GoalValues;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
    @Test
    void theBetterScoreComesFirstAndThenTheHigherBound() {
        Scoreboard optimal = unplaced(3, 3);
        Scoreboard close = unplaced(3, 2);
        Scoreboard loose = unplaced(3, 0);
        Scoreboard worse = unplaced(4, 3);

        assertThat(Stream.of(worse, loose, close, optimal).sorted(Scoreboard.BEST_FIRST))
                .containsExactly(optimal, close, loose, worse);
    }

    private static Scoreboard unplaced(long score, long bound) {
        Scoreboard scoreboard = new Scoreboard(Goals.STANDARD);
        scoreboard.open(0, unplaced(score));
        scoreboard.raise(unplaced(bound));
        return scoreboard;
    }

    private static GoalValues unplaced(long value) {
        GoalValues values = new GoalValues(Goals.STANDARD);
        values.add(Goals.UNPLACED, value);
        return values;
    }
}
