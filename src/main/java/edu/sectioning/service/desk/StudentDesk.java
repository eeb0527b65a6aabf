package edu.sectioning.service.desk;

import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.service.LockedTerm;
import edu.sectioning.service.TermWrites;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.store.operation.Intent;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.StudentStanding;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Changes one student as a PATCH does, but asks for consent to the whole outcome, other students' seats included. */
@ApplicationScoped
public class StudentDesk {
    /** The student before a change, and as it leaves them. */
    public record Edited(StudentRecord before, StudentStanding after) {}

    private final TermWrites writes;

    StudentDesk(TermWrites writes) {
        this.writes = writes;
    }

    /** Throws a {@link Refusal} if the term has a record under this id, even that of a withdrawn student. */
    public Written<Edited> enrol(String term, StudentChange change, WriteOptions options) {
        return writes.write(term, options, work -> {
            if (work.sectioning().knows(change.id())) {
                throw new Refusal("student", StudentDeskMessage.ID_TAKEN.with(change.id()));
            }
            return apply(work, StudentRecord.blank(change.id()), change, options);
        });
    }

    /** The change is worked out under the term's lock, so that it can leave alone what an event has just set. */
    public Written<Edited> edit(
            String term, String student, Function<StudentEntry, StudentChange> edit, WriteOptions options) {
        return writes.write(term, options, work -> {
            StudentRecord before = work.sectioning().standingOf(student).record();
            return apply(work, before, edit.apply(before.revisioned().values()), options);
        });
    }

    /** Drops all the student's modules. Their other fields and their history stay. */
    public Written<Edited> withdraw(String term, String student, WriteOptions options) {
        return edit(
                term,
                student,
                now -> new StudentChange(StudentEntry.of(student, List.of()), Set.of(), true, List.of(), List.of()),
                options);
    }

    private static Written<Edited> apply(
            LockedTerm work, StudentRecord before, StudentChange change, WriteOptions options) {
        Sectioning term = work.logged(Intent.student(change.id()));
        term.patch(change, 0, Consent.ANY);
        return term.keepIfAccepted(options.consent(), List.of(), new Edited(before, term.standingOf(change.id())));
    }
}
