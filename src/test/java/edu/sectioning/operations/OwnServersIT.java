package edu.sectioning.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.local.Api;
import edu.sectioning.local.Events;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Postgres;
import edu.sectioning.local.Programs;
import edu.sectioning.local.Server;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of {@code deploy/local} uses only the servers that it has started itself. */
@OnStack
class OwnServersIT {
    private static final String KAFKA_PORT = "Kafka +[\\d.]+:(\\d+)";

    @Test
    void twoCopiesThatStartTogetherStayApartAndKeepTheirPorts(@TempDir Path one, @TempDir Path two) throws IOException {
        int usual = Ports.free();
        try (var first = new LauncherProcess(one, usual, "--port " + Ports.free());
                var second = new LauncherProcess(two, usual, "--port " + Ports.free())) {
            assertThat(new String[] {first.printed(KAFKA_PORT), second.printed(KAFKA_PORT)})
                    .contains("" + usual)
                    .doesNotHaveDuplicates();
            assertThat(rejectedAfterSending(first, "to the first")).containsExactly("to the first");
            assertThat(rejectedAfterSending(second, "to the second")).containsExactly("to the second");

            int kept = Integer.parseInt(second.printed(KAFKA_PORT));
            long database = Long.parseLong(
                    Files.readAllLines(two.resolve("postgres/postmaster.pid")).get(0));
            Programs.run(new ProcessBuilder("sh", "-c", "kill -s INT " + database));
            assertThat(second.failure()).anyMatch(line -> line.startsWith("PostgreSQL has ended."));

            try (var stranger = listenOn(kept);
                    var again = new LauncherProcess(two, Ports.free(), "")) {
                assertThat(again.failure()).singleElement().asString().contains("Port " + kept, "--kafka-port");
                assertThat(stranger.accept()).isNull();
            }
        }
    }

    @Test
    void nothingIsSentToAProgramThatTookTheDatabasesPort(@TempDir Path home) throws IOException {
        assertRefusesATakenPort(new Postgres(home));
    }

    @Test
    void nothingIsSentToAProgramThatTookTheBrokersPort(@TempDir Path home) throws IOException {
        assertRefusesATakenPort(Stack.broker(home, Map.of()));
    }

    @Test
    void nothingIsSentToAProgramThatTookTheServicesPort(Stack stack) throws IOException {
        assertRefusesATakenPort(stack.instance(Map.of()));
    }

    private static void assertRefusesATakenPort(Server server) throws IOException {
        try (server;
                var stranger = listenOn(server.port())) {
            assertThatThrownBy(server::start).hasMessageContaining("port " + server.port() + " is in use");
            assertThat(stranger.accept()).isNull();
        }
    }

    /** Its {@code accept} returns null unless somebody has connected. */
    private static ServerSocketChannel listenOn(int port) throws IOException {
        var socket = ServerSocketChannel.open().bind(new InetSocketAddress(Ports.LOOPBACK, port));
        socket.configureBlocking(false);
        return socket;
    }

    private static Iterable<String> rejectedAfterSending(LauncherProcess copy, String text) throws IOException {
        try (var events = new Events(Map.of("bootstrap.servers", Ports.LOOPBACK + ":" + copy.printed(KAFKA_PORT)))) {
            events.send(text);
            events.awaitRejected(record -> text.equals(record.text()));
        }
        return new Api(copy.printed("running at (\\S+)"))
                .as(copy.printed("#token=(\\S+)"))
                .get("/api/v1/rejected")
                .ok()
                .findValuesAsText("value");
    }
}
