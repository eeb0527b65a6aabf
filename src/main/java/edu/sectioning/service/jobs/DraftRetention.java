package edu.sectioning.service.jobs;

import edu.sectioning.service.Terms;
import edu.sectioning.service.Transactions;
import edu.sectioning.store.solve.Drafts;
import edu.sectioning.store.solve.Solve;
import edu.sectioning.store.solve.SolveRows;
import edu.sectioning.store.solve.SolveStatus;
import edu.sectioning.term.state.Schedule;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Each draft is a whole copy of its term, so a term keeps only so many. The solves and their scores all stay. */
@ApplicationScoped
public class DraftRetention {
    public static final int KEPT = 10;

    private final Terms terms;
    private final SolveRows rows;
    private final Drafts drafts;

    DraftRetention(Terms terms, SolveRows rows, Drafts drafts) {
        this.terms = terms;
        this.rows = rows;
        this.drafts = drafts;
    }

    /** The draft that can still be published and that one more solve would drop, if there is one. */
    public Optional<Solve> atRisk(String term) {
        Predicate<Solve> open = canBePublished(term);
        return Transactions.call(() ->
                surplus(withDraft(term), KEPT - 1, open).stream().filter(open).findFirst());
    }

    /** Each draft goes in a transaction of its own, since holding two solves' locks could deadlock with an erasure. */
    void dropSurplus(String term) {
        Predicate<Solve> open = canBePublished(term);
        for (Solve solve : Transactions.call(() -> surplus(withDraft(term), KEPT, open))) {
            Transactions.run(() -> rows.lock(solve.id())
                    .filter(row -> row.status() == solve.status())
                    .ifPresent(row -> {
                        if (row.status() == SolveStatus.DRAFT) {
                            row.end(SolveStatus.DISCARDED, JobMessage.DROPPED.with(KEPT));
                        }
                        drafts.delete(solve.id());
                    }));
        }
    }

    /**
     * Those that can no longer be published go first, and among equals the oldest. A running solve's draft and the one
     * published last never go.
     */
    static List<Solve> surplus(List<Solve> newestFirst, int kept, Predicate<Solve> canBePublished) {
        if (newestFirst.size() <= kept) {
            return List.of();
        }
        List<Solve> inForce = newestFirst.stream()
                .filter(solve -> solve.status() == SolveStatus.PUBLISHED)
                .limit(1)
                .toList();
        Set<Solve> open = newestFirst.stream().filter(canBePublished).collect(Collectors.toSet());
        return newestFirst.stream()
                .filter(solve -> !solve.status().isActive() && !inForce.contains(solve))
                .sorted(Comparator.<Solve, Boolean>comparing(open::contains).thenComparing(Solve::createdAt))
                .limit((long) newestFirst.size() - kept)
                .toList();
    }

    private List<Solve> withDraft(String term) {
        Set<String> stored = Set.copyOf(drafts.solvesOf(term));
        return rows.of(term).stream()
                .filter(solve -> stored.contains(solve.id()))
                .toList();
    }

    private Predicate<Solve> canBePublished(String term) {
        Schedule now = terms.schedule(term);
        return solve -> solve.status() == SolveStatus.DRAFT && drafts.isUpToDate(term, solve.id(), now);
    }
}
