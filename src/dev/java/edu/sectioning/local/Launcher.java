package edu.sectioning.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import edu.sectioning.local.PortPlan.Listener;
import edu.sectioning.local.smtp.MailFolder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The program behind {@code deploy/local}. */
public final class Launcher {
    private final LaunchOptions options;
    private final PortPlan ports;
    private final String token;

    /** The last to start comes first, which is the order in which they stop. */
    private final Deque<Server> servers = new ConcurrentLinkedDeque<>();

    private volatile boolean stopping;

    private Launcher(LaunchOptions options) throws IOException {
        this.options = options;
        ports = new PortPlan(options.data(), options.ports());
        var given = System.getenv("SECTIONING_ADMIN_TOKEN");
        token = given == null || given.isBlank()
                ? Secrets.readOrCreate(options.data().resolve("admin-token"))
                : given.strip();
    }

    public static void main(String[] arguments) {
        try {
            run(LaunchOptions.parse(List.of(arguments), Path.of(System.getProperty("called.from", ""))));
            System.exit(0);
        } catch (LaunchFailure failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    private static void run(LaunchOptions options) {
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

    private void serve() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        var data = options.data();
        try (var mails = new MailFolder(data.resolve("mails"))) {
            System.out.println("Starting PostgreSQL, Kafka and the service. Data and logs are in " + data);
            var postgres = start(Listener.POSTGRES, port -> new Postgres(data, port));
            var kafka = start(Listener.KAFKA, port -> new Kafka(data, port, Map.of()));
            var settings = Service.settings(postgres, kafka, token);
            settings.putAll(mails.settings());
            // Whoever tries mails out should not have to wait for minutes.
            settings.put("SECTIONING_MAIL_DELAY", System.getenv().getOrDefault("SECTIONING_MAIL_DELAY", "PT10S"));
            var links = offersStudentLinks() ? new StudentLinks() : null;
            if (links != null) {
                settings.putAll(links.settings());
            }
            var service = start(
                    Listener.HTTP, port -> new Service(data.resolve("service.log"), port, List.of("-Xmx2g"), settings));
            ports.save();
            if (options.demo()) {
                try (var events = new Events(kafka)) {
                    new Demo(service.api(), events, System.out::println).show();
                }
            }
            if (!options.exit()) {
                if (links != null) {
                    printStudentLinks(links, service);
                }
                printAddresses(service, kafka, postgres, mails);
                awaitStop();
            }
        } catch (RuntimeException failure) {
            // Calls that are under way fail while the servers stop, so such a failure is not reported.
            if (!stopping) {
                throw failure;
            }
            awaitStop();
        }
    }

    private <S extends Server> S start(Listener listener, IntFunction<S> onPort) {
        var server = onPort.apply(ports.of(listener));
        servers.push(server);
        try {
            server.start();
        } catch (LaunchFailure failure) {
            if (stopping || !server.lostPort()) {
                throw failure;
            }
            ports.replaceTaken(listener);
            return start(listener, onPort);
        }
        server.whenEnded(() -> exitAfterCrash(server));
        return server;
    }

    /** Another program may take the ended server's port, so the service and the demo must not connect to it again. */
    private void exitAfterCrash(Server ended) {
        if (!stopping) {
            stopping = true;
            System.err.println(ended.name() + " has ended. See " + ended.logFile());
            servers.stream().filter(Service.class::isInstance).forEach(Server::kill);
            System.exit(1);
        }
    }

    /** Only the demo has synthetic students, and a provider that the caller has configured is left in place. */
    private boolean offersStudentLinks() {
        return options.demo() && !options.exit() && System.getenv(StudentLinks.PROVIDER_SETTING) == null;
    }

    /** The two sit in different groups of the same modules, so that they can swap. */
    private static void printStudentLinks(StudentLinks links, Service service) {
        var students =
                service.api().get("/terms/" + Demo.TERM + "/assignment").ok().get("students");
        var first = students.get(0);
        var second = students.valueStream()
                .filter(other ->
                        other.get("groups").size() == first.get("groups").size()
                                && other.get("groups")
                                        .propertyStream()
                                        .allMatch(seat -> first.get("groups").has(seat.getKey()))
                                && !other.get("groups").equals(first.get("groups")))
                .findFirst();
        System.out.println("Open a synthetic student's own pages. These links last until deploy/local stops.");
        Stream.concat(Stream.of(first), second.stream())
                .map(student -> student.get("id").asText())
                .forEach(id -> System.out.printf("  %-12s %s%n", id, links.linkFor(id, service.port())));
    }

    private void printAddresses(Service service, Kafka kafka, Postgres postgres, MailFolder mails) {
        System.out.printf("""

                The service is running at %1$s
                  Sign in      %1$s/sign-in#token=%2$s
                  API          curl -H 'Authorization: Bearer %2$s' %1$s/api/v1/terms
                  OpenAPI      %1$s/q/openapi
                  Kafka        %3$s
                  PostgreSQL   %4$s
                  Mails        are not sent, but kept in %5$s
                Ctrl-C stops all three.
                """, service.url(), token, kafka.bootstrapServers(), postgres.jdbcUrl(), mails.folder());
    }

    /** The JVM ends in {@link #exitAfterCrash}, or on a signal. */
    private static void awaitStop() {
        new CompletableFuture<Void>().join();
    }

    private void stop() {
        stopping = true;
        servers.forEach(Server::stop);
        System.out.println("Stopped.");
    }
}
