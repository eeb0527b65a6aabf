package edu.sectioning.solving;

import edu.sectioning.model.Groups;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seniority;
import edu.sectioning.model.Student;
import edu.sectioning.model.Term;
import edu.sectioning.model.Timetable;
import java.util.List;
import java.util.Map;

/**
 * A term as a solve sees it.
 *
 * @param term the term's id, which the lots depend on
 * @param published the open groups; none at the baseline
 * @param baseline whether nothing is published yet
 */
public record Problem(String term, Groups published, boolean baseline, List<Entrant> entrants) {
    /** A student with their published seats and the arrival of each enrolment, both keyed by module. */
    public record Entrant(Student student, Map<String, Seat> seats, Map<String, Long> arrivals) {}

    /** The baseline of a term that came in one file. */
    public static Problem baselineOf(String id, Term term) {
        List<Entrant> entrants = term.students().stream()
                .map(student -> new Entrant(student, Map.of(), Map.of()))
                .toList();
        return new Problem(id, Groups.none(term.timetable()), true, entrants);
    }

    public Timetable timetable() {
        return published.timetable();
    }

    public Seniority seniority(Entrant entrant, String module) {
        return Seniority.of(term, module, entrant.student(), entrant.arrivals().getOrDefault(module, 0L));
    }
}
