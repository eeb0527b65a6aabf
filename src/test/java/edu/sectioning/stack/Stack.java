package edu.sectioning.stack;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.local.Api;
import edu.sectioning.local.Events;
import edu.sectioning.local.Kafka;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Postgres;
import edu.sectioning.local.Programs;
import edu.sectioning.local.Service;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The servers that tests share. Each test uses terms of its own. Logs stay under {@code target/stack}. */
public final class Stack implements AutoCloseable {
    /** A test's server lives for seconds, so a quick start matters more than peak speed. */
    public static final List<String> JAVA_OPTIONS = List.of(
            "-Xmx1g", "-Xmn256m", "-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=128m", "-XX:+UseSerialGC");

    /**
     * Verifying bytecode is a fifth of a start. A stack's first instance does it for the service's classes, so its further
     * instances and other people's programs go without.
     */
    public static final List<String> UNVERIFIED_JAVA_OPTIONS = Stream.concat(
                    JAVA_OPTIONS.stream(),
                    Stream.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"))
            .toList();

    private final Path home = Path.of(
                    "target",
                    "stack",
                    System.currentTimeMillis() + "-" + ProcessHandle.current().pid())
            .toAbsolutePath();
    private final String token = UUID.randomUUID().toString();
    private final Postgres postgres = new Postgres(home);
    private final Kafka kafka = broker(home, Map.of("log.cleaner.backoff.ms", "500"));
    private final Issuer issuer = new Issuer();
    private final List<Service> instances = new ArrayList<>();
    private final Path jar;
    private final Service service;
    private Events events;

    private Stack(Path jar) {
        this.jar = jar;
        service = instance(issuer.settings());
    }

    public static Stack start() {
        return start(Service.JAR);
    }

    /** A stack whose instances all run this build. */
    public static Stack start(Path jar) {
        var stack = new Stack(jar);
        try {
            stack.kafka.launch();
            stack.postgres.start();
            stack.kafka.awaitReady();
            stack.service.start();
            stack.events = new Events(stack.kafka);
            return stack;
        } catch (RuntimeException failure) {
            stack.close();
            throw failure;
        }
    }

    /** A broker on a free port, not yet started, with these further settings. */
    public static Kafka broker(Path home, Map<String, String> settings) {
        return new Kafka(home, Ports.free(), settings, UNVERIFIED_JAVA_OPTIONS);
    }

    /** The first instance. It accepts both the admin token and the {@link #issuer()}'s tokens. */
    public Service service() {
        return service;
    }

    /** A further instance, not yet started, with the admin token and these environment variables. Close it after use. */
    public Service instance(Map<String, String> environment) {
        var settings = Service.settings(postgres, kafka, token);
        settings.putAll(environment);
        var log = home.resolve("service-" + (instances.size() + 1) + ".log");
        var javaOptions = instances.isEmpty() ? JAVA_OPTIONS : UNVERIFIED_JAVA_OPTIONS;
        var instance = new Service(jar, log, Ports.free(), javaOptions, settings);
        instances.add(instance);
        return instance;
    }

    public Api api() {
        return service.api();
    }

    public Events events() {
        return events;
    }

    public Issuer issuer() {
        return issuer;
    }

    public Postgres postgres() {
        return postgres;
    }

    public Kafka kafka() {
        return kafka;
    }

    public String token() {
        return token;
    }

    public String newTermId() {
        return "t" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** Uploads a term under a new id, and returns the id. */
    public String term(Object content) {
        var id = newTermId();
        api().put("/terms/" + id, content).expect(201);
        return id;
    }

    /** Uploads a term under a new id, solves and publishes it, and returns the id. */
    public String baseline(Object content) {
        var id = term(content);
        var solve = api().solve(id, Map.of("publish", true, "seconds", 5));
        assertThat(solve.get("status").asText()).as("%s", solve).isEqualTo("PUBLISHED");
        return id;
    }

    @Override
    public void close() {
        if (events != null) {
            events.close();
        }
        instances.forEach(Service::close);
        kafka.close();
        postgres.close();
        issuer.close();
        Programs.run(new ProcessBuilder("rm", "-rf", "postgres", "kafka").directory(home.toFile()));
    }
}
