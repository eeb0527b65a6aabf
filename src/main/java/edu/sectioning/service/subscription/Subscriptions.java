package edu.sectioning.service.subscription;

import edu.sectioning.domain.input.Quote;
import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Terms;
import edu.sectioning.service.Transactions;
import edu.sectioning.store.subscription.CalendarLinkRows;
import edu.sectioning.store.subscription.StoredLink;
import edu.sectioning.store.subscription.Subscriber;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.teachers.Teachers;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The calendar links of students and teachers. The caller has checked who may act for a subscriber. */
@ApplicationScoped
public class Subscriptions {
    private final Terms terms;
    private final CalendarLinkRows rows;

    Subscriptions(Terms terms, CalendarLinkRows rows) {
        this.terms = terms;
        this.rows = rows;
    }

    public Optional<Subscriber> openedBy(LinkSecret secret) {
        return Transactions.call(() -> rows.subscriberOf(secret.digest()));
    }

    /** It refuses a subscriber whom the term does not know. A teacher who has lost all slots is known while their link lasts. */
    public Optional<StoredLink> present(Subscriber subscriber) {
        Optional<StoredLink> link = Transactions.call(() -> rows.of(subscriber));
        if (link.isEmpty() && subscriber.isTeacher()) {
            Teachers.named(terms.schedule(subscriber.term()).timetable(), subscriber.name());
        } else if (link.isEmpty()) {
            terms.standing(subscriber.term(), subscriber.name());
        }
        return link;
    }

    /** Makes a link, which ends the one before it. The secret of a dry run opens nothing. */
    public LinkSecret renew(Subscriber subscriber, boolean dryRun) {
        LinkSecret secret = LinkSecret.random();
        change(subscriber, dryRun, link -> true, () -> rows.save(subscriber, UUID.randomUUID(), secret.digest()));
        return secret;
    }

    /**
     * Makes the link {@code id}, unless that would end another link than the one that the caller has {@code seen}. Returns
     * whether the link now stands, so a repeated call changes nothing and says the same.
     */
    public boolean renew(Subscriber subscriber, @Nullable UUID seen, UUID id, LinkSecret secret) {
        return change(
                        subscriber,
                        false,
                        link -> link.id().equals(seen),
                        () -> rows.save(subscriber, id, secret.digest()))
                || present(subscriber).filter(secret::opens).isPresent();
    }

    public void end(Subscriber subscriber, boolean dryRun) {
        change(subscriber, dryRun, link -> true, () -> rows.delete(subscriber));
    }

    /** Ends the link only if it is the one that the caller has {@code seen}. Returns whether there is now none. */
    public boolean end(Subscriber subscriber, @Nullable UUID seen) {
        return change(subscriber, false, link -> link.id().equals(seen), () -> rows.delete(subscriber));
    }

    private boolean change(Subscriber subscriber, boolean dryRun, Predicate<StoredLink> mayEnd, Runnable write) {
        present(subscriber);
        return TermWrites.retryWhileBusy(() -> Transactions.call(dryRun, () -> {
            if (!rows.lock(subscriber)) {
                throw new Missing(
                        SubscriptionMessage.JUST_REMOVED.with(Quote.of(subscriber.name()), subscriber.term()));
            }
            boolean allowed = rows.of(subscriber).map(mayEnd::test).orElse(true);
            if (allowed) {
                write.run();
            }
            return allowed;
        }));
    }
}
