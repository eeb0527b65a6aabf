package edu.sectioning.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import edu.sectioning.local.Api;
import edu.sectioning.local.ClientJson;
import edu.sectioning.local.Events;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Postgres;
import edu.sectioning.local.Service;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One instance with what production turns on by environment variables alone: TLS and SASL, JSON logs, traces. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProductionSettingsIT {
    private final List<String> exportedSpans = new CopyOnWriteArrayList<>();
    private HttpServer collector;
    private SecuredKafka kafka;
    private Postgres postgres;
    private Service service;
    private Events events;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        kafka = new SecuredKafka(home);
        kafka.broker().launch();
        postgres = new Postgres(home);
        postgres.start();
        kafka.broker().awaitReady();
        kafka.grantTheServiceItsRights();

        var settings =
                Service.settings(postgres, kafka.broker(), UUID.randomUUID().toString());
        settings.putAll(kafka.serviceEnvironment());
        settings.put("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "true");
        settings.put("QUARKUS_HTTP_ACCESS_LOG_ENABLED", "true");
        settings.put("QUARKUS_OTEL_SDK_DISABLED", "false");
        settings.put("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf");
        settings.put("QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", startCollector());
        settings.put("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "100ms");
        service = new Service(home.resolve("service.log"), Ports.free(), Stack.JAVA_OPTIONS, settings);
        service.start();
        events = new Events(kafka.client("admin"));
        service.api()
                .put(
                        "/terms/t",
                        "{\"modules\": [{\"id\": \"A\", \"slots\": [{\"id\": \"a\", \"meetings\": []}]}], \"students\": []}")
                .ok();
        service.api().solve("t", Map.of("publish", true));
    }

    @AfterAll
    void stop() throws Exception {
        for (var part : new AutoCloseable[] {events, service, postgres, kafka.broker(), () -> collector.stop(0)}) {
            if (part != null) {
                part.close();
            }
        }
    }

    @Test
    void allThreeTopicsWorkOverTlsAndSasl() {
        assertThat(events.enrol("t", "ada", "A").get("status").asText()).isEqualTo("PLACED");
        events.send("not JSON");
        assertThat(events.awaitRejected(record -> true).header("reason")).isEqualTo("MALFORMED");
    }

    @Test
    void aTopicWhoseSettingsMayNotBeReadIsNamedInAWarning() {
        assertThat(service.log().lines().filter(line -> line.contains("DescribeConfigs")))
                .singleElement()
                .asString()
                .contains("WARN", Events.REJECTED);
    }

    @Test
    void aTraceRunsFromAnEventToItsPlacement() {
        var trace = UUID.randomUUID().toString().replace("-", "");
        var event = events.event("t", "bo", "A");
        events.send("bo", event, Map.of("traceparent", "00-" + trace + "-00f067aa0ba902b7-01"));
        events.awaitAnswer(event);

        assertThat(events.received("t", "bo").get(0).header("traceparent")).contains(trace);
        await().untilAsserted(() -> assertThat(exportedSpans).anyMatch(batch -> batch.contains(trace)));
    }

    @Test
    void aCalendarLinksSecretIsInNoTraceAndNoLog() {
        events.enrol("t", "cy", "A");
        var url = service.api()
                .post("/terms/t/students/cy/calendar-link", "")
                .ok()
                .get("url")
                .asText();
        var secret = url.substring(url.indexOf('=') + 1);
        new Api(url)
                .with("traceparent", "00-" + "1".repeat(32) + "-00f067aa0ba902b7-01")
                .get("")
                .expect(200);
        new Api(url + "0").get("").expect(404);

        var later = UUID.randomUUID().toString().replace("-", "");
        service.api()
                .with("traceparent", "00-" + later + "-00f067aa0ba902b7-01")
                .get("/terms/t?after=calendar")
                .ok();
        await().untilAsserted(() -> assertThat(exportedSpans).anyMatch(batch -> batch.contains(later)));
        var inHex = HexFormat.of().formatHex(secret.getBytes(StandardCharsets.US_ASCII));
        assertThat(exportedSpans).noneMatch(batch -> batch.contains(inHex));
        assertThat(service.log()).contains("after=calendar").doesNotContain(secret);
    }

    @Test
    void everyLogLineIsJsonAndNoneHoldsACredential() {
        assertThat(service.log().lines().filter(line -> !line.startsWith("Picked up")))
                .isNotEmpty()
                .allSatisfy(
                        line -> assertThat(ClientJson.tree(line).has("level")).isTrue());
        assertThat(service.log()).doesNotContain("password=sectioning", postgres.password());
    }

    @Test
    void withoutOidcASignedOutBrowserIsSentToTheSignInPage() {
        assertThat(service.http().get("/").expect(303).header("Location")).isEqualTo("/sign-in");
    }

    /** Keeps each batch in hexadecimal, in which a trace's id can be found without decoding the rest. */
    private String startCollector() throws IOException {
        collector = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
        collector.createContext("/", exchange -> {
            exportedSpans.add(HexFormat.of().formatHex(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        return "http://" + Ports.LOOPBACK + ":" + collector.getAddress().getPort();
    }
}
