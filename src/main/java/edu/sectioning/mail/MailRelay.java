package edu.sectioning.mail;

import edu.sectioning.config.MailServer;
import edu.sectioning.config.SectioningConfig;
import edu.sectioning.service.background.Loop;
import edu.sectioning.service.sending.Mailing;
import edu.sectioning.service.sending.Mails;
import edu.sectioning.store.lease.LeaseConnections;
import edu.sectioning.store.lease.MailLease;
import edu.sectioning.store.mail.MailFailure;
import edu.sectioning.store.mail.WaitingMail;
import edu.sectioning.term.mail.EmailAddress;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Holds the lease on sending mails, or waits for it, and sends one mail at a time at the set rate. A mail leaves the outbox
 * only after the server has taken it, so a crash loses none and repeats at most one.
 */
@Singleton
class MailRelay {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** How an attempt at one mail ends. {@code UNWANTED} has nothing left to say, and {@code OUTAGE} is no fault of that mail. */
    private enum Dispatch {
        SENT,
        UNWANTED,
        INVALID,
        REFUSED,
        DEFERRED,
        OUTAGE
    }

    private final LeaseConnections connections;
    private final Mails mails;
    private final Postbox postbox;
    private final Duration interval;
    private final Map<Dispatch, Counter> counters = new EnumMap<>(Dispatch.class);
    private final AtomicInteger leading = new AtomicInteger();
    private final Loop loop = new Loop("mail-relay", this::lead);

    MailRelay(
            LeaseConnections connections,
            Mails mails,
            Postbox postbox,
            SectioningConfig config,
            MeterRegistry registry) {
        this.connections = connections;
        this.mails = mails;
        this.postbox = postbox;
        if (config.mail().perMinute() < 1) {
            throw new IllegalArgumentException("SECTIONING_MAIL_PER_MINUTE is %d. Set it to 1 or more."
                    .formatted(config.mail().perMinute()));
        }
        this.interval = Duration.ofMinutes(1).dividedBy(config.mail().perMinute());
        for (Dispatch dispatch : Dispatch.values()) {
            counters.put(
                    dispatch,
                    Counter.builder("sectioning.mails")
                            .description("Attempts at a mail")
                            .tag("outcome", dispatch.name().toLowerCase(Locale.ROOT))
                            .register(registry));
        }
        Gauge.builder("sectioning.mail.leader", leading::get)
                .description("1 on the instance that sends mails")
                .register(registry);
    }

    void start(@Observes StartupEvent event, MailServer server) {
        if (server.isConfigured()) {
            loop.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    private void lead() throws SQLException, InterruptedException {
        try (MailLease lease = new MailLease(connections.open("mail"))) {
            while (!lease.acquire()) {
                Thread.sleep(POLL.toMillis());
            }
            leading.set(1);
            sendWhileRunning(lease);
        } finally {
            leading.set(0);
        }
    }

    private void sendWhileRunning(MailLease lease) throws SQLException, InterruptedException {
        Duration afterOutage = POLL;
        while (loop.isRunning()) {
            List<WaitingMail> due = mails.due();
            if (due.isEmpty()) {
                pause(lease, POLL);
            }
            for (WaitingMail row : due) {
                long started = System.nanoTime();
                Dispatch dispatch = attempt(lease, row);
                Objects.requireNonNull(counters.get(dispatch)).increment();
                if (dispatch == Dispatch.OUTAGE) {
                    pause(lease, afterOutage);
                    afterOutage = Collections.min(List.of(afterOutage.multipliedBy(2), LONGEST_PAUSE));
                } else if (dispatch != Dispatch.UNWANTED && dispatch != Dispatch.INVALID) {
                    afterOutage = POLL;
                    pause(lease, interval.minusNanos(System.nanoTime() - started));
                }
            }
        }
    }

    /** A mail that cannot even be read or worded goes behind the others, so that it does not stop them. */
    private Dispatch attempt(MailLease lease, WaitingMail row) throws SQLException, InterruptedException {
        try {
            Optional<Mailing> mailing = mails.open(row);
            lease.renew();
            if (mailing.filter(Mailing::isWanted).isEmpty()) {
                mailing.ifPresent(mails::settle);
                return Dispatch.UNWANTED;
            }
            return send(lease, mailing.orElseThrow());
        } catch (RuntimeException failure) {
            mails.requeue(row);
            throw failure;
        }
    }

    private Dispatch send(MailLease lease, Mailing mailing) throws SQLException, InterruptedException {
        Optional<EmailAddress> address =
                EmailAddress.of(mailing.record().student().details());
        if (address.isEmpty()) {
            mails.fail(mailing.row(), MailFailure.INVALID, null);
            return Dispatch.INVALID;
        }
        Throwable failure = failureOf(lease, postbox.send(mailing, address.get()));
        if (failure == null) {
            mails.settle(mailing);
            return Dispatch.SENT;
        }
        Optional<SmtpRefusal> refusal = SmtpRefusal.of(failure);
        if (refusal.isEmpty()) {
            Log.warnf("Mails wait for the SMTP server: %s", SmtpRefusal.describe(failure));
            mails.requeue(mailing.row());
            return Dispatch.OUTAGE;
        }
        mails.fail(mailing.row(), refusal.get().failure(), refusal.get().reply());
        return refusal.get().failure() == MailFailure.REFUSED ? Dispatch.REFUSED : Dispatch.DEFERRED;
    }

    /** Waits for a slow server without losing the lease. The result is null if the server has taken the mail. */
    private static @Nullable Throwable failureOf(MailLease lease, Future<Void> sending)
            throws SQLException, InterruptedException {
        while (true) {
            try {
                sending.get(POLL.toMillis(), TimeUnit.MILLISECONDS);
                return null;
            } catch (TimeoutException slow) {
                lease.renew();
            } catch (ExecutionException failed) {
                return Objects.requireNonNullElse(failed.getCause(), failed);
            }
        }
    }

    private static void pause(MailLease lease, Duration length) throws SQLException, InterruptedException {
        for (long left = length.toNanos(); left > 0; left -= POLL.toNanos()) {
            TimeUnit.NANOSECONDS.sleep(Math.min(left, POLL.toNanos()));
            lease.renew();
        }
    }
}
