package edu.sectioning.local.smtp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edu.sectioning.local.Ports;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** An SMTP server on loopback that writes each mail into a folder as an {@code .eml} file, and passes none on. */
public final class MailFolder implements AutoCloseable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path folder;
    private final ServerSocket listener;
    private final AtomicInteger count = new AtomicInteger();

    @SuppressWarnings("AddressSelection") // The address is a literal, so no name is resolved.
    public MailFolder(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.listener = new ServerSocket(0, 0, InetAddress.getByName(Ports.LOOPBACK));
        inBackground(this::listen);
    }

    /** They lead the service's mails here, whatever server the caller's shell names. */
    public Map<String, String> settings() {
        return Map.of(
                "QUARKUS_MAILER_HOST", Ports.LOOPBACK,
                "QUARKUS_MAILER_PORT", Integer.toString(listener.getLocalPort()),
                "QUARKUS_MAILER_FROM", "timetable@example.org",
                "QUARKUS_MAILER_TLS", "false",
                "QUARKUS_MAILER_START_TLS", "DISABLED",
                "QUARKUS_MAILER_LOGIN", "DISABLED");
    }

    public Path folder() {
        return folder;
    }

    @SuppressWarnings("PMD.CloseResource") // Each conversation closes its own socket.
    private void listen() {
        while (!listener.isClosed()) {
            try {
                Socket client = listener.accept();
                inBackground(() -> converse(client));
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void converse(Socket client) {
        try (client;
                var in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
                var out = client.getOutputStream()) {
            reply(out, "220 Mails are kept in a folder");
            for (var line = in.readLine(); line != null; line = in.readLine()) {
                if ("QUIT".equalsIgnoreCase(line)) {
                    reply(out, "221 Bye");
                    return;
                }
                if ("DATA".equalsIgnoreCase(line)) {
                    reply(out, "354 End with a dot");
                    keep(in);
                }
                reply(out, "250 OK");
            }
        } catch (IOException failure) {
            System.err.println("A mail could not be kept in " + folder + ": " + failure);
        }
    }

    /** A mail that is cut off before its final dot is not kept. */
    private void keep(BufferedReader in) throws IOException {
        var mail = new StringBuilder();
        for (var line = in.readLine(); line != null; line = in.readLine()) {
            if (".".equals(line)) {
                var name = TIME.format(Instant.now()) + "-" + count.incrementAndGet() + ".eml";
                Files.writeString(Files.createDirectories(folder).resolve(name), mail, ISO_8859_1);
                return;
            }
            mail.append(line.startsWith(".") ? line.substring(1) : line).append("\r\n");
        }
    }

    private static void reply(OutputStream out, String line) throws IOException {
        out.write((line + "\r\n").getBytes(ISO_8859_1));
    }

    private static void inBackground(Runnable work) {
        var thread = new Thread(work, "mail-folder");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
