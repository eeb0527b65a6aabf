package edu.sectioning.term.takeover;

import edu.sectioning.domain.input.MessageCode;

/** Why groups cannot be taken over, or a term cannot be copied. */
public enum TakeoverMessage implements MessageCode {
    PUBLISHED,
    NO_GROUPS,
    NO_SUB_SLOTS,
    NO_SLOT,
    NO_SUB_SLOT,
    UNLISTED_GROUP,
    FLAG_WITHOUT_SEAT,
    WHICH_WEEKS,
    WHICH_SLOT,
    NO_SUCH_NUMBER,
    TWO_TIMES,
    TWO_GROUPS,
    SLOT_FULL,
    TOO_MANY_GROUPS,
    SLOT,
    SUB_SLOT,
    NO_STUDENT,
    NOT_ENROLLED,
    TWO_SEATS,
    NO_SEAT_LEFT,
    TERM_EXISTS
}
