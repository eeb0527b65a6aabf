package edu.sectioning.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.local.Api;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnStack
class FeedIT {
    private final Stack stack;
    private final Api api;
    private final String id;
    private final String term;
    private final Map<String, JsonNode> copy = new HashMap<>();

    FeedIT(Stack stack) {
        this.stack = stack;
        this.api = stack.api();
        this.id = stack.baseline(SmallTerm.JSON);
        this.term = "/terms/" + id;
    }

    /** Reads until the feed is up to date, and returns the cursor. */
    private String follow(String cursor) {
        var page = api.get(term + "/placements?limit=2" + (cursor == null ? "" : "&after=" + cursor))
                .ok();
        page.get("placements")
                .forEach(placement -> copy.put(placement.get("student").asText(), placement.get("groups")));
        var next = page.get("next").asText();
        return page.get("placements").isEmpty() ? next : follow(next);
    }

    @Test
    void aReaderBesideConcurrentWritersEndsWithTheAssignment() {
        var writers = Executors.newFixedThreadPool(3);
        var writes = CompletableFuture.allOf(IntStream.range(0, 60)
                .mapToObj(n -> CompletableFuture.runAsync(
                        () -> api.patch(
                                        term + "/students/s%C3%A9" + n % 20 + "?force=true",
                                        Map.of("modules", List.of(n % 3 == 0 ? "MA-U" : "DB")))
                                .expect(200),
                        writers))
                .toArray(CompletableFuture[]::new));
        String cursor = null;
        while (!writes.isDone()) {
            cursor = follow(cursor);
        }
        writes.join();
        writers.shutdown();
        api.delete(term + "/modules/DB-V?force=true").expect(200);
        follow(cursor);
        assertThat(api.get(term + "/assignment").ok().get("students"))
                .hasSize(21)
                .allSatisfy(student ->
                        assertThat(copy).containsEntry(student.get("id").asText(), student.get("groups")));
    }

    /** There are more of them than a term has worker threads for reads, or the pool has connections. */
    @Test
    void waitingReadersHoldUpNobodyAndAllHearOfAnEvent() {
        var waiting = term + "/placements?wait=30&after=" + follow(null);
        var threads = Executors.newCachedThreadPool();
        var readers = IntStream.range(0, 40)
                .mapToObj(n ->
                        CompletableFuture.supplyAsync(() -> api.get(waiting).ok(), threads))
                .toList();
        for (int read = 0; read < 20; read++) {
            api.get(term + "/students/ada").expect(200);
        }
        assertThat(readers).noneMatch(CompletableFuture::isDone);
        stack.events().enrol(id, "late", "DB");
        assertThat(readers)
                .allSatisfy(reader -> assertThat(reader.join().get("placements").findValuesAsText("student"))
                        .containsExactly("late"));
        threads.shutdown();
    }

    @Test
    void aCursorEndsWithAnErasureAndABadOneIsNamed() {
        var cursor = follow(null);
        assertThat(api.get(term + "/placements?wait=1&after=" + cursor).ok().get("placements"))
                .isEmpty();
        api.delete(term + "/students/ada").expect(204);
        api.get(term + "/placements?wait=30&after=" + cursor).expect(410);
        assertThat(api.get(term + "/placements?wait=1&after=0-1-00")
                        .expect(400)
                        .json()
                        .toString())
                .contains("0-1-00");
        api.get(term + "/placements?wait=31").expect(400);
        api.as(stack.issuer().token("ada", "student"))
                .get(term + "/placements?wait=30&after=" + follow(null))
                .expect(403);
    }

    @Test
    void theGuidesExampleFollowsAnEventAndStartsAgainAfterAnErasure(@TempDir Path folder) throws IOException {
        var example = Files.readString(Path.of("docs/integration.md"))
                .replaceFirst("(?s).*## Following changes without Kafka.*?```sh\n(.*?)```.*", "$1");
        var printed = folder.resolve("printed");
        var program = new ProcessBuilder("bash", "-c", example)
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile());
        program.environment()
                .putAll(Map.of(
                        "TOKEN", stack.token(), "TERM_URL", stack.service().url() + "/api/v1" + term));
        var reader = program.start();
        try {
            await().untilAsserted(() -> assertThat(printed).content().contains("\"student\":\"ada\""));
            stack.events().enrol(id, "late", "DB");
            await().untilAsserted(() -> assertThat(printed).content().contains("\"student\":\"late\""));
            api.delete(term + "/students/ada").expect(204);
            await().untilAsserted(() -> assertThat(Files.readString(printed).split("discard everything", -1))
                    .hasSize(2)
                    .satisfies(
                            parts -> assertThat(parts[1]).contains("\"late\"").doesNotContain("\"ada\"")));
        } finally {
            reader.descendants().forEach(ProcessHandle::destroy);
            reader.destroy();
        }
    }

    @Test
    void aParameterThatTheRouteDoesNotKnowIsNamedAsText() {
        var answer = api.get(term + "/placements?limit=1&cursor=7&a%0D%0Ab,c&cursor=8&force=true");
        assertThat(answer.expect(200).header("Ignored-Parameters")).isEqualTo("cursor, a%0D%0Ab%2Cc, force");
        assertThat(api.get(term + "/placements?limit=1&wait=0").header("Ignored-Parameters"))
                .isEmpty();
        assertThat(api.get(term + "/students/no%2Fbody?limit=1").expect(404).header("Ignored-Parameters"))
                .isEqualTo("limit");
        var table = "Nr,module\nzoe,DB\n".getBytes(StandardCharsets.UTF_8);
        assertThat(api.put(term + "/enrolments?dryRun=true&mode=merge&column.student=Nr&colum.name=B", table)
                        .expect(200)
                        .header("Ignored-Parameters"))
                .isEqualTo("colum.name");
    }

    @Test
    void anAssignmentIsSentAgainOnlyAfterAChangeAndCanBeCompressed() {
        var assignment = term + "/assignment";
        var known = api.with("If-None-Match", api.get(assignment).header("ETag"));
        known.get(assignment).expect(304);
        stack.events().enrol(id, "late", "DB");
        known.get(assignment).expect(200);
        assertThat(api.with("Accept-Encoding", "gzip").get(assignment).header("Content-Encoding"))
                .isEqualTo("gzip");
    }
}
