package edu.sectioning.bench;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.domain.student.Term;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.local.Api;
import edu.sectioning.local.ClientJson;
import edu.sectioning.local.Events;
import edu.sectioning.local.Kafka;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Postgres;
import edu.sectioning.local.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** PostgreSQL with {@code fsync} on, Kafka and the packaged service, on loopback. Logs stay under {@code target/bench}. */
final class BenchStack implements AutoCloseable {
    private final Path home =
            Path.of("target", "bench", "" + System.currentTimeMillis()).toAbsolutePath();
    private final Postgres postgres = new Postgres(home);
    final Kafka kafka = new Kafka(home);
    final Service service;
    final Api api;
    private @Nullable TimedClient client;

    BenchStack() {
        this("-Xmx2g");
    }

    BenchStack(String heap) {
        // SERVICE_JAR names the package of another release, to compare the two.
        service = new Service(
                Path.of(System.getenv().getOrDefault("SERVICE_JAR", Service.JAR.toString())),
                home.resolve("service.log"),
                Ports.free(),
                javaOptions(heap),
                Service.settings(postgres, kafka, UUID.randomUUID().toString()));
        api = service.api();
    }

    /** {@code SERVICE_JAVA_OPTS} adds to the service's options, for example to record a profile. */
    private static List<String> javaOptions(String heap) {
        List<String> options = new ArrayList<>(List.of(heap, "-XX:+ExitOnOutOfMemoryError"));
        String more = System.getenv().getOrDefault("SERVICE_JAVA_OPTS", "").trim();
        options.addAll(more.isEmpty() ? List.of() : List.of(more.split("\\s+")));
        return options;
    }

    void start() {
        kafka.launch();
        postgres.start();
        kafka.awaitReady();
        service.start();
        client = new TimedClient(kafka, Events.ENROLMENTS, Events.ASSIGNMENTS);
    }

    TimedClient client() {
        return requireNonNull(client, "The stack has not been started.");
    }

    /** Returns the seconds that the service took. */
    double upload(String id, Term term) {
        byte[] body = ClientJson.bytes(TermWriter.term(term));
        long started = System.nanoTime();
        api.put("/terms/" + id, body).expect(201);
        return Bench.secondsSince(started);
    }

    /** Does now what autovacuum would do at some moment, so that its timing does not decide a query's plan. */
    void analyse() {
        postgres.client("psql", "--dbname=postgres", "--command=analyze");
    }

    /** Solves to a draft, and returns the solve. */
    JsonNode draft(String id, int seconds) {
        JsonNode solve = api.solve(id, Map.of("seconds", seconds));
        if (!"DRAFT".equals(solve.get("status").asText())) {
            throw new IllegalStateException("The solve did not end as a draft: " + solve);
        }
        return solve;
    }

    void publish(String id, JsonNode draft) {
        api.post("/terms/" + id + "/solves/" + draft.get("id").asText() + "/publish", Map.of())
                .ok();
    }

    /** Uploads, solves and publishes, and waits until the topic has every placement. */
    void baseline(String id, Term term, int seconds) {
        upload(id, term);
        JsonNode draft = draft(id, seconds);
        long before = client().received(id);
        publish(id, draft);
        awaitPlacements(id, before + term.students().size());
    }

    void awaitPlacements(String id, long count) {
        await("the placements of " + id)
                .atMost(TimedClient.TIMEOUT)
                .pollInterval(Duration.ofMillis(20))
                .until(() -> client().received(id) >= count);
    }

    /** The processor time that the service's JVM has used so far. */
    double serviceSeconds() {
        return ProcessHandle.of(service.pid())
                        .flatMap(process -> process.info().totalCpuDuration())
                        .orElse(Duration.ZERO)
                        .toNanos()
                / 1e9;
    }

    @Override
    public void close() throws IOException {
        if (client != null) {
            client.close();
        }
        service.stop();
        kafka.close();
        postgres.close();
        for (String data : List.of("postgres", "kafka")) {
            if (Files.exists(home.resolve(data))) {
                Utils.delete(home.resolve(data).toFile());
            }
        }
    }
}
