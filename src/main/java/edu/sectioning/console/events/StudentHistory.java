package edu.sectioning.console.events;

import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.term.revision.RevisionedStudent;
import edu.sectioning.term.state.StudentStanding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The history on a student's page. The office sees all of it. The student sees what happened to their seats, and neither
 * who did it nor the reason that was given.
 *
 * @param lines newest first
 * @param skipping whether the last event that came was skipped as outdated, and was not seen before
 * @param misspelt a sentence for each name in the student's data that the timetable has only in another letter case
 * @param revisions the page that forgets the student's revisions
 */
public record StudentHistory(
        boolean forOffice, Listing<HistoryLine> lines, boolean skipping, List<String> misspelt, Href revisions) {
    /** {@code history} has its oldest entry first, and is empty for a caller who may not see it. */
    public static StudentHistory of(
            List<HistoryEntry> history,
            boolean forOffice,
            TermLinks term,
            StudentStanding standing,
            String page,
            Words words) {
        Timetable timetable = standing.schedule().timetable();
        String student = standing.record().id();
        List<HistoryEntry> shown = new ArrayList<>(history);
        shown.removeIf(entry ->
                !forOffice && entry.what().changes().isEmpty() && entry.what().details() == null);
        Collections.reverse(shown);
        return new StudentHistory(
                forOffice,
                Listing.of(shown, page, term.student(student))
                        .map(entry -> forOffice
                                ? HistoryLine.forOffice(entry, timetable, words)
                                : HistoryLine.forStudent(entry, timetable, words)),
                forOffice && isSkipping(history),
                forOffice
                        ? timetable.misspelt(namesThatMatter(standing, history)).stream()
                                .map(words::say)
                                .toList()
                        : List.of(),
                RevisionsPage.address(term, student));
    }

    /** Whether this page of the history has an outdated event, which it then explains. */
    public boolean hasOutdated() {
        return lines.rows().stream().anyMatch(line -> line.entry().what().isOutdated());
    }

    /** The outdated events since the revisions were last forgotten, newest first. */
    static List<HistoryEntry> stillSkipped(List<HistoryEntry> history) {
        List<HistoryEntry> skipped = new ArrayList<>();
        for (HistoryEntry entry : history) {
            if (entry.what().forgottenRevision() != null) {
                skipped.clear();
            } else if (entry.what().isOutdated()) {
                skipped.add(entry);
            }
        }
        Collections.reverse(skipped);
        return skipped;
    }

    /** A replay of the topic brings events that were applied in their time. Those are no cause for a warning. */
    static boolean isSkipping(List<HistoryEntry> history) {
        Set<Long> applied = new HashSet<>();
        boolean skipping = false;
        for (HistoryEntry entry : history) {
            HistoryEntry.What what = entry.what();
            if (what.isOutdated()) {
                skipping |= !applied.contains(what.revision());
            } else if (applied.add(what.revision()) || what.forgottenRevision() != null) {
                skipping = false;
            }
        }
        return skipping;
    }

    /** A misspelt drop matters while the student takes what it meant, unless it has taken a misspelt enrolment back. */
    private static List<String> namesThatMatter(StudentStanding standing, List<HistoryEntry> history) {
        Timetable timetable = standing.schedule().timetable();
        RevisionedStudent student = standing.record().revisioned();
        Stream<String> idleDrops = student.modules().keySet().stream()
                .filter(name -> timetable.inOtherCase(name).stream()
                        .flatMap(meant -> timetable.expand(meant).stream())
                        .anyMatch(student.values()::takes))
                .filter(name -> history.stream()
                        .noneMatch(entry -> entry.what().dropped().contains(name)))
                .sorted();
        return Stream.concat(student.values().moduleNames(), idleDrops).toList();
    }
}
