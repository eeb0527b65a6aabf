package edu.sectioning.placement.explain;

import edu.sectioning.domain.input.Message;
import java.util.List;
import java.util.Optional;

/**
 * An enrolment without a group.
 *
 * @param with the modules behind a clash or a link, or for {@code FULL} those whose seats would have to shift as well
 */
public record UnplacedEnrolment(String module, Reason reason, List<String> with, Message message) {
    public static final String OWN_SEATS = "OWN_SEATS";
    public static final String NO_GROUPS = "NO_GROUPS";

    /**
     * The reason's name, with two cases told apart that the published reasons do not distinguish: a module without any
     * group, and a full one in which the student's own seats are in the way.
     */
    public String kind() {
        if (message.code() == ReasonMessage.NO_GROUPS) {
            return NO_GROUPS;
        }
        return reason == Reason.FULL && !lacksSeat() ? OWN_SEATS : reason.name();
    }

    /** Why the modules clash although their hours do not overlap, such as the way between two sites. */
    public Optional<Message> remarks() {
        return message.code() == ReasonMessage.CLASH_WITH_REMARKS
                ? Optional.of((Message) message.arguments().get(2))
                : Optional.empty();
    }

    /** Whether a seat is all that is missing. */
    public boolean lacksSeat() {
        return reason == Reason.FULL && with.isEmpty();
    }
}
