package edu.sectioning.console.text;

import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Runs;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.timetable.Weeks;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * In which weeks or on which dates a meeting falls.
 *
 * @param text empty for every week
 * @param cycle for a fortnightly or slower meeting, whether it meets in each week of a cycle
 */
public record Recurrence(String text, List<Boolean> cycle) {
    private static final Recurrence WEEKLY = new Recurrence("", List.of());

    public static Recurrence of(Meeting meeting, Timetable timetable, Words words) {
        return meeting.isOnDates()
                ? new Recurrence(dates(meeting.dates(), words), List.of())
                : of(meeting.weeks(), timetable.settings().weeks(), words);
    }

    static Recurrence of(Weeks weeks, int termWeeks, Words words) {
        Weeks held = weeks.and(Weeks.ofSubSlot(1, 1, termWeeks));
        for (int frequency = 1; frequency <= Limits.FREQUENCY; frequency++) {
            for (int first = 1; first <= frequency; first++) {
                if (held.equals(Weeks.ofSubSlot(frequency, first, termWeeks))) {
                    return frequency == 1
                            ? WEEKLY
                            : new Recurrence(words.say("everyWeeks", frequency, first), cycle(frequency, first));
                }
            }
        }
        List<Integer> listed = held.list();
        return new Recurrence(words.say("inWeeks", listed.size(), Runs.ofNumbers(listed, "–")), cycleOf(listed));
    }

    /**
     * Returns a text for each meeting, such as {@code Mon 08:00–12:00 · every 4 weeks from week 2} or {@code Mon 15 Feb
     * 2027 – Wed 17 Feb 2027 · 09:00–17:00}.
     */
    public static List<String> describe(List<Meeting> meetings, Timetable timetable, Words words) {
        return joinDates(meetings).stream()
                .map(meeting -> describe(meeting, timetable, words))
                .toList();
    }

    /** The same for the meetings of a sub-slot, each followed by its own room and site. */
    public static List<String> withPlaces(SubSlot subSlot, Words words) {
        return joinDates(subSlot.meetings()).stream()
                .map(meeting -> parts(describe(meeting, subSlot.timetable(), words), place(meeting)))
                .toList();
    }

    public static String describe(Meeting meeting, Timetable timetable, Words words) {
        String text = of(meeting, timetable, words).text();
        return meeting.isOnDates()
                ? parts(text, hours(meeting))
                : parts(words.shortDay(meeting.day()) + " " + hours(meeting), text);
    }

    /**
     * A timetable splits a meeting on dates by weekday. This joins the parts again, and puts them after the meetings
     * that recur, in the order of their dates.
     */
    public static List<Meeting> joinDates(List<Meeting> meetings) {
        record Session(int start, int end, Resources resources) {}
        Map<Session, List<LocalDate>> dates = new LinkedHashMap<>();
        meetings.stream()
                .filter(Meeting::isOnDates)
                .forEach(meeting -> dates.computeIfAbsent(
                                new Session(meeting.start(), meeting.end(), meeting.resources()),
                                key -> new ArrayList<>())
                        .addAll(meeting.dates()));
        Stream<Meeting> dated = dates.entrySet().stream()
                .map(entry -> Meeting.onDates(
                                entry.getValue(),
                                entry.getKey().start(),
                                entry.getKey().end())
                        .with(entry.getKey().resources()))
                .sorted(Comparator.comparing(
                                (Meeting meeting) -> meeting.dates().get(0))
                        .thenComparingInt(Meeting::start));
        return Stream.concat(meetings.stream().filter(meeting -> !meeting.isOnDates()), dated)
                .toList();
    }

    /** Such as {@code B 120, North}, or empty if the meeting has neither room nor site. */
    public static String place(Meeting meeting) {
        return Stream.of(meeting.resources().room(), meeting.resources().site())
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    public static String day(DayOfWeek day, Words words) {
        return words.shortDay(day);
    }

    public static String date(LocalDate date, Words words) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(words.say("datePattern"), Locale.forLanguageTag(words.language()));
        return words.shortDay(date.getDayOfWeek()) + " " + format.format(date);
    }

    private static String dates(List<LocalDate> dates, Words words) {
        return Runs.of(
                dates,
                day -> day.plusDays(1),
                day -> date(day, words),
                (first, last) -> date(first, words) + " – " + date(last, words));
    }

    private static String parts(String first, String second) {
        return second.isEmpty() ? first : first + " · " + second;
    }

    public static String hours(Meeting meeting) {
        return Meeting.clock(meeting.start()) + "–" + Meeting.clock(meeting.end());
    }

    /** A list may leave out later weeks of its cycle. The first are shown by number, so it must have those. */
    private static List<Boolean> cycleOf(List<Integer> weeks) {
        for (int frequency = Limits.FREQUENCY; frequency > 1 && weeks.size() > 2; frequency--) {
            int step = frequency;
            if (weeks.stream().allMatch(week -> (week - weeks.get(0)) % step == 0)) {
                List<Boolean> cycle = cycle(step, weeks.get(0));
                boolean holds = IntStream.rangeClosed(1, cycle.size())
                        .allMatch(week -> cycle.get(week - 1) == weeks.contains(week));
                return holds ? cycle : List.of();
            }
        }
        return List.of();
    }

    private static List<Boolean> cycle(int frequency, int first) {
        return IntStream.rangeClosed(1, frequency == 2 ? 4 : frequency)
                .mapToObj(week -> (week - first) % frequency == 0)
                .toList();
    }
}
