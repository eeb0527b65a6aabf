package edu.sectioning.service.jobs;

import static edu.sectioning.store.solve.SolveStatus.DRAFT;
import static edu.sectioning.store.solve.SolveStatus.PUBLISHED;
import static edu.sectioning.store.solve.SolveStatus.RUNNING;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.solver.SolveOptions;
import edu.sectioning.store.solve.Solve;
import edu.sectioning.store.solve.SolveStatus;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class DraftRetentionTest {
    private static final List<Solve> SOLVES = List.of(
            solve("running", RUNNING, 6),
            solve("open, newer", DRAFT, 5),
            solve("outdated", DRAFT, 4),
            solve("open, older", DRAFT, 3),
            solve("in force", PUBLISHED, 2),
            solve("replaced", PUBLISHED, 1));

    @Test
    void nothingGoesWhileThereIsRoom() {
        assertThat(surplus(6)).isEmpty();
    }

    @Test
    void draftsThatCannotBePublishedGoBeforeOpenOnes() {
        assertThat(surplus(3)).containsExactly("replaced", "outdated", "open, older");
    }

    @Test
    void theRunningSolveAndTheOneInForceAlwaysStay() {
        assertThat(surplus(0)).hasSize(4).doesNotContain("running", "in force");
    }

    private static List<String> surplus(int kept) {
        return DraftRetention.surplus(SOLVES, kept, solve -> solve.id().startsWith("open")).stream()
                .map(Solve::id)
                .toList();
    }

    private static Solve solve(String id, SolveStatus status, int second) {
        var options = new SolveOptions(1, 0, true, true, null, false);
        return new Solve(
                id, "t", status, Instant.ofEpochSecond(second), "office", options, false, false, List.of(), null, null);
    }
}
