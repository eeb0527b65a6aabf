package edu.sectioning.console.students;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.state.Placement;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A student's week. Meetings that share hours, and so take turns by week, stand side by side.
 *
 * @param shortest the minutes of the shortest meeting, whose text must still fit
 */
public record WeekGrid(List<String> hours, int shortest, List<Day> days) {
    private static final int HOUR = 60;
    private static final int COLOURS = 8;

    /** More lanes would be too narrow to read, so such meetings share one block. */
    private static final int MOST_LANES = 3;

    /** A column. It has a date if the grid shows one week of a term with dates. */
    public record Day(String name, @Nullable DayDate date, List<Block> blocks) {
        /** Its share of the grid's width, which is larger where meetings stand side by side. */
        public int width() {
            return 1 + blocks.stream().mapToInt(Block::lanes).max().orElse(1);
        }
    }

    public record DayDate(String text, boolean today, boolean holiday) {}

    /**
     * A rectangle in a column.
     *
     * @param start minutes from the top of the grid
     * @param lane its place, from 0, among the {@code lanes} that divide the day's width at its hours
     */
    public record Block(List<Entry> entries, int start, int minutes, int lane, int lanes) {}

    public record Entry(
            Placement.Lesson lesson,
            @Nullable String title,
            String hours,
            Recurrence recurrence,
            String place,
            boolean missed,
            int colour) {}

    /** The colours follow from the lessons of {@code allWeeks}, so that a course keeps its own from week to week. */
    static WeekGrid of(
            List<Placement.Lesson> lessons,
            List<Placement.Lesson> allWeeks,
            List<String> missed,
            @Nullable WeekDates dates,
            Timetable timetable,
            Words words) {
        List<Meeting> meetings = lessons.stream().map(Placement.Lesson::meeting).toList();
        int first = meetings.stream().mapToInt(Meeting::start).min().orElse(0) / HOUR;
        int last = (meetings.stream().mapToInt(Meeting::end).max().orElse(0) + HOUR - 1) / HOUR;
        int shortest = meetings.stream()
                .mapToInt(meeting -> meeting.end() - meeting.start())
                .min()
                .orElse(HOUR);
        List<String> courses = allWeeks.stream()
                .map(lesson -> courseOf(lesson, timetable))
                .distinct()
                .sorted()
                .toList();
        List<Entry> entries = lessons.stream()
                .map(lesson -> new Entry(
                        lesson,
                        timetable.module(lesson.module()).map(Module::title).orElse(null),
                        Recurrence.hours(lesson.meeting()),
                        Recurrence.of(lesson.meeting(), timetable, words),
                        Recurrence.place(lesson.meeting()),
                        missed.contains(lesson.module()),
                        courses.indexOf(courseOf(lesson, timetable)) % COLOURS))
                .toList();
        List<Day> days = new ArrayList<>();
        for (DayOfWeek day : DayOfWeek.values()) {
            List<Block> blocks = clusters(entries, day).stream()
                    .flatMap(cluster -> blocks(cluster, first * HOUR).stream())
                    .toList();
            if (!blocks.isEmpty() || day.compareTo(DayOfWeek.FRIDAY) <= 0) {
                days.add(new Day(words.day(day), dates == null ? null : dates.of(day), blocks));
            }
        }
        return new WeekGrid(
                IntStream.range(first, last)
                        .mapToObj(hour -> Meeting.clock(hour * HOUR))
                        .toList(),
                shortest,
                days);
    }

    /** The modules of one course share a colour. */
    private static String courseOf(Placement.Lesson lesson, Timetable timetable) {
        return timetable.module(lesson.module()).map(Module::course).orElse(lesson.module());
    }

    /** Splits the day's meetings, which are sorted by time, into runs that overlap in hours. */
    private static List<List<Entry>> clusters(List<Entry> entries, DayOfWeek day) {
        List<List<Entry>> clusters = new ArrayList<>();
        int end = 0;
        for (Entry entry : entries) {
            Meeting meeting = entry.lesson().meeting();
            if (meeting.day() == day) {
                if (meeting.start() >= end) {
                    clusters.add(new ArrayList<>());
                }
                clusters.get(clusters.size() - 1).add(entry);
                end = Math.max(end, meeting.end());
            }
        }
        return clusters;
    }

    /** Each meeting takes the first lane that is free when it starts. */
    private static List<Block> blocks(List<Entry> cluster, int top) {
        int[] busyUntil = new int[cluster.size()];
        List<Integer> lanes = new ArrayList<>();
        for (Entry entry : cluster) {
            int lane = 0;
            while (busyUntil[lane] > entry.lesson().meeting().start()) {
                lane++;
            }
            busyUntil[lane] = entry.lesson().meeting().end();
            lanes.add(lane);
        }
        int width = Set.copyOf(lanes).size();
        return width > MOST_LANES
                ? List.of(block(cluster, top, 0, 1))
                : IntStream.range(0, cluster.size())
                        .mapToObj(i -> block(List.of(cluster.get(i)), top, lanes.get(i), width))
                        .toList();
    }

    private static Block block(List<Entry> entries, int top, int lane, int lanes) {
        int start = entries.get(0).lesson().meeting().start();
        int end = entries.stream()
                .mapToInt(entry -> entry.lesson().meeting().end())
                .max()
                .orElse(start);
        return new Block(entries, start - top, end - start, lane, lanes);
    }
}
