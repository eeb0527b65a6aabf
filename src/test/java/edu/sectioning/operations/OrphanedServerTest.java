package edu.sectioning.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import edu.sectioning.local.Postgres;
import edu.sectioning.local.Programs;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrphanedServerTest {
    @Test
    void aKilledLauncherTakesItsServerAlongAndTheDataLasts(@TempDir Path home) throws IOException, SQLException {
        var launcher = new ProcessBuilder(
                        Programs.JAVA,
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        home.toString())
                .redirectError(Redirect.DISCARD)
                .start();
        assertThat(launcher.inputReader().readLine()).isEqualTo("stored");
        var pidFile = home.resolve("postgres/postmaster.pid");
        assertThat(pidFile).exists();

        launcher.destroyForcibly();

        await().untilAsserted(() -> assertThat(pidFile).doesNotExist());
        try (var postgres = new Postgres(home)) {
            postgres.start();
            try (var connection = postgres.connect();
                    var rows =
                            connection.createStatement().executeQuery("select n, current_setting('fsync') from kept")) {
                assertThat(rows.next()).isTrue();
                assertThat(rows.getInt(1)).isEqualTo(7);
                assertThat(rows.getString(2)).isEqualTo("on");
            }
        }
    }

    /** The launcher that gets killed. */
    public static void main(String[] arguments) throws IOException, SQLException {
        var postgres = new Postgres(Path.of(arguments[0]));
        postgres.start();
        try (var connection = postgres.connect()) {
            connection.createStatement().execute("create table kept as select 7 as n");
        }
        System.out.println("stored");
        System.in.readAllBytes();
    }
}
