package edu.sectioning.domain.timetable;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many teaching weeks a term has and, where it is known, on which dates they fall. */
public record TeachingCalendar(
        @Nullable LocalDate firstMonday,
        int weeks,
        @Nullable ZoneId zone,
        List<LocalDate> breakWeeks,
        List<LocalDate> holidays) {

    /** The Monday of each teaching week, from week 1. There are none without a first Monday. */
    public List<LocalDate> mondays() {
        return firstMonday == null
                ? List.of()
                : Stream.iterate(firstMonday, monday -> monday.plusWeeks(1))
                        .filter(monday -> !breakWeeks.contains(monday))
                        .limit(weeks)
                        .toList();
    }

    /** The dates on which the meeting falls, in order, holidays included. */
    public List<LocalDate> datesOf(Meeting meeting) {
        if (meeting.isOnDates()) {
            return meeting.dates();
        }
        List<LocalDate> mondays = mondays();
        return meeting.weeks().list().stream()
                .filter(week -> week <= mondays.size())
                .map(week -> mondays.get(week - 1).with(meeting.day()))
                .toList();
    }

    /** The dates on which the meeting takes place, which it does not on a holiday. */
    public List<LocalDate> heldOn(Meeting meeting) {
        return datesOf(meeting).stream()
                .filter(date -> !holidays.contains(date))
                .toList();
    }

    /** The teaching week of this date, or {@link Weeks#OUTSIDE}. */
    public int weekOf(LocalDate date) {
        LocalDate monday = date.with(DayOfWeek.MONDAY);
        LocalDate first = firstMonday;
        if (first == null || monday.isBefore(first) || breakWeeks.contains(monday)) {
            return Weeks.OUTSIDE;
        }
        long breaks = breakWeeks.stream()
                .distinct()
                .filter(week -> !week.isBefore(first) && week.isBefore(monday))
                .count();
        long week = ChronoUnit.WEEKS.between(first, monday) - breaks + 1;
        return week > weeks ? Weeks.OUTSIDE : (int) week;
    }
}
