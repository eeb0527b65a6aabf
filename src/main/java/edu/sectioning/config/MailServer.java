package edu.sectioning.config;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Whether an SMTP server is configured. The mailer has a host in any case, so a name that cannot exist stands for none. */
@Singleton
public class MailServer {
    /** The default of {@code quarkus.mailer.host} in {@code application.properties}. */
    private static final String NONE = "none.invalid";

    private final boolean configured;

    MailServer(@ConfigProperty(name = "quarkus.mailer.host") String host) {
        this.configured = !NONE.equals(host);
    }

    public boolean isConfigured() {
        return configured;
    }
}
