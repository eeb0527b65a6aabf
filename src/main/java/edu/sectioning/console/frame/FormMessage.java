package edu.sectioning.console.frame;

import edu.sectioning.domain.input.MessageCode;

/** The faults of a posted form as a whole. */
public enum FormMessage implements MessageCode {
    TOO_MANY_FIELDS,
    EXPIRED,
    POSSIBLE_NOW
}
