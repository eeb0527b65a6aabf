package edu.sectioning.service.jobs;

import edu.sectioning.service.Terms;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.mail.MailConsent;
import edu.sectioning.store.solve.Solve;
import edu.sectioning.term.result.Consent;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Shows what publishing a draft would do now, by a dry run of the publication, and publishes only what was shown. */
@ApplicationScoped
public class DraftPreviews {
    private static final int REUSE_SECONDS = 30;

    /** A dry run holds the term's lock, so searching and paging through a preview must not repeat it. */
    private final AtomicReference<@Nullable DraftPreview> latest = new AtomicReference<>();

    private final Solves solves;
    private final Terms terms;

    /** Rolls back a publication that differs from its preview. */
    private static final class NotAsShown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotAsShown() {
            super(null, null, false, false);
        }
    }

    DraftPreviews(Solves solves, Terms terms) {
        this.solves = solves;
        this.terms = terms;
    }

    /** It throws the refusal that publishing would meet. */
    public DraftPreview of(Solve solve, String actor) {
        DraftPreview known = latest.get();
        if (known != null
                && known.publication().solve().id().equals(solve.id())
                && known.publication().before().version()
                        == terms.snapshot(solve.term()).version()) {
            return known;
        }
        MailConsent mails = MailConsent.counting(Consent.ANY);
        Publication publication = solves.publish(
                solve.term(),
                solve.id(),
                WriteOptions.by(actor).withConsent(mails).withDryRun(true));
        DraftPreview preview = new DraftPreview(publication, mails.mails());
        latest.set(preview);
        long version = publication.before().version();
        CompletableFuture.delayedExecutor(REUSE_SECONDS, TimeUnit.SECONDS)
                .execute(() -> latest.updateAndGet(
                        kept -> kept != null && kept.publication().before().version() == version ? null : kept));
        return preview;
    }

    /** Publishes the draft if that does what the preview with this digest said, and returns whether it did. */
    public boolean publishAsShown(String term, String id, String digest, String actor) {
        latest.set(null);
        MailConsent mails = MailConsent.counting(Consent.ANY);
        try {
            solves.publish(term, id, WriteOptions.by(actor).withConsent(mails), publication -> {
                mails.count();
                if (!new DraftPreview(publication, mails.mails()).digest().equals(digest)) {
                    throw new NotAsShown();
                }
            });
            return true;
        } catch (NotAsShown rolledBack) {
            return false;
        }
    }
}
