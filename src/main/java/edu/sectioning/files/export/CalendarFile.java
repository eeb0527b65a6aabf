package edu.sectioning.files.export;

import edu.sectioning.live.Placement;
import edu.sectioning.live.Refusal;
import edu.sectioning.live.Schedule;
import edu.sectioning.model.Meeting;
import edu.sectioning.model.Module;
import edu.sectioning.model.Sha256;
import edu.sectioning.model.TeachingCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A calendar with an event for each date of each meeting. Without a zone, its times are those of the wall clock. */
public final class CalendarFile {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private record Occurrence(Placement.Lesson lesson, LocalDate date) {}

    private final String term;
    private final Schedule schedule;
    private final String owner;
    private final long sequence;
    private final TeachingCalendar calendar;
    private final List<LocalDate> mondays;
    private final ContentLines lines = new ContentLines();
    private final String now = LOCAL.format(LocalDateTime.now(ZoneOffset.UTC)) + "Z";

    /**
     * @param owner whose calendar it is, which sets its events apart from those of other calendars
     * @param version the last that changed the owner's groups
     */
    public CalendarFile(String term, Schedule schedule, String owner, long version) {
        TeachingCalendar dates = schedule.timetable().settings().calendar();
        if (dates == null || dates.firstMonday() == null) {
            throw new Refusal(
                    "calendar",
                    "The term " + term + " has no dates. Set its calendar, with firstMonday, weeks and zone.");
        }
        this.term = term;
        this.schedule = schedule;
        this.owner = owner;
        this.sequence = Math.min(Integer.MAX_VALUE, Math.max(version, schedule.changedAt()));
        this.calendar = dates;
        this.mondays = TeachingDates.mondays(dates);
    }

    /** {@code suffix} follows the term's name in the calendar's own. */
    public byte[] of(String suffix, List<Placement.Lesson> lessons) {
        lines.add("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//sectioning//timetable//EN", "CALSCALE:GREGORIAN");
        lines.addText(
                "X-WR-CALNAME",
                Objects.requireNonNullElse(schedule.timetable().settings().name(), term) + suffix);
        // It also gives a calendar without events the one component that the standard asks for.
        timeZone(namedZone().orElse(ZoneId.of("UTC")));
        lessons.stream()
                .collect(Collectors.groupingBy(Placement.Lesson::module, TreeMap::new, Collectors.toList()))
                .forEach(this::events);
        lines.add("END:VCALENDAR");
        return lines.bytes();
    }

    /** A UID stands for a module's n-th meeting, whichever group holds it. Holidays count, so that none shifts it. */
    private void events(String module, List<Placement.Lesson> lessons) {
        List<Occurrence> occurrences = new ArrayList<>();
        for (Placement.Lesson lesson : lessons) {
            lesson.meeting().weeks().list().stream()
                    .filter(week -> week <= mondays.size())
                    .forEach(week -> occurrences.add(new Occurrence(
                            lesson, mondays.get(week - 1).with(lesson.meeting().day()))));
        }
        occurrences.sort(Comparator.comparing(Occurrence::date)
                .thenComparing(occurrence -> occurrence.lesson.meeting(), Meeting.BY_TIME));
        String series = Sha256.hex(String.join("\n", term, owner, module)).substring(0, 32);
        for (int at = 0; at < occurrences.size(); at++) {
            if (!calendar.holidays().contains(occurrences.get(at).date)) {
                event(series + "-" + (at + 1) + "@sectioning", occurrences.get(at).lesson, occurrences.get(at).date);
            }
        }
    }

    private void event(String uid, Placement.Lesson lesson, LocalDate date) {
        lines.add(
                "BEGIN:VEVENT",
                "UID:" + uid,
                "DTSTAMP:" + now,
                "SEQUENCE:" + sequence,
                "DTSTART" + time(date, lesson.meeting().start()),
                "DTEND" + time(date, lesson.meeting().end()));
        String title = schedule.timetable()
                .module(lesson.module())
                .map(Module::title)
                .map(text -> ": " + text)
                .orElse("");
        lines.addText("SUMMARY", lesson.module() + " group " + lesson.group() + title);
        lines.addText("LOCATION", lesson.room());
        lines.addText(
                "DESCRIPTION",
                schedule.groups()
                        .find(lesson.module(), lesson.group())
                        .map(group -> group.subSlot().slot().teacher())
                        .orElse(null));
        lines.add("END:VEVENT");
    }

    private String time(LocalDate date, int minutes) {
        LocalDateTime local = date.atStartOfDay().plusMinutes(minutes);
        ZoneId zone = calendar.zone();
        if (zone == null) {
            return ":" + LOCAL.format(local);
        }
        return namedZone().isPresent()
                ? ";TZID=" + zone + ":" + LOCAL.format(local)
                : ":" + LOCAL.format(local.atZone(zone).withZoneSameInstant(ZoneOffset.UTC)) + "Z";
    }

    /** A bare offset has no name that calendar programs know, and is written as UTC. */
    private Optional<ZoneId> namedZone() {
        return Optional.ofNullable(calendar.zone())
                .filter(zone -> zone.getId().contains("/") || !zone.getRules().isFixedOffset());
    }

    /** The offset a year before the term, and each change until a year after it. */
    private void timeZone(ZoneId zone) {
        ZoneRules rules = zone.getRules();
        ZonedDateTime first = mondays.get(0).minusYears(1).atStartOfDay(zone);
        Instant last =
                mondays.get(mondays.size() - 1).plusYears(1).atStartOfDay(zone).toInstant();
        lines.add("BEGIN:VTIMEZONE", "TZID:" + zone);
        observance(
                rules.isDaylightSavings(first.toInstant()),
                first.toLocalDateTime(),
                first.getOffset(),
                first.getOffset());
        for (ZoneOffsetTransition change = rules.nextTransition(first.toInstant());
                change != null && change.getInstant().isBefore(last);
                change = rules.nextTransition(change.getInstant())) {
            observance(
                    rules.isDaylightSavings(change.getInstant()),
                    change.getDateTimeBefore(),
                    change.getOffsetBefore(),
                    change.getOffsetAfter());
        }
        lines.add("END:VTIMEZONE");
    }

    private void observance(boolean summer, LocalDateTime onset, ZoneOffset from, ZoneOffset to) {
        String kind = summer ? "DAYLIGHT" : "STANDARD";
        DateTimeFormatter offset = DateTimeFormatter.ofPattern("xxxx", Locale.ROOT);
        lines.add(
                "BEGIN:" + kind,
                "DTSTART:" + LOCAL.format(onset),
                "TZOFFSETFROM:" + offset.format(from),
                "TZOFFSETTO:" + offset.format(to),
                "END:" + kind);
    }
}
