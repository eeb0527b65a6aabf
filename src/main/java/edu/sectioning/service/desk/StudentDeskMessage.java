package edu.sectioning.service.desk;

import edu.sectioning.domain.input.MessageCode;

/** Why the desk refuses a change to one student. */
enum StudentDeskMessage implements MessageCode {
    ID_TAKEN
}
