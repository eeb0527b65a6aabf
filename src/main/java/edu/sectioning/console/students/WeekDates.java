package edu.sectioning.console.students;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.term.state.Placement;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The dates of the week that a grid shows. */
record WeekDates(LocalDate monday, LocalDate today, TeachingCalendar calendar, Words words) {
    String range() {
        return Recurrence.date(monday, words) + " – " + Recurrence.date(monday.with(DayOfWeek.SUNDAY), words);
    }

    WeekGrid.DayDate of(DayOfWeek day) {
        LocalDate date = monday.with(day);
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(words.say("week_dayPattern"), Locale.forLanguageTag(words.language()));
        return new WeekGrid.DayDate(
                format.format(date), date.equals(today), calendar.holidays().contains(date));
    }

    /** One sentence for each holiday. */
    List<String> holidays() {
        return Stream.of(DayOfWeek.values())
                .map(monday::with)
                .filter(calendar.holidays()::contains)
                .map(date -> words.say("week_holidayOn", Recurrence.date(date, words)))
                .toList();
    }

    /** When each of these lessons next takes place after this week, the earliest first. One that has ended is left out. */
    List<StudentWeek.DatedLine> next(List<Placement.Lesson> lessons, List<String> missed) {
        record Next(Placement.Lesson lesson, LocalDate date) {}
        return lessons.stream()
                .flatMap(lesson -> calendar.heldOn(lesson.meeting()).stream()
                        .filter(date -> !date.isBefore(monday))
                        .limit(1)
                        .map(date -> new Next(lesson, date)))
                .sorted(Comparator.comparing(Next::date))
                .map(next -> StudentWeek.DatedLine.of(
                        next.lesson(), words.say("week_nextOn", Recurrence.date(next.date(), words)), missed))
                .toList();
    }
}
