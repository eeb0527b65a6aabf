package edu.sectioning.service.intake;

import edu.sectioning.domain.input.MessageCode;

/** Why a record was rejected, and what is wrong with a question about rejected records. */
enum IntakeMessage implements MessageCode {
    UNKNOWN_TERM,
    SERVICE_FAILED,
    NO_SUCH_REASON,
    NO_SUCH_RECORD
}
