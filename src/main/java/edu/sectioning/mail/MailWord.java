package edu.sectioning.mail;

import edu.sectioning.domain.input.MessageCode;

/** The sentences of a mail. Each kind of change and each cause has one under its own name. */
enum MailWord implements MessageCode {
    SUBJECT_FIRST,
    SUBJECT_CHANGED,
    GREETING,
    GREETING_BY_NAME,
    INTRO_FIRST,
    INTRO_CHANGED,
    SEATED,
    MOVED,
    UNSEATED,
    RETIMED,
    RELOCATED,
    NOW,
    BEFORE,
    WHY,
    NO_TIMES,
    ENROLMENT,
    WAITLIST,
    SOLVE,
    MANUAL,
    TIMETABLE,
    MAKE_ROOM,
    REQUEST,
    NOT_ENROLLED,
    WITHOUT_SEAT,
    YOUR_WEEK,
    FOOTER
}
