package edu.sectioning.console.view;

import edu.sectioning.console.text.Sentences;
import edu.sectioning.console.text.Words;
import edu.sectioning.placement.explain.UnplacedEnrolment;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One enrolment without a group. */
public record WaitingEnrolment(StudentRecord record, UnplacedEnrolment unplaced) {
    /** The enrolment as a row of a table. */
    public record Line(
            Person person,
            String module,
            @Nullable Href moduleHref,
            String reason,
            String sentence,
            @Nullable Href options) {
        public boolean ownSeats() {
            return UnplacedEnrolment.OWN_SEATS.equals(reason);
        }
    }

    /** The enrolments are ordered by student. */
    public static List<WaitingEnrolment> all(Snapshot term) {
        return term.students().stream()
                .flatMap(record ->
                        term.unplaced(record).stream().map(unplaced -> new WaitingEnrolment(record, unplaced)))
                .toList();
    }

    public String reason() {
        return unplaced.kind();
    }

    public Line line(Snapshot term, Words words) {
        TermLinks links = TermLinks.of(term);
        String module = unplaced.module();
        return new Line(
                Person.of(term, record.id()),
                module,
                term.timetable().module(module).isPresent() ? links.module(module) : null,
                reason(),
                Sentences.of(unplaced, words),
                term.groups().of(module).isEmpty() ? null : links.options(record.id(), module));
    }
}
