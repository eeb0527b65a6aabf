package edu.sectioning.spreadsheet.assignment;

import edu.sectioning.domain.input.MessageCode;

/** What is wrong with a row of seats, or worth knowing about it. */
public enum SeatRowMessage implements MessageCode {
    NO_GROUP,
    NO_MARK,
    SEVERAL_MODULES,
    TOO_MANY_SEATS,
    WITHOUT_GROUP,
    OTHER_TIMES
}
