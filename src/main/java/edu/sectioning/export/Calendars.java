package edu.sectioning.export;

import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.export.CalendarFile.Series;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.teachers.Teachers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The calendars of a student, a group and a teacher. None is refused: without groups or dates it is empty, so that a
 * program that subscribes to it drops what no longer takes place.
 */
public final class Calendars {
    /** The lines that may differ between two files with the same events. */
    private static final Pattern STAMPS = Pattern.compile("\r\n(?:DTSTAMP|SEQUENCE):\\w+");

    private Calendars() {}

    /** A student has one group in a module, so the module is the series, and its UIDs survive a change of group. */
    public static Download ofStudent(Schedule schedule, Placement placement) {
        Placement.Content content = placement.content();
        List<Series> series = content.timetable().stream()
                .collect(Collectors.groupingBy(Placement.Lesson::module, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(module -> new Series(
                        module.getKey(),
                        module.getValue(),
                        content.overlapping().contains(module.getKey())))
                .toList();
        var calendar =
                new CalendarFile(placement.term(), schedule, "student/" + placement.student(), placement.version());
        return file(placement.term() + "-" + placement.student(), calendar.of("", series));
    }

    /** A teacher may have several groups in a module, so each group is a series. */
    public static Download ofTeacher(String term, Schedule schedule, String teacher) {
        List<Series> series = schedule.groups().taughtBy(teacher).stream()
                .map(group ->
                        new Series(group.module() + "\n" + group.number(), Teachers.lessons(group, teacher), false))
                .toList();
        var calendar = new CalendarFile(term, schedule, "teacher/" + teacher, schedule.publishedAt());
        return file(term + "-" + teacher, calendar.of(": " + teacher, series));
    }

    static Download ofGroup(String term, Schedule schedule, Group group) {
        var calendar = new CalendarFile(term, schedule, "group/" + group.number(), schedule.publishedAt());
        String label =
                group.label().in(schedule.timetable().settings().language().locale());
        return file(
                term + "-" + group.module() + "-group-" + group.number(),
                calendar.of(": " + label, List.of(new Series(group.module(), lessons(group), false))));
    }

    /** A digest of what the calendar says. It is the same at any time and on any instance, until a meeting changes. */
    public static String digest(Download calendar) {
        return Sha256.hex(STAMPS.matcher(new String(calendar.content(), StandardCharsets.UTF_8))
                .replaceAll(""));
    }

    private static List<Placement.Lesson> lessons(Group group) {
        return group.subSlot().meetings().stream()
                .map(meeting -> new Placement.Lesson(group.module(), group.number(), meeting))
                .toList();
    }

    private static Download file(String name, byte[] content) {
        return new Download(name + ".ics", Download.CALENDAR, content);
    }
}
