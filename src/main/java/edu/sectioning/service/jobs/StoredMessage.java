package edu.sectioning.service.jobs;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.MessageCode;
import edu.sectioning.term.result.TermMessage;
import java.util.List;

/** A solve's message is stored as the English text that the API gives. This finds its sentences again, to translate them. */
public final class StoredMessage {
    private static final String GAP = "\0";

    /** All that a stored message is made of. None has more than one argument. */
    private static final List<MessageCode> SENTENCES = List.of(
            JobMessage.NOT_PUBLISHED,
            JobMessage.SEE_LOG,
            JobMessage.SOLVER_FAILED,
            JobMessage.CUT_OFF,
            JobMessage.COSTS_A_SEAT,
            JobMessage.DROPPED,
            TermMessage.TIMETABLE_CHANGED,
            TermMessage.OTHER_SOLVE_PUBLISHED);

    private StoredMessage() {}

    /** Any other text, such as the description of a defect in the solver, stays as it is. */
    public static Message read(String english) {
        for (MessageCode sentence : SENTENCES) {
            String pattern = sentence.with(GAP).text();
            int gap = pattern.indexOf(GAP);
            if (english.equals(pattern)) {
                return sentence.with();
            }
            int end = english.length() - (pattern.length() - gap - 1);
            if (gap >= 0
                    && gap < end
                    && english.startsWith(pattern.substring(0, gap))
                    && english.endsWith(pattern.substring(gap + 1))) {
                return sentence.with(read(english.substring(gap, end)));
            }
        }
        return JobMessage.AS_STORED.with(english);
    }
}
