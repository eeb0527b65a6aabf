package edu.sectioning.console.text;

import edu.sectioning.domain.input.MessageCode;

/** The faults and refusals that only the console raises. */
public enum ConsoleMessage implements MessageCode {
    NOT_URL_ENCODED,
    NO_EXAMPLE,
    /** A field's label and the key of its text, by which {@link Words} gives it in any language. */
    LABEL,
    NO_GROUP,
    GROUP_NOT_A_NUMBER,
    TERM_EXISTS,
    NO_SLOT,
    EMPTY_FIELD,
    AT_LEAST,
    DATE_AND_TIME,
    TIME_OF_DAY,
    WEEK_LIST,
    SKIPPED_TIME,
    WINDOW_ORDER,
    PAIR_TWICE,
    NEEDS_FIRST_MONDAY,
    NO_DATE,
    AMBIGUOUS_DATE,
    BAD_DATE_RANGE
}
