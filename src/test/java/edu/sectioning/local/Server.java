package edu.sectioning.local;

import static java.nio.charset.StandardCharsets.UTF_8;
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

/** A child process that can be stopped, killed, frozen and started again, and that never outlives this JVM. */
public abstract class Server implements AutoCloseable {
    private static final Duration TIME_TO_START = Duration.ofMinutes(3);
    private static final int SECONDS_TO_STOP = 20;

    /** Its input is a pipe from this JVM, which the kernel closes however the JVM ends. */
    private static final String WATCHDOG = "trap '' INT TERM HUP; read line; kill -s \"$1\" \"$2\"";

    private final String name;
    private final Path log;
    private final String stopSignal;
    private final String killSignal;
    private volatile Process process;

    Server(String name, Path log, String stopSignal, String killSignal) {
        this.name = name;
        this.log = log;
        this.stopSignal = stopSignal;
        this.killSignal = killSignal;
    }

    abstract ProcessBuilder command() throws IOException;

    abstract boolean isReady();

    /** Returns at once, so that several servers can start side by side. */
    public synchronized void launch() {
        if (isAlive()) {
            return;
        }
        try {
            Files.createDirectories(log.getParent());
            process = detached(command())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(log.toFile()))
                    .start();
            var watchdog = detached(new ProcessBuilder("sh", "-c", WATCHDOG, "watchdog", killSignal, "" + pid()))
                    .start();
            process.onExit().thenRun(watchdog::destroyForcibly);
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
        while (!isReady()) {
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
            process.onExit()
                    .completeOnTimeout(process, SECONDS_TO_STOP, SECONDS)
                    .join();
            kill();
        }
    }

    /** Ends it as a crash would. */
    public synchronized void kill() {
        if (isAlive()) {
            signal(killSignal);
            process.onExit().join();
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

    public int exitStatus() {
        return process.exitValue();
    }

    public long pid() {
        return process.pid();
    }

    public String name() {
        return name;
    }

    public Path logFile() {
        return log;
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new LaunchFailure("Could not read " + log, e);
        }
    }

    @Override
    public void close() {
        kill();
    }

    private void signal(String signal) {
        Programs.run(new ProcessBuilder("sh", "-c", "kill -s %s %d || true".formatted(signal, pid())));
    }

    /** In a session of its own, a child does not hear Ctrl-C, so the launcher can stop the servers in order. */
    private static ProcessBuilder detached(ProcessBuilder program) {
        List<String> command = new ArrayList<>(program.command());
        Programs.onPath("setsid").ifPresent(setsid -> command.add(0, setsid.toString()));
        return program.command(command);
    }
}
