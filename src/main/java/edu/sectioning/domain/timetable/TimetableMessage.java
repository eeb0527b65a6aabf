package edu.sectioning.domain.timetable;

import edu.sectioning.domain.input.MessageCode;

/** The faults of a timetable, and of what a student asks of it. */
public enum TimetableMessage implements MessageCode {
    END_NOT_AFTER_START,
    TOO_MANY_SUB_SLOTS,
    TOO_MANY_GROUPS,
    COHORT,
    DATES_WITHOUT_FIRST_MONDAY,
    DATES_WITH_FREQUENCY,
    ALIAS_TAKEN,
    TWO_TRAVEL_TIMES,
    ALIAS_OF,
    ID_OF_MODULE,
    NAME_OF_COURSE,
    SLOT,
    LINK,
    NO_MODULE,
    LINK_TO_UNKNOWN_MODULE,
    LINK_TO_OWN_MODULE,
    LINK_TO_UNKNOWN_SLOT,
    RESERVED,
    UNKNOWN_COHORT,
    NO_COHORTS,
    WEEK_AFTER_CALENDAR,
    TOO_MANY_MODULES
}
