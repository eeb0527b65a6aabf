package edu.sectioning.service.jobs;

import edu.sectioning.domain.input.MessageCode;

/** Why a request about a solve was refused, or why a solve ended as it did.  */
enum JobMessage implements MessageCode {
    NO_SOLVE,
    STILL_ACTIVE,
    WRONG_STATUS,
    CANNOT_STOP,
    CANNOT_DISCARD,
    CANNOT_PUBLISH,
    NO_DRAFT_YET,
    NO_DRAFT,
    CUT_OFF,
    SOLVER_FAILED,
    SEE_LOG,
    NOT_PUBLISHED,
    COSTS_A_SEAT,
    DROPPED
}
