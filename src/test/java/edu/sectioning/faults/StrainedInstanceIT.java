package edu.sectioning.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import edu.sectioning.http.SmallTerm;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Service;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** One more instance, which has no broker, has settings that it does not know, and lets an upload wait only briefly. */
@OnStack
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StrainedInstanceIT {
    /** It takes the whole budget for large bodies of a heap of 1 GiB. */
    private static final String LARGE = SmallTerm.JSON + " ".repeat(17 << 20);

    private static final String TOKEN = "a-token-of-this-instance-alone";

    private Stack stack;
    private Service service;

    @BeforeAll
    void start(Stack shared) {
        stack = shared;
        service = stack.instance(Map.of(
                "SECTIONING_ADMIN_TOKEN", TOKEN,
                "SECTIONING_PORT", "tcp://localhost:80",
                "JAVA_TOOL_OPTIONS", "-Dsectioning.later=1 -Dsectioning.topics.later=2",
                "KAFKA_BOOTSTRAP_SERVERS", Ports.LOOPBACK + ":" + Ports.free(),
                "SECTIONING_UPLOAD_WAIT", "PT0.5S",
                "SECTIONING_REJECTED_RETENTION", "P1D"));
        service.start();
    }

    @AfterAll
    void stop() {
        service.close();
    }

    /** Kubernetes sets {@code SECTIONING_PORT} for a service of that name, and a later release may add settings. */
    @Test
    void anInstanceStartsInSpiteOfUnknownSettingsAndReadsTheKnownOnes() {
        assertThat(service.api().as(TOKEN).get("/terms").status()).isEqualTo(200);
        assertThat(service.api().as(stack.token()).get("/terms").status()).isEqualTo(401);
    }

    @Test
    void aLargeUploadHoldsItsMemoryUntilItsWorkEndsAndDelaysOnlyOtherLargeOnes() throws Exception {
        var locked = stack.term(SmallTerm.JSON);
        var other = "/terms/" + stack.term(SmallTerm.JSON);
        try (var lock = stack.postgres().connect();
                var statement = lock.createStatement()) {
            lock.setAutoCommit(false);
            statement.execute("select 1 from term where id = '" + locked + "' for update");
            var pid = number("select pg_backend_pid()", lock);
            var sender = upload(locked, LARGE);
            eventually()
                    .until(() -> number("select count(*) from pg_stat_activity where " + pid
                                    + " = any(pg_blocking_pids(pid))")
                            > 0);
            sender.close();

            var refused = service.api().put(other, LARGE).expect(503);
            assertThat(refused.header("Retry-After")).isEqualTo("10");
            assertThat(refused.json().get("detail").asText()).contains("other uploads");
            service.api().put(other, SmallTerm.JSON).expect(200);
        }
        eventually().until(() -> service.api().put(other, LARGE).status() == 200);
    }

    @Test
    void neitherAStalledSenderNorABadBodyKeepsTheBudget() throws IOException {
        var path = "/terms/" + stack.newTermId();
        try (var stalled = upload(stack.newTermId(), LARGE.substring(0, LARGE.length() - 1))) {
            service.api().put(path, "]" + LARGE).expect(400);
            service.api().put(path, LARGE).expect(201);
            assertThat(stalled.getInputStream().available()).isZero();
        }
        service.api().put(path, LARGE).expect(200);
        assertThat(service.log()).doesNotContain("Incident");
    }

    @Test
    void expiredRejectedRecordsAreDeletedWithoutTheBroker() throws SQLException {
        var origin = stack.newTermId();
        number("""
                insert into rejected (origin, rejected_at, reason, message, revision, send_after)
                values ('%s', now() - interval '25 hours', 'MALFORMED', 'old', 0, null),
                       ('%<s-new', now() - interval '23 hours', 'MALFORMED', 'new', 0, null) returning id
                """.formatted(origin));
        eventually().until(() -> number("select count(*) from rejected where origin = '" + origin + "'") == 0);
        assertThat(number("with gone as (delete from rejected where origin = '" + origin
                        + "-new' returning id) select count(*) from gone"))
                .isOne();
    }

    /** It announces a {@link #LARGE} body, sends this one, and leaves the connection open. */
    private Socket upload(String term, String body) throws IOException {
        var socket = new Socket(Ports.LOOPBACK, URI.create(service.url()).getPort());
        var head = String.join(
                "\r\n",
                "PUT /api/v1/terms/" + term + " HTTP/1.1",
                "Host: localhost",
                "Authorization: Bearer " + TOKEN,
                "Content-Length: " + LARGE.getBytes(UTF_8).length,
                "",
                "");
        socket.getOutputStream().write((head + body).getBytes(UTF_8));
        return socket;
    }

    private static ConditionFactory eventually() {
        return await().atMost(Duration.ofMinutes(1));
    }

    private long number(String query) throws SQLException {
        try (var connection = stack.postgres().connect()) {
            return number(query, connection);
        }
    }

    private static long number(String query, Connection connection) throws SQLException {
        try (var statement = connection.createStatement();
                var row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
