package edu.sectioning.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import edu.sectioning.json.view.TermWriter;
import edu.sectioning.local.Server;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import edu.sectioning.synthetic.SyntheticTerms;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@OnStack
class FaultsIT {
    private final Stack stack;
    private final EnrolmentRush rush;

    FaultsIT(Stack stack) {
        this.stack = stack;
        rush = new EnrolmentRush(stack);
    }

    @AfterEach
    void leaveTheStackRunning() {
        List.of(stack.postgres(), stack.kafka(), stack.service()).forEach(Server::start);
    }

    @Test
    void theInstanceIsKilled() {
        rush.during(() -> {
                    stack.service().kill();
                    stack.service().start();
                })
                .assertNothingLostOrGivenTwice();

        assertThat(stack.service().log()).contains("Warmed up on the term " + rush.term());
    }

    @Test
    void theDatabaseCrashes() {
        rush.during(() -> outageOf(stack.postgres(), 503)).assertNothingLostOrGivenTwice();
    }

    @Test
    void theBrokerIsKilled() {
        rush.during(() -> outageOf(stack.kafka(), 200)).assertNothingLostOrGivenTwice();
    }

    @Test
    void twoInstancesRaceForTheLastSeatsAndCloseRingsTogether() {
        try (var second = stack.instance(Map.of())) {
            second.start();
            var instances = List.of(stack.api(), second.api());
            var reader = new FeedReader(instances, rush.term());
            rush.during(() -> IntStream.range(0, 40).parallel().forEach(n -> {
                        instances
                                .get(n % 2)
                                .patch(
                                        "/terms/" + rush.term() + "/students/web" + n,
                                        Map.of("modules", List.of("A", "B")))
                                .ok();
                        reader.readPage();
                    }))
                    .assertNothingLostOrGivenTwice();
            reader.assertEndsWithTheAssignment();
            new RequestRush(stack, instances).assertEveryRingClosesOnce();
            second.stop();
        }
    }

    @Test
    void anotherInstanceTakesOverTheEventsAndTheSolveOfAFrozenOne() {
        var term = stack.term(TermWriter.term(SyntheticTerms.of(3000, 0, 1)));
        var solves = "/terms/" + term + "/solves";
        try (var second = stack.instance(Map.of())) {
            rush.during(() -> {
                        var solve = stack.api()
                                .post(solves, Map.of("seconds", 2, "publish", true))
                                .ok()
                                .get("id")
                                .asText();
                        await().pollInterval(Duration.ofMillis(5))
                                .until(() -> !stack.api()
                                        .get(solves + "/" + solve)
                                        .text()
                                        .contains("QUEUED"));
                        stack.service().freeze();
                        try {
                            second.start();
                            assertThat(second.api()
                                            .awaitSolve(term, solve)
                                            .get("status")
                                            .asText())
                                    .isEqualTo("PUBLISHED");
                            assertThat(stack.events()
                                            .enrol(term, "late", "NO-SUCH-MODULE")
                                            .get("cause")
                                            .asText())
                                    .isEqualTo("ENROLMENT");
                        } finally {
                            stack.service().thaw();
                        }
                    })
                    .assertNothingLostOrGivenTwice();
            second.stop();
        }
    }

    /** An instance that failed its liveness or startup probe now would be restarted for nothing. */
    private void outageOf(Server dependency, int readiness) {
        dependency.kill();
        await().during(Duration.ofSeconds(2)).atMost(Duration.ofSeconds(40)).untilAsserted(() -> {
            assertThat(health("live")).isEqualTo(200);
            assertThat(health("started")).isEqualTo(200);
            assertThat(health("ready")).isEqualTo(readiness);
        });
        if (readiness == 200) {
            stack.api()
                    .patch("/terms/" + rush.term() + "/students/meanwhile", Map.of("modules", List.of("A")))
                    .expect(200);
        }
        dependency.start();
        stack.service().awaitReady();
    }

    private int health(String probe) {
        return stack.service().http().get("/q/health/" + probe).status();
    }
}
