package edu.sectioning.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.http.SmallTerm;
import edu.sectioning.local.Api;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the API says of events that were outdated or rejected. Each test has students of its own. */
@OnStack
class LostEventsIT {
    private static final long FAR_TOO_HIGH = 1_000_000_000_000_000L;
    private static Stack stack;
    private static Api api;
    private static String term;

    @BeforeAll
    static void publish(Stack started) {
        stack = started;
        api = stack.api();
        term = stack.baseline(SmallTerm.JSON);
    }

    @Test
    void anOutdatedEventGetsOneEntryAndNoPlacementUntilTheRevisionsAreForgotten() {
        double counted = outdatedEvents();
        sendAll(
                event("bo", FAR_TOO_HIGH, "DB-V"),
                event("bo", 5, "MA-U"),
                event("bo", 5, "MA-U"),
                event("bo", 4, "DB-V"));

        var history = api.get(of("bo") + "/history").ok().get("history");
        assertThat(history)
                .extracting(entry -> entry.path("outdated").asBoolean())
                .containsExactly(false, true);
        assertThat(history.at("/1/revision").asLong()).isEqualTo(5);
        assertThat(history.at("/1/standingRevision").asLong()).isEqualTo(FAR_TOO_HIGH);
        assertThat(history.at("/1/skipped/add/0").asText()).isEqualTo("MA-U");
        assertThat(stack.events().received(term, "bo")).hasSize(1);
        await().until(() -> outdatedEvents() == counted + 1);

        api.delete(of("bo") + "/revisions?dryRun=true").ok();
        assertThat(api.delete(of("bo") + "/revisions")
                        .ok()
                        .get("forgottenRevision")
                        .asLong())
                .isEqualTo(FAR_TOO_HIGH);
        sendAll(event("bo", 5, "MA-U"));
        assertThat(api.get(of("bo")).ok().get("groups").fieldNames())
                .toIterable()
                .containsExactly("MA-U");
        api.delete(of("nobody") + "/revisions").expect(404);
    }

    @Test
    void outdatedEventsThatShareARevisionAreAllInItsEntry() {
        var adding = Stream.of("MA-U", "DB-P", "MA-U")
                .map(module -> event("di", 5, module).replace("modules", "add"));
        sendAll(Stream.concat(Stream.of(event("di", 900, "DB-V")), adding).toArray(String[]::new));

        var history = api.get(of("di") + "/history").ok().get("history");
        assertThat(history).hasSize(2);
        assertThat(history.at("/1/standingRevision").asLong()).isEqualTo(900);
        assertThat(history.at("/1/skipped")).hasToString("{\"add\":[\"DB-P\",\"MA-U\"],\"drop\":[],\"fields\":[]}");
    }

    @Test
    void nothingIsKeptOfAnErasedStudentUnlessTheyComeBack() throws SQLException {
        sendAll(event("cy", FAR_TOO_HIGH, "DB-V"), event("cy", 5, "MA-U"));
        api.delete(of("cy")).expect(204);
        sendAll(event("cy", 6, "MA-U"));

        assertThat(new StoredTerm(stack.postgres(), term).texts("select student from outdated_event where term_id = ?"))
                .doesNotContain("cy");
        api.delete(of("cy") + "/revisions").expect(404);

        api.patch(of("cy"), "{\"modules\": [\"DB-V\"]}").ok();
        api.delete(of("cy") + "/revisions").ok();
        sendAll(event("cy", 7, "MA-U"));
        assertThat(api.get(of("cy")).ok().get("revision").asLong()).isEqualTo(7);
    }

    @Test
    void rejectedRecordsAreFilteredAndRetriedOrDismissedSingly() {
        var later = stack.newTermId();
        var student = "d&i " + later;
        stack.events().send(later, stack.events().event(later, student, "A"), Map.of());
        stack.events().send(later, stack.events().event(later, student, "B"), Map.of());
        stack.events().send(later, event(student, 0, "C").replace(term, later), Map.of());
        await().until(() -> rejected("term=" + later).size() == 3);

        var page = api.get("/rejected?limit=1&reason=unknown_term&student=d%26i%20" + later)
                .ok();
        assertThat(page.get("total").asInt()).isEqualTo(2);
        var rest = stack.service()
                .http()
                .as(stack.token())
                .get(page.get("next").asText())
                .ok();
        assertThat(rest.has("next")).isFalse();
        assertThat(api.get("/rejected?reason=LATE").expect(400).text()).contains("LATE", "UNKNOWN_TERM");

        var first = "/rejected/" + rest.at("/rejected/0/id");
        var second = "/rejected/" + page.at("/rejected/0/id");
        assertThat(api.post(second + "/retry", null).ok().get("rejected").asInt())
                .isOne();
        api.put("/terms/" + later, "{\"modules\": []}").expect(201);
        var twice = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> api.post(second + "/retry", null).status()))
                .limit(2)
                .toList();
        assertThat(twice).extracting(CompletableFuture::join).contains(200).isSubsetOf(200, 404);
        assertThat(api.post(first + "/retry", null).ok().get("outdated").asInt())
                .isOne();

        var invalid = "/rejected/" + rejected("term=" + later).at("/0/id");
        api.delete(invalid + "?dryRun=true").expect(204);
        api.delete(invalid).expect(204);
        api.delete(invalid).expect(404);
        assertThat(rejected("term=" + later)).isEmpty();
    }

    @Test
    void aPatchSuggestsTheRightLetterCaseEvenForADrop() {
        assertThat(api.patch(of("ada") + "?dryRun=true", "{\"drop\": [\"db-p\"]}")
                        .ok()
                        .get("suggestions"))
                .extracting(JsonNode::asText)
                .containsExactly("The timetable has no module db-p. Did you mean \"DB-P\"?");
    }

    @Test
    void uploadsAndRoutesSuggestTheRightLetterCase() {
        var upload = api.put(
                "/terms/" + stack.newTermId() + "?dryRun=true",
                SmallTerm.JSON.replace("[\"DB\"]", "[\"db\", \"LAW\"]"));
        assertThat(upload.json().findValuesAsText("suggestion")).containsExactly("DB");
        assertThat(api.get("/terms/" + term + "/modules/ma-u")
                        .expect(404)
                        .json()
                        .get("detail")
                        .asText())
                .endsWith("Did you mean \"MA-U\"?");
    }

    private static String of(String student) {
        return "/terms/" + term + "/students/" + student;
    }

    private static String event(String student, long revision, String module) {
        return """
                {"term": "%s", "revision": %d, "student": {"id": "%s", "modules": ["%s"]}}""".formatted(term, revision, student, module);
    }

    /** Sends the records and one more event, whose answer shows that all of them have been handled. */
    private static void sendAll(String... records) {
        List.of(records).forEach(record -> stack.events().send(term, record, Map.of()));
        var last = stack.events().event(term, "last", "MA-U");
        stack.events().send(term, last, Map.of());
        stack.events().awaitAnswer(last);
    }

    private static JsonNode rejected(String query) {
        return api.get("/rejected?" + query).ok().get("rejected");
    }

    private static double outdatedEvents() {
        return stack.service()
                .http()
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith("sectioning_events_total{outcome=\"outdated\""))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
