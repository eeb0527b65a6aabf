package edu.sectioning.config;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Whether an SMTP server is configured. The mailer has a host in any case, so a name that cannot exist stands for none. */
@Singleton
public class MailServer {
    /** The default of {@code quarkus.mailer.host} in {@code application.properties}. */
    private static final String NONE = "none.invalid";

    private final boolean configured;

    MailServer(
            @ConfigProperty(name = "quarkus.mailer.host") String host,
            @ConfigProperty(name = "quarkus.mailer.from") Optional<String> from) {
        this.configured = !NONE.equals(host);
        if (configured && from.isEmpty()) {
            throw new IllegalArgumentException(
                    "QUARKUS_MAILER_HOST is set, so mails need a sender. Set QUARKUS_MAILER_FROM to the timetable office's address.");
        }
    }

    public boolean isConfigured() {
        return configured;
    }
}
