package edu.sectioning.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** The program behind {@code deploy/local}. */
public final class Launcher {
    private static final int USUAL_KAFKA_PORT = 9092;

    private final Options options;
    private final String token;
    private final Postgres postgres;
    private final Kafka kafka;
    private final Service service;
    private volatile boolean stopping;

    private Launcher(Options options) {
        this.options = options;
        var data = options.data();
        var given = System.getenv("SECTIONING_ADMIN_TOKEN");
        token = given == null || given.isBlank() ? Secrets.keptIn(data.resolve("admin-token")) : given.strip();
        postgres = new Postgres(data);
        boolean usual = options.port() != USUAL_KAFKA_PORT && Ports.isFree(USUAL_KAFKA_PORT);
        kafka = new Kafka(data, usual ? USUAL_KAFKA_PORT : Ports.free(), Map.of());
        service = new Service(
                data.resolve("service.log"),
                options.port(),
                List.of("-Xmx2g"),
                Service.settings(postgres, kafka, token));
    }

    public static void main(String[] arguments) {
        try {
            run(Options.parse(List.of(arguments), Path.of(System.getProperty("called.from", ""))));
            System.exit(0);
        } catch (LaunchFailure failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    private static void run(Options options) {
        if (!Ports.isFree(options.port())) {
            throw new LaunchFailure("Port %d is in use. Stop what is using it, or choose another with --port N."
                    .formatted(options.port()));
        }
        try (var lock = FileChannel.open(Files.createDirectories(options.data()).resolve("lock"), CREATE, WRITE)) {
            if (lock.tryLock() == null) {
                throw new LaunchFailure(
                        "Another deploy/local is using %s. Stop it, or choose another directory with --data DIR."
                                .formatted(options.data()));
            }
            new Launcher(options).serve();
        } catch (IOException e) {
            throw new LaunchFailure("Cannot keep data in " + options.data(), e);
        }
    }

    private void serve() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        try {
            start();
            if (options.demo()) {
                try (var events = new Events(kafka)) {
                    new Demo(service.api(), events, System.out::println).show();
                }
            }
            if (!options.exit()) {
                printAddresses();
                watch();
            }
        } catch (RuntimeException failure) {
            // After Ctrl-C, whatever was under way fails, and that is no news.
            if (!stopping) {
                throw failure;
            }
        }
    }

    private void start() {
        System.out.println("Starting PostgreSQL, Kafka and the service. Data and logs are in " + options.data());
        kafka.launch();
        postgres.start();
        kafka.awaitReady();
        service.start();
    }

    private void printAddresses() {
        System.out.printf("""

                The service is running at %1$s
                  Sign in      %1$s/sign-in#token=%2$s
                  API          curl -H 'Authorization: Bearer %2$s' %1$s/api/v1/terms
                  OpenAPI      %1$s/q/openapi
                  Kafka        %3$s
                Ctrl-C stops all three.
                """, service.url(), token, kafka.bootstrapServers());
    }

    private void watch() {
        while (!stopping) {
            for (Server server : List.of(postgres, kafka, service)) {
                if (!server.isAlive()) {
                    throw new LaunchFailure(server.name() + " has ended. See " + server.logFile());
                }
            }
            LockSupport.parkNanos(MILLISECONDS.toNanos(500));
        }
    }

    private void stop() {
        stopping = true;
        service.stop();
        kafka.stop();
        postgres.stop();
        System.out.println("Stopped.");
    }
}
