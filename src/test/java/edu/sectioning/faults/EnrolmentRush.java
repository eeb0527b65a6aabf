package edu.sectioning.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.stack.Stack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Sixty students keep changing their minds about two modules with too few seats, while something goes wrong. */
final class EnrolmentRush {
    private static final int SEATS = 8;
    private static final String TERM = """
            {"modules": [
              {"id": "A", "capacity": 8, "slots": [
                {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "B", "capacity": 8, "slots": [
                {"id": "a", "meetings": [{"day": "WED", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "THU", "start": "08:00", "end": "10:00"}]}]}],
             "students": []}""";
    private static final String[][] CHOICES = {{"A"}, {"B"}, {"A", "B"}};

    private final Stack stack;
    private final String term;
    private final Random random = new Random(1);
    private final List<JsonNode> sent = new ArrayList<>();
    private final Map<String, JsonNode> lastEvent = new HashMap<>();

    EnrolmentRush(Stack stack) {
        this.stack = stack;
        term = stack.baseline(TERM);
    }

    String term() {
        return term;
    }

    /** The trouble begins with a burst under way, and events keep coming until it is over. */
    EnrolmentRush during(Runnable trouble) {
        stack.events().awaitAnswer(sendOne());
        for (int i = 0; i < 300; i++) {
            sendOne();
        }
        var over = CompletableFuture.runAsync(trouble);
        while (!over.isDone()) {
            sendOne();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        over.join();
        return this;
    }

    void assertNothingLostOrGivenTwice() {
        lastEvent.values().forEach(stack.events()::awaitAnswer);
        var assignment = assignment();
        for (var row : assignment.get("students")) {
            var student = row.get("id").asText();
            if (lastEvent.containsKey(student)) {
                assertThat(enrolments(row))
                        .as(student)
                        .containsExactlyInAnyOrderElementsOf(lastEvent
                                .get(student)
                                .at("/student/modules")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList());
            }
            stack.events()
                    .awaitPlacement(term, student, heard -> heard.path("groups").equals(row.get("groups")));
        }
        assertThat(assignment.get("students").findValuesAsText("id")).containsAll(lastEvent.keySet());
        assertEverySeatIsTakenOnce(assignment);
        assertThat(stack.events().rejected()).noneMatch(heard -> heard.text().contains(term));
        assertAReplayChangesNothing(assignment);
    }

    private static void assertEverySeatIsTakenOnce(JsonNode assignment) {
        assertThat(assignment.get("groups"))
                .hasSize(4)
                .allSatisfy(group -> assertThat(assignment.get("students"))
                        .filteredOn(row -> row.get("groups")
                                .path(group.get("module").asText())
                                .equals(group.get("group")))
                        .hasSize(SEATS));
    }

    /** Under one key the replay stays in order, so the marker's answer comes after all of it. */
    private void assertAReplayChangesNothing(JsonNode before) {
        sent.forEach(event -> stack.events().send("marker", event, Map.of()));
        stack.events().enrol(term, "marker", "NO-SUCH-MODULE");
        assertThat(assignment().get("students"))
                .filteredOn(row -> !"marker".equals(row.get("id").asText()))
                .containsExactlyInAnyOrderElementsOf(before.get("students"));
    }

    private JsonNode sendOne() {
        var student = "s" + random.nextInt(60);
        var event = stack.events().event(term, student, CHOICES[random.nextInt(CHOICES.length)]);
        stack.events().send(student, event, Map.of());
        sent.add(event);
        lastEvent.put(student, event);
        return event;
    }

    private JsonNode assignment() {
        return stack.api().get("/terms/" + term + "/assignment").ok();
    }

    private static List<String> enrolments(JsonNode row) {
        return Stream.concat(
                        row.get("groups").propertyStream().map(Map.Entry::getKey),
                        row.get("unplaced")
                                .valueStream()
                                .map(entry -> entry.get("module").asText()))
                .toList();
    }
}
