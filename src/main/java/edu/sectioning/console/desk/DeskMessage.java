package edu.sectioning.console.desk;

import edu.sectioning.domain.input.MessageCode;

/** What can be wrong with the form for one student. */
enum DeskMessage implements MessageCode {
    NO_MODULE,
    MODULE_NOT_CHOSEN,
    EMAIL_ADDRESS,
    PRIORITY,
    TIMES,
    WEEKS_WITHOUT_TIMES
}
