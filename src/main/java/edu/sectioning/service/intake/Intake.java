package edu.sectioning.service.intake;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.service.FailureKind;
import edu.sectioning.service.LockedTerm;
import edu.sectioning.service.RedactedFailure;
import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Transactions;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.store.Erased;
import edu.sectioning.store.Erasures;
import edu.sectioning.store.Histories;
import edu.sectioning.store.RejectedRows;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.RevisionConflict;
import edu.sectioning.term.revision.OutdatedEvent;
import edu.sectioning.term.revision.StudentChange;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Applies a batch of one term's records in one transaction. A bad record is set aside, and holds up no other. */
@ApplicationScoped
public class Intake {
    /** A batch must end well within the time that PostgreSQL lets a transaction idle. */
    private static final Duration LONGEST_BATCH = Duration.ofSeconds(1);

    private final TermWrites writes;
    private final Erasures erasures;
    private final RejectedRows rejected;
    private final Histories histories;

    Intake(TermWrites writes, Erasures erasures, RejectedRows rejected, Histories histories) {
        this.histories = histories;
        this.writes = writes;
        this.erasures = erasures;
        this.rejected = rejected;
    }

    /**
     * Stores the first records of the batch, at least one, and gives a verdict on each of those. Any failure that is not
     * a record's own is thrown, with nothing stored; then try again.
     */
    public List<Verdict> takeSome(String term, List<Delivery> batch, WriteOptions options) {
        AtomicBoolean termLoaded = new AtomicBoolean();
        try {
            return writes.tryWrite(term, options, work -> {
                termLoaded.set(true);
                return applySome(work, batch, options.actor());
            });
        } catch (RuntimeException | StackOverflowError failure) {
            if (!termLoaded.get() && failure instanceof Missing) {
                return setAside(term, batch, Rejection.unknownTerm(term), options);
            }
            if (!termLoaded.get() || FailureKind.of(failure) != FailureKind.OPERATION) {
                throw failure;
            }
            if (batch.size() > 1) {
                return takeSome(term, batch.subList(0, batch.size() / 2), options);
            }
            Log.errorf(RedactedFailure.of(failure), "A record for the term %s could not be applied", term);
            return setAside(term, batch, Rejection.failure(failure), options);
        }
    }

    private List<Verdict> applySome(LockedTerm work, List<Delivery> batch, String actor) {
        long started = System.nanoTime();
        List<Verdict> verdicts = new ArrayList<>();
        do {
            Delivery delivery = batch.get(verdicts.size());
            verdicts.add(settle(delivery, apply(work, delivery, actor)));
        } while (verdicts.size() < batch.size() && System.nanoTime() - started < LONGEST_BATCH.toNanos());
        return verdicts;
    }

    private List<Verdict> setAside(String term, List<Delivery> batch, Rejection rejection, WriteOptions options) {
        return Transactions.call(options.dryRun(), () -> {
            Erased erased = erasures.of(term);
            return batch.stream()
                    .map(delivery -> settle(
                            delivery,
                            isErased(erased, delivery)
                                    ? Verdict.Taken.REPEATED
                                    : new Verdict.Rejected(delivery.rejection().orElse(rejection))))
                    .toList();
        });
    }

    private Verdict apply(LockedTerm work, Delivery delivery, String actor) {
        // A record without a revision may be a new one, if the student has come back.
        boolean mayBeNew = delivery.subject().revision() == 0
                && work.sectioning()
                        .knows(Objects.requireNonNullElse(delivery.subject().student(), ""));
        if (!mayBeNew && isErased(work.erased(), delivery)) {
            return Verdict.Taken.REPEATED;
        }
        if (delivery.rejection().isPresent()) {
            return new Verdict.Rejected(delivery.rejection().get());
        }
        try {
            return applyEvent(work, delivery, actor);
        } catch (BadInput bad) {
            return new Verdict.Rejected(Rejection.of(bad));
        } catch (RevisionConflict conflict) {
            return new Verdict.Rejected(Rejection.of(Rejection.Reason.REVISION_CONFLICT, conflict.message()));
        }
    }

    /** An event that is outdated only in part is applied, and the rest of it is noted. */
    private Verdict applyEvent(LockedTerm work, Delivery delivery, String actor) {
        Sectioning sectioning = work.sectioning();
        StudentChange change = delivery.event().student();
        long revision = delivery.event().revision();
        Optional<OutdatedEvent> outdated = sectioning
                .find(change.id())
                .flatMap(record -> OutdatedEvent.of(record.revisioned(), change, revision, sectioning.timetable()));
        boolean applied = sectioning.applyEvent(change, revision);
        boolean noted = outdated.isPresent()
                && histories.noteOutdated(
                        sectioning.term(),
                        sectioning.version(),
                        actor,
                        sectioning.find(change.id()).orElseThrow(),
                        outdated.get());
        if (!applied) {
            return noted ? Verdict.Taken.OUTDATED : Verdict.Taken.REPEATED;
        }
        if (delivery.source() instanceof Delivery.Fresh fresh) {
            work.setOrigin(fresh.origin());
        }
        return Verdict.Taken.APPLIED;
    }

    /** A record from before its student's erasure is never stored again, not even as a rejected one. */
    private static boolean isErased(Erased erased, Delivery delivery) {
        String student = delivery.subject().student();
        return student != null && erased.covers(student, delivery.subject().revision());
    }

    private Verdict settle(Delivery delivery, Verdict verdict) {
        if (verdict instanceof Verdict.Rejected refused) {
            RejectedRows.Why why = refused.rejection().stored();
            if (delivery.source() instanceof Delivery.Fresh fresh) {
                rejected.add(Sha256.hex(fresh.place()), delivery.key(), delivery.value(), why, delivery.subject());
            } else if (delivery.source() instanceof Delivery.Retried retried) {
                rejected.updateReason(retried.id(), why);
            }
        } else if (delivery.source() instanceof Delivery.Retried retried) {
            rejected.remove(retried.id());
        }
        return verdict;
    }
}
