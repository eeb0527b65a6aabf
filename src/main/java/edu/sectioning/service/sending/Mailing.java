package edu.sectioning.service.sending;

import edu.sectioning.store.mail.WaitingMail;
import edu.sectioning.term.mail.Agenda;
import edu.sectioning.term.mail.AgendaChange;
import edu.sectioning.term.mail.EmailAddress;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import java.util.List;

/** A due mail, with its student as they stand at this version of the term. */
public record Mailing(WaitingMail row, long version, Schedule schedule, StudentRecord record) {

    public Agenda agenda() {
        return Agenda.of(schedule, record);
    }

    /** There are none if all have been undone. */
    public List<AgendaChange> changes() {
        return agenda().changesSince(row.told());
    }

    /** Whether there is still something to say, and somebody to say it to. */
    public boolean isWanted() {
        return schedule.timetable().settings().notifies()
                && EmailAddress.given(record.student().details()).isPresent()
                && !changes().isEmpty();
    }
}
