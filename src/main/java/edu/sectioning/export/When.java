package edu.sectioning.export;

import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Runs;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.TimetableWord;
import edu.sectioning.domain.timetable.Weeks;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A group's times in words. */
public final class When {
    private final Locale locale;
    private final int termWeeks;
    private final SubSlot subSlot;

    When(Group group, Locale locale) {
        this.locale = locale;
        this.subSlot = group.subSlot();
        this.termWeeks = subSlot.timetable().settings().weeks();
    }

    /** Such as {@code MON 08:00-12:00 (weeks 1, 5, 9, 13)}. Weeks are left out where it meets in all of them. */
    String times() {
        return subSlot.times().held().stream().map(this::of).collect(Collectors.joining(", "));
    }

    /** The group's room, teacher or site. Where its meetings differ in it, each is given with its times. */
    @Nullable
    String resource(Function<Resources, @Nullable String> field) {
        if (subSlot.meetings().isEmpty()) {
            return field.apply(subSlot.slot().resources());
        }
        if (subSlot.meetings().stream()
                        .map(meeting -> field.apply(meeting.resources()))
                        .distinct()
                        .count()
                == 1) {
            return field.apply(subSlot.meetings().get(0).resources());
        }
        return subSlot.meetings().stream()
                .filter(meeting -> field.apply(meeting.resources()) != null)
                .map(meeting -> of(meeting) + ": " + field.apply(meeting.resources()))
                .collect(Collectors.joining("; "));
    }

    private String of(Meeting meeting) {
        return of(meeting, termWeeks, locale);
    }

    /** One meeting, such as {@code Mo 08:00-12:00 (Wochen 1-7)}. */
    public static String of(Meeting meeting, int termWeeks, Locale locale) {
        String hours = TimetableWord.valueOf(meeting.day().name())
                .with(Meeting.clock(meeting.start()), Meeting.clock(meeting.end()))
                .in(locale);
        String days = meeting.isOnDates()
                ? dates(meeting, locale)
                : weeks(meeting.weeks().list(), termWeeks, locale);
        return days.isEmpty() ? hours : hours + " (" + days + ")";
    }

    private static String dates(Meeting meeting, Locale locale) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(SheetWord.DATE_PATTERN.in(locale), locale);
        return meeting.dates().stream().map(format::format).collect(Collectors.joining(", "));
    }

    private static String weeks(List<Integer> weeks, int termWeeks, Locale locale) {
        if (weeks.size() == termWeeks) {
            return "";
        }
        for (int frequency = 2; frequency <= Limits.FREQUENCY; frequency++) {
            if (weeks.size() > Limits.FREQUENCY
                    && weeks.get(0) <= frequency
                    && weeks.equals(
                            Weeks.ofSubSlot(frequency, weeks.get(0), termWeeks).list())) {
                return SheetWord.WEEKS.in(
                        locale, weeks.get(0) + ", " + weeks.get(1) + ", ..., " + weeks.get(weeks.size() - 1));
            }
        }
        return (weeks.size() == 1 ? SheetWord.WEEK : SheetWord.WEEKS).in(locale, Runs.ofNumbers(weeks, "-"));
    }
}
