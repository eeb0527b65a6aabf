package edu.sectioning.export;

import edu.sectioning.domain.input.MessageCode;
import java.util.Locale;

/** The words of workbooks and calendars. */
public enum SheetWord implements MessageCode {
    OVERVIEW,
    COHORTS,
    TEACHERS,
    BY_COHORT,
    BY_TEACHER,
    MODULE,
    GROUP,
    GROUPS,
    TIMES,
    ROOM,
    TEACHER,
    COHORT,
    STUDENTS,
    SEATS,
    POSITION,
    STUDENT,
    NAME,
    NOTE,
    PLACED,
    WAITING,
    WAITING_LIST,
    NOT_IN_TIMETABLE,
    ALL_MODULES,
    NO_COHORT,
    NO_TEACHER,
    GROUP_NUMBER,
    STUDENT_COUNT,
    STUDENTS_OF_SEATS,
    GROUP_COUNT,
    UNPLACED_COUNT,
    VERSION,
    PAGE,
    REPEATS,
    EXTRA_CHAIR,
    MAY_MISS,
    WAITS,
    NO_BASELINE,
    UNKNOWN_MODULE,
    NO_GROUPS,
    FROZEN,
    UNAVAILABLE,
    REQUIRES,
    CLASH,
    NO_FREE_SEAT,
    OWN_SEATS,
    WEEK,
    WEEKS,
    DATE_PATTERN,
    MAY_BE_MISSED;

    public String in(Locale locale, Object... arguments) {
        return with(arguments).in(locale);
    }
}
