package edu.sectioning.service;

import edu.sectioning.store.TermSummary;
import edu.sectioning.store.mail.MailRows;
import edu.sectioning.store.outbox.Outbox;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Gauges that come from the database, so that every instance reports the same. A scrape never waits for it. */
@Singleton
class TermMetrics {
    private static final long PERIOD_SECONDS = 5;

    private final Terms terms;
    private final Outbox outbox;
    private final MailRows mails;
    private final MultiGauge unplaced;
    private volatile Outbox.Backlog backlog = new Outbox.Backlog(0, 0);
    private volatile MailRows.MailBacklog mailBacklog = new MailRows.MailBacklog(0, 0, 0);
    private final AtomicInteger databaseUp = new AtomicInteger(1);
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "term-metrics"));

    TermMetrics(Terms terms, Outbox outbox, MailRows mails, MeterRegistry registry) {
        this.terms = terms;
        this.outbox = outbox;
        this.mails = mails;
        this.unplaced = MultiGauge.builder("sectioning.unplaced")
                .description("Enrolments without a group, in each published term")
                .register(registry);
        Gauge.builder("sectioning.database.up", databaseUp::get)
                .description("1 while this instance reaches PostgreSQL")
                .register(registry);
        Gauge.builder("sectioning.outbox.size", () -> backlog.size())
                .description("Placements that Kafka has not acknowledged")
                .register(registry);
        Gauge.builder("sectioning.outbox.age", () -> backlog.ageSeconds())
                .baseUnit("seconds")
                .description("How long the oldest of them has waited")
                .register(registry);
        Gauge.builder("sectioning.mail.outbox.size", () -> mailBacklog.waiting())
                .description("Mails that wait to be sent")
                .register(registry);
        Gauge.builder("sectioning.mail.outbox.age", () -> mailBacklog.ageSeconds())
                .baseUnit("seconds")
                .description("How long ago the oldest of them was queued")
                .register(registry);
        Gauge.builder("sectioning.mail.undelivered", () -> mailBacklog.failed())
                .description("Mails with an invalid address, or that the server has refused or put off")
                .register(registry);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until shutdown, and reports its own failures.
    void start(@Observes StartupEvent event) {
        timer.scheduleWithFixedDelay(this::refresh, 0, PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdownNow();
    }

    private void refresh() {
        try {
            backlog = Transactions.call(outbox::backlog);
            mailBacklog = Transactions.call(() -> mails.backlog(null));
            unplaced.register(
                    terms.list().stream()
                            .filter(TermSummary::published)
                            .map(term -> MultiGauge.Row.of(Tags.of("term", term.id()), term.unplaced()))
                            .toList(),
                    true);
            databaseUp.set(1);
        } catch (RuntimeException | Error failure) {
            // A failure that left this method would end the timer.
            databaseUp.set(0);
            Log.debug("The gauges keep their last values", failure);
        }
    }
}
