package edu.sectioning.store.mail;

import edu.sectioning.term.mail.Agenda;
import edu.sectioning.term.state.Cause;
import java.util.Map;

/**
 * A row of the mail outbox.
 *
 * @param version the term's version at the last change that the mail must cover
 * @param told what the student knew before the first of these changes
 * @param attempts how often the server has put this mail off
 */
public record WaitingMail(
        String term, String student, long version, Agenda told, Map<String, Cause> causes, int attempts) {}
