package edu.sectioning.web.solves;

import edu.sectioning.live.Change;
import edu.sectioning.live.Draft;
import edu.sectioning.live.Snapshot;
import edu.sectioning.model.Score;
import edu.sectioning.web.frame.ChangeLine;
import edu.sectioning.web.frame.ChangeList;
import edu.sectioning.web.frame.Href;
import edu.sectioning.web.frame.Listing;
import edu.sectioning.web.frame.Person;
import edu.sectioning.web.frame.Query;
import edu.sectioning.web.frame.Words;
import java.util.List;
import java.util.Objects;

/** A draft beside what is published. {@code shifted} counts the groups that open at a time which has none now. */
public record Comparison(
        boolean outdated, List<Row> rows, long shifted, List<String> counts, String q, Listing<ChangeLine> listing) {
    /** One goal. {@code verdict} is {@code better}, {@code worse} or {@code same}. */
    public record Row(String goal, long published, long draft, String verdict) {}

    static Comparison of(Snapshot now, Draft solved, String q, String page, Href address, Words words) {
        Snapshot draft = solved.result();
        List<Change> changes = solved.changesAgainst(now);
        Score before = now.score();
        Score after = draft.score();
        List<Row> rows = List.of(
                row("unplaced", before.unplaced(), after.unplaced(), -1),
                row("splits", before.splits(), after.splits(), -1),
                row("imbalance", before.imbalance(), after.imbalance(), -1),
                row("repeaterSpread", before.repeaterSpread(), after.repeaterSpread(), -1),
                row("companions", before.companions(), after.companions(), 1));
        long shifted = now.schedule().published()
                ? draft.groups().all().stream()
                        .filter(group -> now.groups()
                                .find(group.module(), group.number())
                                .isEmpty())
                        .count()
                : 0;
        Query query = new Query(q);
        List<Change> found = q.isBlank()
                ? changes
                : changes.stream()
                        .filter(change -> query.finds(
                                change.student(),
                                Person.of(now, Objects.toString(change.student(), ""))
                                        .name(),
                                change.module()))
                        .toList();
        return new Comparison(
                solved.isOutdatedBy(now.schedule()),
                rows,
                shifted,
                ChangeList.counts(changes, words),
                q,
                Listing.of(found, page, address.with("q", q))
                        .map(change -> ChangeLine.of(change, now, draft.groups(), words)));
    }

    private static Row row(String goal, long published, long draft, int wantedSign) {
        String change = Long.signum(draft - published) == wantedSign ? "better" : "worse";
        return new Row(goal, published, draft, draft == published ? "same" : change);
    }
}
