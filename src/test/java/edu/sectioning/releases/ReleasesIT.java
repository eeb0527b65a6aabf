package edu.sectioning.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.releases.Fixture.Section;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release stored opens whole in the current build, and what it answered is still answered. */
@OnStack
class ReleasesIT {
    @ParameterizedTest
    @MethodSource("edu.sectioning.releases.Fixture#all")
    void theCurrentBuildContinuesWhereTheReleaseStopped(Fixture release, Stack stack) throws IOException, SQLException {
        try (var current = new RestoredRelease(stack, release)) {
            assertThat(Exchanges.routes(current.service())).containsAll(release.read(Section.ROUTES));
            assertSameAnswers("after the restore", current, release.read(Section.READS));
            assertTheOutboxIsSent(current, release.read(Section.UNSENT));

            current.replay(release.read(Section.EVENTS));
            assertSameAnswers("after a replay of the events", current, release.read(Section.READS));

            assertSolvesAreTakenOver(current, release.read(Section.UNFINISHED));
            assertSameAnswers("to further writes", current, release.read(Section.WRITES));
        }
    }

    private static void assertSameAnswers(String when, RestoredRelease current, List<JsonNode> exchanges) {
        assertThat(exchanges).isNotEmpty();
        assertThat(exchanges.stream()
                        .flatMap(released -> Differences.between(
                                released.get("method").asText() + " "
                                        + released.get("path").asText() + " ",
                                released,
                                withoutOutdatedEvents(
                                        Exchanges.repeat(current.service().api(), released)))
                                .stream()))
                .as("differences in the answers " + when)
                .isEmpty();
    }

    /** A replay adds an entry to the history for each event that a higher revision has overtaken, and for no other. */
    private static JsonNode withoutOutdatedEvents(JsonNode exchange) {
        for (var entries = exchange.at("/answer/history").elements(); entries.hasNext(); ) {
            var entry = entries.next();
            if (entry.path("outdated").asBoolean()) {
                assertThat(entry.path("standingRevision").asLong())
                        .isGreaterThan(entry.path("revision").asLong());
                entries.remove();
            }
        }
        return exchange;
    }

    private static void assertTheOutboxIsSent(RestoredRelease current, List<JsonNode> records) {
        assertThat(records).isNotEmpty().allSatisfy(released -> {
            var key = released.get("key").asText();
            assertThat(Differences.between(key, released, current.firstSent(key)))
                    .isEmpty();
        });
    }

    private static void assertSolvesAreTakenOver(RestoredRelease current, List<JsonNode> paths) {
        assertThat(paths).isNotEmpty();
        for (var path : paths) {
            await().atMost(Duration.ofSeconds(90))
                    .untilAsserted(() -> assertThat(current.service()
                                    .api()
                                    .get(path.asText())
                                    .ok()
                                    .get("status")
                                    .asText())
                            .as(path.asText())
                            .isEqualTo("DRAFT"));
        }
    }
}
