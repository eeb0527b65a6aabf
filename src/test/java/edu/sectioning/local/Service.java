package edu.sectioning.local;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One instance of the packaged service, configured as in production: by environment variables. */
public final class Service extends Server {
    private static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar");

    private final int port;
    private final List<String> javaOptions;
    private final Map<String, String> settings;

    public Service(Path log, int port, List<String> javaOptions, Map<String, String> settings) {
        super("The service", log, "TERM", "KILL");
        this.port = port;
        this.javaOptions = javaOptions;
        this.settings = settings;
    }

    /** The settings that every instance needs; the caller may add more. */
    public static Map<String, String> settings(Postgres postgres, Kafka kafka, String adminToken) {
        return new HashMap<>(Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL", postgres.jdbcUrl(),
                "QUARKUS_DATASOURCE_USERNAME", Postgres.USER,
                "QUARKUS_DATASOURCE_PASSWORD", postgres.password(),
                "KAFKA_BOOTSTRAP_SERVERS", kafka.bootstrapServers(),
                "SECTIONING_ADMIN_TOKEN", adminToken));
    }

    public String url() {
        return "http://%s:%d".formatted(Ports.LOOPBACK, port);
    }

    /** A client for the routes under {@code /api/v1}, signed in with the admin token. */
    public Api api() {
        return new Api(url() + "/api/v1").as(settings.get("SECTIONING_ADMIN_TOKEN"));
    }

    /** A client for any path, not signed in. */
    public Api http() {
        return new Api(url());
    }

    @Override
    ProcessBuilder command() {
        if (!Files.exists(JAR)) {
            throw new LaunchFailure(JAR + " is missing. Build it with ./mvnw package -Dquick.");
        }
        List<String> command = new ArrayList<>(List.of(Programs.JAVA));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        var service = new ProcessBuilder(command);
        service.environment().putAll(settings);
        service.environment().put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        service.environment().put("QUARKUS_HTTP_PORT", "" + port);
        return service;
    }

    @Override
    boolean isReady() {
        try {
            return http().get("/q/health/ready").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }
}
