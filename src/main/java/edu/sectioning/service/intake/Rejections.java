package edu.sectioning.service.intake;

import com.fasterxml.jackson.annotation.JsonInclude;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Transactions;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.mail.MailConsent;
import edu.sectioning.store.RejectedFilter;
import edu.sectioning.store.RejectedRow;
import edu.sectioning.store.RejectedRows;
import edu.sectioning.store.Slice;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Missing;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rejected records: listed, tried again, dismissed, and handed to their topic. */
@ApplicationScoped
public class Rejections {
    /** Records may be a mebibyte each, so they are read a few at a time. */
    private static final int RETRIED_AT_ONCE = 100;

    /**
     * Of the records {@code retried}, those {@code accepted} have left the list. Among these, the {@code repeated} and the
     * {@code outdated} ones have changed nothing.
     *
     * @param mails how many students would get a mail. Only a dry run counts them, each batch without the ones before it
     */
    public record Retry(
            int retried,
            int accepted,
            int rejected,
            int repeated,
            int outdated,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) int mails) {
        static final Retry NONE = new Retry(0, 0, 0, 0, 0, 0);

        Retry plus(List<Verdict> verdicts, int moreMails) {
            int taken = (int)
                    verdicts.stream().filter(Verdict.Taken.class::isInstance).count();
            return new Retry(
                    retried + verdicts.size(),
                    accepted + taken,
                    rejected + verdicts.size() - taken,
                    repeated + Collections.frequency(verdicts, Verdict.Taken.REPEATED),
                    outdated + Collections.frequency(verdicts, Verdict.Taken.OUTDATED),
                    mails + moreMails);
        }
    }

    /** {@code total} counts all records that pass the filter. {@code next} asks for the following page, if there is one. */
    public record Page(
            List<RejectedRow> records, long total, @Nullable Long next) {}

    private final RejectedRows rows;
    private final Intake intake;

    Rejections(RejectedRows rows, Intake intake) {
        this.rows = rows;
        this.intake = intake;
    }

    /** Reads a filter as it was typed, in which an empty value stands for any. It throws {@link BadInput}. */
    public static RejectedFilter filter(@Nullable String term, @Nullable String student, @Nullable String reason) {
        return new RejectedFilter(
                unlessEmpty(term, Ids::term),
                unlessEmpty(student, Ids::student),
                unlessEmpty(reason, Rejections::reason));
    }

    private static @Nullable String unlessEmpty(@Nullable String given, UnaryOperator<String> reader) {
        return given == null || given.isBlank() ? null : reader.apply(given.strip());
    }

    private static String reason(String given) {
        List<String> known =
                Stream.of(Rejection.Reason.values()).map(Enum::name).toList();
        String reason = given.toUpperCase(Locale.ROOT);
        if (!known.contains(reason)) {
            throw new BadInput(Fault.of(IntakeMessage.NO_SUCH_REASON.with(Quote.of(given), Message.anyOf(known))));
        }
        return reason;
    }

    /** Newest first, starting below the id {@code before}. */
    public Page page(RejectedFilter filter, long before, int size) {
        return Transactions.call(() -> {
            List<RejectedRow> records = rows.before(filter, before, size + 1);
            long total = rows.countOf(filter);
            return records.size() > size
                    ? new Page(
                            records.subList(0, size),
                            total,
                            records.get(size - 1).id())
                    : new Page(records, total, null);
        });
    }

    public List<RejectedRow> sorted(RejectedFilter filter, Slice<RejectedRows.SortField> slice) {
        return Transactions.call(() -> rows.sorted(filter, slice));
    }

    public long count(RejectedFilter filter) {
        return Transactions.call(() -> rows.countOf(filter));
    }

    /** Retries the records, oldest first. One that fails again stays with its new reason, and is not sent again. */
    public Retry retry(RejectedFilter filter, WriteOptions options) {
        List<RejectedRow> newest = page(filter, Long.MAX_VALUE, 1).records();
        long last = newest.isEmpty() ? 0 : newest.get(0).id();
        Retry retry = Retry.NONE;
        for (List<RejectedRow> some = between(filter, 0, last);
                !some.isEmpty();
                some = between(filter, some.get(some.size() - 1).id(), last)) {
            retry = take(retry, some, options);
        }
        return retry;
    }

    /** Two retries of a record at once apply it once, since revisions make the second a repeat. */
    public Retry retry(long id, WriteOptions options) {
        List<RejectedRow> record = between(RejectedFilter.ALL, id - 1, id);
        if (record.isEmpty()) {
            throw gone(id);
        }
        return take(Retry.NONE, record, options);
    }

    /** Deletes a record without applying it. */
    public void dismiss(long id, WriteOptions options) {
        if (!Transactions.call(options.dryRun(), () -> rows.remove(id))) {
            throw gone(id);
        }
    }

    private static Missing gone(long id) {
        return new Missing(IntakeMessage.NO_SUCH_RECORD.with(id));
    }

    private Retry take(Retry soFar, List<RejectedRow> records, WriteOptions options) {
        Map<String, List<Delivery>> byTerm = records.stream()
                .map(row -> new Delivery(row.key(), row.value(), new Delivery.Retried(row.id())))
                .collect(Collectors.groupingBy(Delivery::term));
        Retry retry = soFar;
        for (Map.Entry<String, List<Delivery>> batch : byTerm.entrySet()) {
            retry = take(retry, batch.getKey(), batch.getValue(), options);
        }
        return retry;
    }

    private Retry take(Retry soFar, String term, List<Delivery> batch, WriteOptions options) {
        Retry retry = soFar;
        while (retry.retried() - soFar.retried() < batch.size()) {
            List<Delivery> rest = batch.subList(retry.retried() - soFar.retried(), batch.size());
            MailConsent counter = MailConsent.counting(Consent.NONE);
            // The records are of many terms, and an If-Match could fit only one of them.
            WriteOptions unconditional = WriteOptions.by(options.actor())
                    .withDryRun(options.dryRun())
                    .withConsent(counter)
                    .because(options.reason());
            List<Verdict> verdicts = TermWrites.retryWhileBusy(() -> intake.takeSome(term, rest, unconditional));
            retry = retry.plus(verdicts, counter.mails());
        }
        return retry;
    }

    private List<RejectedRow> between(RejectedFilter filter, long after, long last) {
        return Transactions.call(() -> rows.between(filter, after, last, RETRIED_AT_ONCE));
    }

    public void forgetOlderThan(Duration retention) {
        Transactions.run(() -> rows.deleteOlderThan(Instant.now().minus(retention)));
    }

    /** Records for this instance to send. Unless it reports them {@link #sent}, they come due again. */
    public List<RejectedRow> claimUnsent() {
        return Transactions.call(rows::claimUnsent);
    }

    public void sent(List<RejectedRow> records) {
        Transactions.run(() -> rows.sent(records.stream().map(RejectedRow::id).toList()));
    }
}
