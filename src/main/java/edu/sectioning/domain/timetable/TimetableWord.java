package edu.sectioning.domain.timetable;

import edu.sectioning.domain.input.MessageCode;

/** How messages name groups and times. */
public enum TimetableWord implements MessageCode {
    GROUP,
    GROUP_AT,
    ON_DATES,
    ON_MANY_DATES,
    MONDAY,
    TUESDAY,
    WEDNESDAY,
    THURSDAY,
    FRIDAY,
    SATURDAY,
    SUNDAY
}
