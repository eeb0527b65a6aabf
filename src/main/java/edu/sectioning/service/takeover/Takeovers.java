package edu.sectioning.service.takeover;

import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.service.TermWrites;
import edu.sectioning.service.Terms;
import edu.sectioning.service.TimetableTag;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.store.Sql;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.store.operation.OperationKind;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.takeover.CopyOrder;
import edu.sectioning.term.takeover.GivenAssignment;
import edu.sectioning.term.takeover.TakenOver;
import edu.sectioning.term.takeover.TakingOver;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;

/** Takes groups over as a term's baseline, and copies terms. */
@ApplicationScoped
public class Takeovers {

    private final Terms terms;
    private final TermWrites writes;
    private final Sql sql;

    Takeovers(Terms terms, TermWrites writes, Sql sql) {
        this.terms = terms;
        this.writes = writes;
        this.sql = sql;
    }

    /** As with an upload, the input is parsed before the term is locked, and again only if the timetable has changed meanwhile. */
    public Written<TakenOver> takeOver(String term, WriteOptions options, Function<Timetable, GivenAssignment> parser) {
        Schedule seen = terms.schedule(term);
        TakingOver.requireUnpublished(term, seen);
        GivenAssignment parsed = parser.apply(seen.timetable());
        return writes.write(term, options, work -> {
            sql.allowLongWork();
            Timetable current = work.sectioning().timetable();
            GivenAssignment given = work.sectioning().schedule().changedAt() == seen.changedAt()
                    ? parsed.under(current)
                    : parser.apply(current);
            return work.logged(Intent.of(OperationKind.TAKEOVER)).takeOver(given, options.consent());
        });
    }

    /** Returns the new term. The source is read as it was last committed, and is not locked. {@code If-Match} refers to the source. */
    public Written<Snapshot> copy(String term, CopyOrder order, WriteOptions options) {
        Snapshot source = terms.snapshot(term);
        TimetableTag.require(options.ifMatch(), source.schedule());
        WriteOptions onTarget = WriteOptions.by(options.actor())
                .withConsent(options.consent())
                .withDryRun(options.dryRun())
                .because(options.reason());
        return writes.writeAny(order.to(), onTarget, work -> {
            sql.allowLongWork();
            return work.logged(Intent.of(OperationKind.COPY)).copy(source, order, options.consent());
        });
    }
}
