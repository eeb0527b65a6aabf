package edu.sectioning.console.calendar;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.input.Runs;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;

/** Writes dates in the reader's language, in a form that {@link TypedDates} reads again. */
record DateWords(Words words) {
    String date(LocalDate date) {
        return DateTimeFormatter.ofPattern(words.say("dates_pattern"), Locale.ENGLISH)
                .format(date);
    }

    /** Joins consecutive days to ranges. */
    String days(Collection<LocalDate> days) {
        return Runs.of(days, day -> day.plusDays(1), this::date, this::range);
    }

    /** Writes each run of weeks from its first Monday to its last Friday. */
    String weeks(Collection<LocalDate> mondays) {
        return Runs.of(
                mondays, monday -> monday.plusWeeks(1), monday -> untilFriday(monday, monday), this::untilFriday);
    }

    private String untilFriday(LocalDate firstMonday, LocalDate lastMonday) {
        return range(firstMonday, lastMonday.with(DayOfWeek.FRIDAY));
    }

    private String range(LocalDate first, LocalDate last) {
        return date(first) + " – " + date(last);
    }
}
