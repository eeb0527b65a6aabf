package edu.sectioning.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;

/** A real single-node Kafka broker on loopback, in a JVM of its own. */
public final class Kafka extends Server {
    private static final String LISTENING = "The broker is listening.";

    private final Path home;
    private final List<String> javaOptions;
    private final Properties settings = new Properties();

    public Kafka(Path home) {
        this(home, Ports.free(), Map.of());
    }

    public Kafka(Path home, int port, Map<String, String> overrides) {
        this(home, port, overrides, List.of());
    }

    /** The given broker settings win. Clients connect to the listener named {@code CLIENTS}. */
    public Kafka(Path home, int port, Map<String, String> overrides, List<String> javaOptions) {
        super("Kafka", port, home.resolve("kafka.log"), "TERM", "KILL");
        this.javaOptions = javaOptions;
        this.home = home.toAbsolutePath();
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
        return Ports.LOOPBACK + ":" + port();
    }

    @Override
    ProcessBuilder command() throws IOException {
        var file = home.resolve("kafka.properties");
        try (var out = Files.newOutputStream(file)) {
            settings.store(out, "Written at every start");
        }
        List<String> command = new ArrayList<>(List.of(Programs.JAVA, "-Xmx512m"));
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                System.getProperty("java.class.path"),
                Kafka.class.getName(),
                file.toString(),
                clusterId()));
        return new ProcessBuilder(command);
    }

    @Override
    boolean ownsPort() {
        return hasLoggedSinceLaunch(LISTENING);
    }

    /** New storage gets an id of its own, so that no broker can join the controller of another copy. */
    private String clusterId() throws IOException {
        var meta = Path.of(settings.getProperty("log.dirs"), "meta.properties");
        return Files.exists(meta)
                ? Utils.loadProps(meta.toString()).getProperty("cluster.id")
                : Uuid.randomUuid().toString();
    }

    /** The broker's own JVM: formats the storage if it is new, then serves. It takes the settings and the cluster id. */
    public static void main(String[] arguments) throws IOException {
        // Kafka's threads would keep the JVM alive after a failed start.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(Utils.stackTrace(failure));
            Runtime.getRuntime().halt(1);
        });
        StorageTool.execute(
                new String[] {"format", "--ignore-formatted", "-t", arguments[1], "-c", arguments[0]}, System.out);
        var broker = new KafkaRaftServer(KafkaConfig.fromProps(Utils.loadProps(arguments[0]), false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(broker::shutdown));
        broker.startup();
        System.out.println(LISTENING);
        broker.awaitShutdown();
        System.exit(0);
    }
}
