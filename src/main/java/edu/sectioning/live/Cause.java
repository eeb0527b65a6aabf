package edu.sectioning.live;

/** What made a placement change. */
public enum Cause {
    ENROLMENT,
    WAITLIST,
    SOLVE,
    MANUAL,
    TIMETABLE
}
