package edu.sectioning.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import edu.sectioning.local.Launcher;
import edu.sectioning.local.Programs;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The program behind {@code deploy/local} in a JVM of its own, with what it prints. */
final class LauncherProcess implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    private final Path output;
    private final Process process;

    LauncherProcess(Path data, int usualKafkaPort, String arguments) throws IOException {
        output = Files.createDirectories(data).resolve("output");
        var command = new ArrayList<>(List.of(Programs.JAVA, "-Xmx64m", "-Dusual.kafka.port=" + usualKafkaPort));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Launcher.class.getName()));
        command.addAll(List.of("--data", data.toString()));
        command.addAll(arguments.isEmpty() ? List.of() : List.of(arguments.split(" ")));
        var launcher = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        // The servers inherit this, and start sooner for it.
        launcher.environment()
                .put(
                        "JDK_JAVA_OPTIONS",
                        Stack.UNVERIFIED_JAVA_OPTIONS.stream()
                                .filter(option -> option.startsWith("-XX:"))
                                .collect(Collectors.joining(" ")));
        process = launcher.start();
    }

    /** What the pattern's group matches, once the launcher has printed its addresses. */
    String printed(String pattern) throws IOException {
        await().atMost(TIMEOUT)
                .until(() -> !process.isAlive() || Files.readString(output).contains("Ctrl-C"));
        var found = Pattern.compile(pattern).matcher(Files.readString(output));
        assertThat(found.find()).as(Files.readString(output)).isTrue();
        return found.group(1);
    }

    /** The lines of a launcher that ends in failure. */
    List<String> failure() throws IOException {
        await().atMost(TIMEOUT).until(() -> !process.isAlive());
        assertThat(process.exitValue()).isEqualTo(1);
        return Files.readAllLines(output).stream()
                .filter(line -> !line.contains("Picked up"))
                .toList();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
