package edu.sectioning.export;

import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.domain.timetable.TimetableWord;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A calendar with an event for each date of each meeting. Its times are in UTC, which every calendar program reads
 * alike. In a term without a zone they are those of the wall clock.
 */
final class CalendarFile {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Instant SEQUENCE_EPOCH = Instant.parse("2020-01-01T00:00:00Z");

    private static final String REFRESH = "PT1H";

    /** Lessons whose events are numbered together. The key sets their UIDs apart from those of the owner's other series. */
    record Series(String key, List<Placement.Lesson> lessons, boolean missed) {}

    private record Occurrence(Placement.Lesson lesson, LocalDate date) {}

    private final String term;
    private final Schedule schedule;
    private final String owner;
    private final long sequence;
    private final Locale locale;
    private final ContentLines lines = new ContentLines();
    private final Instant now = Instant.now();
    private boolean hasEvents;

    /**
     * @param owner whose calendar it is, which sets its events apart from those of other calendars
     * @param version the last that changed the owner's groups
     */
    CalendarFile(String term, Schedule schedule, String owner, long version) {
        this.term = term;
        this.schedule = schedule;
        this.owner = owner;
        this.sequence = sequence(Math.max(version, schedule.changedAt()), now);
        this.locale = schedule.timetable().settings().language().locale();
    }

    /** The term's calendar, or null if its weeks have no dates. */
    static @Nullable TeachingCalendar dated(Schedule schedule) {
        TeachingCalendar calendar = schedule.timetable().settings().calendar();
        return calendar == null || calendar.firstMonday() == null ? null : calendar;
    }

    /**
     * A SEQUENCE has 31 bits, and a restore lifts versions far past them. The seconds since 2020 then take the version's
     * place: they are above any version that was reached by counting, keep rising through later restores, and fit until
     * 2088.
     */
    private static long sequence(long version, Instant now) {
        return Math.min(version, Duration.between(SEQUENCE_EPOCH, now).toSeconds());
    }

    /** {@code suffix} follows the term's name in the calendar's own. In a term without dates it has no events. */
    byte[] of(String suffix, List<Series> all) {
        lines.add("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//sectioning//timetable//EN", "CALSCALE:GREGORIAN");
        lines.addText(
                "X-WR-CALNAME",
                Objects.requireNonNullElse(schedule.timetable().settings().name(), term) + suffix);
        // The first is RFC 7986's, and the second is the one that Outlook reads.
        lines.add("REFRESH-INTERVAL;VALUE=DURATION:" + REFRESH, "X-PUBLISHED-TTL:" + REFRESH);
        TeachingCalendar calendar = dated(schedule);
        if (calendar != null) {
            all.forEach(series -> events(series, calendar));
        }
        if (!hasEvents) {
            // The standard asks for at least one component.
            lines.add("BEGIN:VTIMEZONE", "TZID:UTC", "BEGIN:STANDARD", "DTSTART:19700101T000000");
            lines.add("TZOFFSETFROM:+0000", "TZOFFSETTO:+0000", "END:STANDARD", "END:VTIMEZONE");
        }
        lines.add("END:VCALENDAR");
        return lines.bytes();
    }

    /** A UID stands for a series' n-th meeting, whichever group holds it. Holidays count, so that none shifts it. */
    private void events(Series series, TeachingCalendar calendar) {
        List<Occurrence> occurrences = new ArrayList<>();
        for (Placement.Lesson lesson : series.lessons) {
            calendar.datesOf(lesson.meeting()).forEach(date -> occurrences.add(new Occurrence(lesson, date)));
        }
        occurrences.sort(Comparator.comparing(Occurrence::date)
                .thenComparing(occurrence -> occurrence.lesson.meeting(), Meeting.BY_TIME));
        String stem = Sha256.hex(String.join("\n", term, owner, series.key)).substring(0, 32);
        for (int at = 0; at < occurrences.size(); at++) {
            Occurrence occurrence = occurrences.get(at);
            if (!calendar.holidays().contains(occurrence.date)) {
                event(stem + "-" + (at + 1) + "@sectioning", occurrence, calendar.zone(), series.missed);
            }
        }
    }

    private void event(String uid, Occurrence occurrence, @Nullable ZoneId zone, boolean missed) {
        Placement.Lesson lesson = occurrence.lesson;
        hasEvents = true;
        lines.add("BEGIN:VEVENT", "UID:" + uid, "DTSTAMP:" + UTC.format(now), "SEQUENCE:" + sequence);
        times(occurrence.date, lesson.meeting(), zone);
        String title = schedule.timetable()
                .module(lesson.module())
                .map(Module::title)
                .map(text -> ": " + text)
                .orElse("");
        String summary =
                TimetableWord.GROUP.with(lesson.module(), lesson.group()).in(locale) + title;
        lines.addText("SUMMARY", missed ? SheetWord.MAY_BE_MISSED.in(locale, summary) : summary);
        if (missed) {
            lines.add("TRANSP:TRANSPARENT");
        }
        lines.addText("LOCATION", location(lesson.meeting().resources()));
        lines.addText("DESCRIPTION", lesson.meeting().resources().teacher());
        lines.add("END:VEVENT");
    }

    private static @Nullable String location(Resources resources) {
        List<String> parts = Stream.of(resources.room(), resources.site())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return parts.isEmpty() ? null : String.join(", ", parts);
    }

    private void times(LocalDate date, Meeting meeting, @Nullable ZoneId zone) {
        LocalDateTime start = date.atStartOfDay().plusMinutes(meeting.start());
        LocalDateTime end = date.atStartOfDay().plusMinutes(meeting.end());
        if (zone == null) {
            lines.add("DTSTART:" + LOCAL.format(start), "DTEND:" + LOCAL.format(end));
            return;
        }
        ZonedDateTime from = start.atZone(zone);
        ZonedDateTime to = end.atZone(zone);
        // A start within the hour that summer time skips moves an hour on, and may pass the end.
        if (!to.isAfter(from)) {
            to = from.plusMinutes(meeting.end() - meeting.start());
        }
        lines.add("DTSTART:" + UTC.format(from), "DTEND:" + UTC.format(to));
    }
}
