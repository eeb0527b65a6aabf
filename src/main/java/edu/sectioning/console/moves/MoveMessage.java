package edu.sectioning.console.moves;

import edu.sectioning.domain.input.MessageCode;

/** Why a form about seats cannot be used. */
enum MoveMessage implements MessageCode {
    NOTHING_TO_SWAP
}
