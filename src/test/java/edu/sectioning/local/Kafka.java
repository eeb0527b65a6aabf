package edu.sectioning.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.tools.StorageTool;

/** A real single-node Kafka broker on loopback, in a JVM of its own. */
public final class Kafka extends Server {
    private static final String CLUSTER_ID = "bG9jYWwtc2VjdGlvbmluZw";

    private final Path home;
    private final int port;
    private final Properties settings = new Properties();

    public Kafka(Path home) {
        this(home, Ports.free(), Map.of());
    }

    /** The given broker settings win. Clients connect to the listener named {@code CLIENTS}. */
    public Kafka(Path home, int port, Map<String, String> overrides) {
        super("Kafka", home.resolve("kafka.log"), "TERM", "KILL");
        this.home = home.toAbsolutePath();
        this.port = port;
        var controller = Ports.LOOPBACK + ":" + Ports.free();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", "1");
        settings.put("controller.quorum.voters", "1@" + controller);
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("listeners", "CLIENTS://%s,CONTROLLER://%s".formatted(bootstrapServers(), controller));
        settings.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.put("inter.broker.listener.name", "CLIENTS");
        settings.put("log.dirs", this.home.resolve("kafka").toString());
        settings.put("auto.create.topics.enable", "false");
        settings.put("num.partitions", "4");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("transaction.state.log.replication.factor", "1");
        settings.put("transaction.state.log.min.isr", "1");
        settings.put("transaction.state.log.num.partitions", "1");
        settings.put("log.cleaner.dedupe.buffer.size", "16777216");
        // After a kill, the controller admits the broker again only once its old session has run out.
        settings.put("broker.session.timeout.ms", "4000");
        settings.put("broker.heartbeat.interval.ms", "500");
        settings.putAll(overrides);
    }

    public String bootstrapServers() {
        return Ports.LOOPBACK + ":" + port;
    }

    @Override
    ProcessBuilder command() throws IOException {
        var file = home.resolve("kafka.properties");
        try (var out = Files.newOutputStream(file)) {
            settings.store(out, "Written at every start");
        }
        return new ProcessBuilder(
                Programs.JAVA,
                "-Xmx512m",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                System.getProperty("java.class.path"),
                Kafka.class.getName(),
                file.toString());
    }

    @Override
    boolean isReady() {
        return Ports.isListening(port);
    }

    /** The broker's own JVM: formats the storage if it is new, then serves. */
    public static void main(String[] arguments) {
        StorageTool.execute(
                new String[] {"format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", arguments[0]}, System.out);
        kafka.Kafka.main(arguments);
    }
}
