package edu.sectioning.web.solves;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.model.Score;
import edu.sectioning.solving.Bound;
import edu.sectioning.solving.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotTest {
    @Test
    void theScoreStepsDownAndTheBoundUpUntilTheyMeet() {
        var plots = Plot.of(List.of(at(0, 10, 0), at(1, 5, 0), at(2, 5, 5)));

        assertThat(plots).extracting(Plot::goal).containsExactly("unplaced", "imbalance");
        assertThat(plots.get(0).scoreLine()).isEqualTo("M56 16H232V78H408V78H408");
        assertThat(plots.get(0).boundLine()).isEqualTo("M56 140H232V140H408V78H408");
        assertThat(plots.get(0).gap()).isZero();
    }

    @Test
    void aSinglePointIsALevelLine() {
        assertThat(Plot.of(List.of(at(0, 3, 3))).get(0).scoreLine()).isEqualTo("M56 140H408");
    }

    private static Progress at(double seconds, long unplaced, long bound) {
        return new Progress(new Score(unplaced, 0, 0, 0, 0), new Bound(bound, 0, 0), 0, seconds, seconds);
    }
}
