package edu.sectioning.console.solves;

import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.ChangeLine;
import edu.sectioning.console.view.ChangeList;
import edu.sectioning.console.view.ChoiceCount;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.goals.Score;
import edu.sectioning.service.jobs.DraftPreview;
import edu.sectioning.service.jobs.Publication;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The term as it is, beside the term as publishing a draft would leave it now.
 *
 * @param digest stands for all that is shown, so that Publish can do just that
 * @param overtaken whether the term has changed since the solve began
 * @param shifted how many groups open at a time which has none now
 * @param skipped the draft's moves that later changes have overruled, if there are any
 */
public record Comparison(
        String digest,
        boolean overtaken,
        List<Row> rows,
        long shifted,
        List<String> counts,
        int mails,
        String q,
        Listing<ChangeLine> listing,
        @Nullable ChangeList skipped,
        List<ChoiceCount> choices,
        List<ChoiceCount> choicesBefore) {
    /** One goal. {@code verdict} is {@code better}, {@code worse} or {@code same}. */
    public record Row(String goal, long published, long draft, String verdict) {}

    static Comparison of(DraftPreview preview, String q, String sort, String page, Href address, Words words) {
        Publication publication = preview.publication();
        Snapshot now = publication.before();
        Snapshot then = publication.after();
        List<Change> changes = publication.published().changes();
        List<Change> skipped = publication.published().skipped();
        SearchQuery query = new SearchQuery(q);
        List<Change> found = changes.stream()
                .filter(change -> query.finds(change.student(), Person.nameOf(now, change.student()), change.module()))
                .toList();
        SortOrder<Change> order = new SortOrder<Change>(sort)
                .text(
                        "student",
                        change -> Optional.ofNullable(change.student())
                                .flatMap(now::student)
                                .map(Person::labelOf)
                                .orElse(null))
                .text("module", Change::module)
                .value("change", Change::kind);
        return new Comparison(
                preview.digest(),
                publication.overtaken(),
                rows(now.score(), then.score()),
                shifted(now, then),
                ChangeList.counts(changes, words),
                preview.mails(),
                q,
                Listing.of(found, page, address.with("q", q), order)
                        .map(change -> ChangeLine.of(change, now, then.groups(), words)),
                skipped.isEmpty() ? null : ChangeList.of(skipped, then, words),
                ChoiceCount.of(then),
                ChoiceCount.of(now));
    }

    private static long shifted(Snapshot now, Snapshot then) {
        return now.schedule().published()
                ? then.groups().all().stream()
                        .filter(group -> now.groups()
                                .find(group.module(), group.number())
                                .isEmpty())
                        .count()
                : 0;
    }

    private static List<Row> rows(Score before, Score after) {
        return Goals.STANDARD.scored().stream()
                .filter(goal -> Plot.ALWAYS.contains(goal) || before.get(goal) > 0 || after.get(goal) > 0)
                .map(goal -> row(goal, before.get(goal), after.get(goal)))
                .toList();
    }

    private static Row row(Goal goal, long published, long draft) {
        String change = (draft > published) == goal.isMaximised() ? "better" : "worse";
        return new Row(goal.name(), published, draft, draft == published ? "same" : change);
    }
}
