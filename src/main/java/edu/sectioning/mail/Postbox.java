package edu.sectioning.mail;

import edu.sectioning.config.SectioningConfig;
import edu.sectioning.service.sending.Mailing;
import edu.sectioning.term.mail.EmailAddress;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Lays a mail out as text and as HTML, and hands it to the mailer. */
@ApplicationScoped
class Postbox {
    private final ReactiveMailer mailer;
    private final Vertx vertx;
    private final Template text;
    private final Template html;
    private final @Nullable URI service;
    private final Duration timeout;

    Postbox(
            ReactiveMailer mailer,
            Vertx vertx,
            @Location("mail/letter.txt") Template text,
            @Location("mail/letter.html") Template html,
            SectioningConfig config,
            @ConfigProperty(name = "quarkus.mailer.timeout") Duration timeout) {
        this.mailer = mailer;
        this.vertx = vertx;
        this.text = text;
        this.html = html;
        this.service = config.publicUrl().orElse(null);
        this.timeout = timeout;
    }

    /** The result completes once the server has taken the mail. */
    CompletableFuture<Void> send(Mailing mailing, EmailAddress to) {
        Letter letter = new LetterWriter(mailing).write(service);
        Mail mail = Mail.withText(
                        to.text(),
                        SubjectHeader.of(letter.subject()),
                        text.data("letter", letter).render())
                .setHtml(html.data("letter", letter).render())
                .addHeader("Auto-Submitted", "auto-generated")
                .addHeader("Content-Language", letter.language());
        // Off the event loop, the mailer may miss a quick server's greeting, and would then wait for it until the
        // timeout.
        Context eventLoop = vertx.getOrCreateContext();
        return mailer.send(mail)
                .runSubscriptionOn(task -> eventLoop.runOnContext(nothing -> task.run()))
                .subscribeAsCompletionStage()
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS);
    }
}
