package edu.sectioning.operations;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.local.Launcher;
import edu.sectioning.local.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code deploy/local} refuses, it refuses in one line. */
class LauncherTest {
    @Test
    void aPortInUse() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(refusalOf("--port " + taken.getLocalPort()))
                    .startsWith("Port " + taken.getLocalPort() + " is in use.");
        }
    }

    @ParameterizedTest
    @CsvSource({"--port 70000, from 1 to 65535", "--data, --data needs a value", "dmeo, is not an option"})
    void aMistypedCommand(String arguments, String message) throws IOException {
        assertThat(refusalOf(arguments)).contains(message);
    }

    private static String refusalOf(String arguments) throws IOException {
        var command = new ArrayList<>(List.of(
                Programs.JAVA, "-Xmx64m", "-cp", System.getProperty("java.class.path"), Launcher.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        var launcher = new ProcessBuilder(command).start();
        var lines = launcher.errorReader()
                .lines()
                .filter(line -> !line.startsWith("Picked up"))
                .toList();
        assertThat(launcher.onExit().join().exitValue()).isEqualTo(1);
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }
}
