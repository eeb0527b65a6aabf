package edu.sectioning.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A child process that can be stopped, killed, frozen and started again, and that never outlives this JVM. Any program
 * may hold its port, so nothing connects to that port until the child itself has reported that it listens there.
 */
public abstract class Server implements AutoCloseable {
    private static final Duration TIME_TO_START = Duration.ofMinutes(3);
    private static final int SECONDS_TO_STOP = 20;

    /** Its input is a pipe from this JVM, which the kernel closes however the JVM ends. */
    private static final String WATCHDOG = "trap '' INT TERM HUP; read line; kill -s \"$1\" \"$2\"";

    private final String name;
    private final int port;
    private final Path log;
    private final String stopSignal;
    private final String killSignal;
    private volatile @Nullable Process process;
    private volatile long logBytesAtLaunch;

    Server(String name, int port, Path log, String stopSignal, String killSignal) {
        this.name = name;
        this.port = port;
        this.log = log;
        this.stopSignal = stopSignal;
        this.killSignal = killSignal;
    }

    abstract ProcessBuilder command() throws IOException;

    /** Whether this very process has opened its port. It is decided without connecting. */
    abstract boolean ownsPort();

    /** This is called only once the process owns its port. */
    boolean isReady() {
        return true;
    }

    /** Returns at once, so that several servers can start side by side. */
    public synchronized void launch() {
        if (isAlive()) {
            return;
        }
        try {
            Files.createDirectories(log.getParent());
            logBytesAtLaunch = Files.exists(log) ? Files.size(log) : 0;
            process = detached(command())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(log.toFile()))
                    .start();
            var watchdog = detached(new ProcessBuilder("sh", "-c", WATCHDOG, "watchdog", killSignal, "" + pid()))
                    .start();
            whenEnded(watchdog::destroyForcibly);
        } catch (IOException e) {
            throw new LaunchFailure("Could not start " + name, e);
        }
    }

    public void start() {
        launch();
        awaitReady();
    }

    public void awaitReady() {
        var deadline = Instant.now().plus(TIME_TO_START);
        while (!(isAlive() && ownsPort() && isReady())) {
            if (lostPort()) {
                throw new LaunchFailure("%s did not start, because port %d is in use.".formatted(name, port));
            }
            if (!isAlive() || Instant.now().isAfter(deadline)) {
                var text = log();
                throw new LaunchFailure("%s did not start. The end of %s:%n%s"
                        .formatted(name, log, text.substring(Math.max(0, text.length() - 4000))));
            }
            LockSupport.parkNanos(MILLISECONDS.toNanos(100));
        }
    }

    /** Shuts down in order, or by force if that takes too long. */
    public synchronized void stop() {
        if (isAlive()) {
            signal(stopSignal);
            launched()
                    .onExit()
                    .completeOnTimeout(launched(), SECONDS_TO_STOP, SECONDS)
                    .join();
            kill();
        }
    }

    /** Ends it as a crash would. */
    public synchronized void kill() {
        if (isAlive()) {
            signal(killSignal);
            launched().onExit().join();
        }
    }

    public void freeze() {
        signal("STOP");
    }

    public void thaw() {
        signal("CONT");
    }

    public boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** Whether it has ended, and another program holds its port. */
    boolean lostPort() {
        return !isAlive() && !Ports.isFree(port);
    }

    /** Runs the action as soon as the process that was launched last has ended. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the action.
    void whenEnded(Runnable action) {
        launched().onExit().thenRun(action);
    }

    public int port() {
        return port;
    }

    public long pid() {
        return launched().pid();
    }

    public String name() {
        return name;
    }

    public Path logFile() {
        return log;
    }

    public String log() {
        return logFrom(0);
    }

    boolean hasLoggedSinceLaunch(String text) {
        return logFrom(logBytesAtLaunch).contains(text);
    }

    private String logFrom(long offset) {
        try (var in = Files.newInputStream(log)) {
            in.skipNBytes(offset);
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new LaunchFailure("Could not read " + log, e);
        }
    }

    @Override
    public void close() {
        kill();
    }

    private Process launched() {
        return requireNonNull(process, () -> name + " has not been launched.");
    }

    private void signal(String signal) {
        Programs.run(new ProcessBuilder("sh", "-c", "kill -s %s %d || true".formatted(signal, pid())));
    }

    /** In a session of its own, a child does not receive Ctrl-C, so the launcher can stop the servers in order. */
    private static ProcessBuilder detached(ProcessBuilder program) {
        List<String> command = new ArrayList<>(program.command());
        Programs.onPath("setsid").ifPresent(setsid -> command.add(0, setsid.toString()));
        return program.command(command);
    }
}
