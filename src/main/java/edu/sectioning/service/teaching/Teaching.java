package edu.sectioning.service.teaching;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.service.Transactions;
import edu.sectioning.store.Schedules;
import edu.sectioning.store.TermRows;
import edu.sectioning.store.TermSummary;
import edu.sectioning.store.roster.RosterChange;
import edu.sectioning.store.roster.RosterChanges;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** What a teacher's pages read beyond one term's present state. */
@ApplicationScoped
public class Teaching {
    /** How far back the changes to a roster are listed: far enough for a group that meets every fourth week. */
    public static final Duration LATELY = Duration.ofDays(28);

    private final TermRows rows;
    private final Schedules schedules;
    private final RosterChanges changes;

    Teaching(TermRows rows, Schedules schedules, RosterChanges changes) {
        this.rows = rows;
        this.schedules = schedules;
        this.changes = changes;
    }

    /** The terms in which the teacher has a group. Only timetables are read, so that no term is loaded for this. */
    public List<TermSummary> termsOf(String teacher) {
        return Transactions.call(rows::summaries).stream()
                .filter(TermSummary::published)
                .filter(term -> !Transactions.call(() -> schedules.load(term.id()))
                        .groups()
                        .taughtBy(teacher)
                        .isEmpty())
                .toList();
    }

    /** Who has joined or left these groups lately, newest first. */
    public List<RosterChange> latestChanges(String term, List<Group> groups) {
        return Transactions.call(() -> changes.since(term, groups, Instant.now().minus(LATELY)));
    }
}
