package edu.sectioning.console.students;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.WindowLine;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.state.Placement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Somebody's meetings as their page shows them. The grid of all weeks leaves out the meetings on dates, because one
 * block course would narrow every day of it. They stand in a list, and in the grid of their own week.
 *
 * @param weeks those to choose from, unless all are alike
 * @param shown the one that the grid shows, or null for all
 * @param range the first and the last date of the week shown, or of teaching; empty in a term without dates
 * @param holidays a sentence for each holiday in the week shown
 * @param absent the recurring meetings that the week shown lacks, each with its next date
 */
public record StudentWeek(
        WeekGrid grid,
        List<WeekChoice> weeks,
        @Nullable WeekChoice shown,
        String range,
        List<String> holidays,
        List<DatedLine> absent,
        List<DatedLine> dated) {

    /** The dates on which a group meets at one hour and place. */
    public record DatedLine(String module, int group, String dates, String hours, String place, boolean missed) {
        static DatedLine of(Placement.Lesson lesson, String dates, List<String> missed) {
            return new DatedLine(
                    lesson.module(),
                    lesson.group(),
                    dates,
                    Recurrence.hours(lesson.meeting()),
                    Recurrence.place(lesson.meeting()),
                    missed.contains(lesson.module()));
        }
    }

    /**
     * The lessons must be in the order of their times.
     *
     * @param missed the modules that the student does not attend because of an allowed overlap
     * @param week a {@link WeekChoice#value}, or empty for this week. Any other text gives all weeks, as does an empty
     *     one outside the term
     */
    public static StudentWeek of(
            List<Placement.Lesson> lessons, List<String> missed, String week, Timetable timetable, Words words) {
        return at(Instant.now(), lessons, missed, week, timetable, words);
    }

    static StudentWeek at(
            Instant now,
            List<Placement.Lesson> lessons,
            List<String> missed,
            String week,
            Timetable timetable,
            Words words) {
        LocalDate today = LocalDate.ofInstant(now, WindowLine.zone(timetable.settings()));
        TeachingCalendar calendar = timetable.settings().calendar();
        List<WeekChoice> weeks = WeekChoice.of(
                lessons.stream().map(Placement.Lesson::meeting).toList(), timetable.settings(), today, words);
        WeekChoice shown = weeks.stream()
                .filter(choice ->
                        week.isEmpty() ? choice.current() : choice.value().equals(week))
                .findFirst()
                .orElse(null);
        List<Placement.Lesson> recurring =
                lessons.stream().filter(lesson -> !lesson.meeting().isOnDates()).toList();
        List<Placement.Lesson> inGrid = shown == null
                ? recurring
                : lessons.stream()
                        .filter(lesson -> shown.holds(lesson.meeting(), calendar))
                        .toList();
        List<Placement.Lesson> absent =
                recurring.stream().filter(lesson -> !inGrid.contains(lesson)).toList();
        LocalDate monday = shown == null ? null : shown.monday();
        Optional<WeekDates> dates = (monday == null || calendar == null)
                ? Optional.empty()
                : Optional.of(new WeekDates(monday, today, calendar, words));
        return new StudentWeek(
                WeekGrid.of(inGrid, lessons, missed, dates.orElse(null), timetable, words),
                weeks,
                shown,
                dates.map(WeekDates::range).orElseGet(() -> teaching(calendar, words)),
                dates.map(WeekDates::holidays).orElse(List.of()),
                dates.map(days -> days.next(absent, missed)).orElse(List.of()),
                dated(lessons, missed, timetable, words));
    }

    public @Nullable WeekChoice previous() {
        return beside(-1);
    }

    public @Nullable WeekChoice next() {
        return beside(1);
    }

    /** The week that today is in, if there is one to go to. */
    public @Nullable WeekChoice current() {
        return weeks.stream()
                .filter(choice -> choice.current() && !choice.equals(shown))
                .findFirst()
                .orElse(null);
    }

    private @Nullable WeekChoice beside(int step) {
        int at = shown == null ? -1 : weeks.indexOf(shown) + step;
        return at < 0 || at >= weeks.size() ? null : weeks.get(at);
    }

    private static String teaching(@Nullable TeachingCalendar calendar, Words words) {
        List<LocalDate> mondays = calendar == null ? List.of() : calendar.mondays();
        return mondays.isEmpty()
                ? ""
                : Recurrence.date(mondays.get(0), words) + " – "
                        + Recurrence.date(mondays.get(mondays.size() - 1).plusDays(6), words);
    }

    private static List<DatedLine> dated(
            List<Placement.Lesson> lessons, List<String> missed, Timetable timetable, Words words) {
        Map<String, Map<Integer, List<Placement.Lesson>>> byGroup = lessons.stream()
                .filter(lesson -> lesson.meeting().isOnDates())
                .collect(Collectors.groupingBy(
                        Placement.Lesson::module, TreeMap::new, Collectors.groupingBy(Placement.Lesson::group)));
        return byGroup.values().stream()
                .flatMap(groups -> groups.values().stream())
                .flatMap(own -> Recurrence.joinDates(
                                own.stream().map(Placement.Lesson::meeting).toList())
                        .stream()
                        .map(meeting -> new Placement.Lesson(
                                own.get(0).module(), own.get(0).group(), meeting)))
                .sorted(Comparator.comparing(lesson -> lesson.meeting().dates().get(0)))
                .map(lesson -> DatedLine.of(
                        lesson,
                        Recurrence.of(lesson.meeting(), timetable, words).text(),
                        missed))
                .toList();
    }
}
