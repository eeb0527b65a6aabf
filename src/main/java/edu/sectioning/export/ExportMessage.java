package edu.sectioning.export;

import edu.sectioning.domain.input.MessageCode;

/** Why a file cannot be handed out. */
enum ExportMessage implements MessageCode {
    NO_GROUP,
    NO_GROUP_YET,
    GROUP_WITHOUT_MODULE,
    UNKNOWN_DELIMITER
}
