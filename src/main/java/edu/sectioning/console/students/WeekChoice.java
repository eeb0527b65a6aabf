package edu.sectioning.console.students;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.domain.timetable.Weeks;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One week that a grid can show.
 *
 * @param value the teaching week's number, or the Monday of any other week
 * @param name such as {@code Teaching week 3}
 * @param label the name with the week's first date, where the term has dates
 * @param current whether today is in it
 */
public record WeekChoice(
        String value, String name, String label, @Nullable LocalDate monday, boolean current) {

    /** A term with dates offers each week from its first to its last, and any other in which there are meetings. */
    static List<WeekChoice> of(List<Meeting> meetings, Settings settings, LocalDate today, Words words) {
        TeachingCalendar calendar = settings.calendar();
        if (calendar == null || !settings.hasFirstMonday()) {
            return undated(meetings, words);
        }
        List<LocalDate> taught = calendar.mondays();
        Set<LocalDate> mondays = new TreeSet<>();
        taught.get(0)
                .datesUntil(taught.get(taught.size() - 1).plusDays(1), Period.ofWeeks(1))
                .forEach(mondays::add);
        meetings.forEach(meeting -> meeting.dates().forEach(date -> mondays.add(date.with(DayOfWeek.MONDAY))));
        return mondays.stream()
                .map(monday -> dated(monday, calendar.weekOf(monday), today, words))
                .toList();
    }

    /** There is nothing to choose if all weeks are alike. */
    private static List<WeekChoice> undated(List<Meeting> meetings, Words words) {
        if (meetings.stream().map(Meeting::weeks).distinct().count() < 2) {
            return List.of();
        }
        return meetings.stream()
                .flatMap(meeting -> meeting.weeks().list().stream())
                .distinct()
                .sorted()
                .map(week -> {
                    String name = words.say("teachingWeek", week);
                    return new WeekChoice(week.toString(), name, name, null, false);
                })
                .toList();
    }

    private static WeekChoice dated(LocalDate monday, int week, LocalDate today, Words words) {
        boolean outside = week == Weeks.OUTSIDE;
        String name = outside ? words.say("week_untaught") : words.say("teachingWeek", week);
        boolean current = monday.equals(today.with(DayOfWeek.MONDAY));
        return new WeekChoice(
                outside ? monday.toString() : Integer.toString(week),
                name,
                name + " · " + (current ? words.say("week_this") : Recurrence.date(monday, words)),
                monday,
                current);
    }

    /** Whether the meeting takes place in this week, which it does not on a holiday. */
    boolean holds(Meeting meeting, @Nullable TeachingCalendar calendar) {
        return (monday == null || calendar == null)
                ? meeting.weeks().list().contains(Integer.valueOf(value))
                : calendar.heldOn(meeting).contains(monday.with(meeting.day()));
    }
}
