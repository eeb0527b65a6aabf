package edu.sectioning.web.students;

import edu.sectioning.live.Placement;
import edu.sectioning.model.Meeting;
import edu.sectioning.model.Module;
import edu.sectioning.model.Timetable;
import edu.sectioning.web.frame.Rhythm;
import edu.sectioning.web.frame.Words;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A student's week. Meetings that share hours, and so take turns by week, stand side by side. */
public record WeekGrid(List<String> hours, List<Day> days) {
    private static final int HOUR = 60;
    private static final int COLOURS = 8;

    /** One column. */
    public record Day(String name, List<Block> blocks) {}

    /**
     * One meeting.
     *
     * @param start minutes from the top of the grid
     * @param lane its place, from 0, among the {@code lanes} that divide the day's width at its hours
     */
    public record Block(
            Placement.Lesson lesson,
            @Nullable String title,
            String hours,
            Rhythm rhythm,
            int colour,
            int start,
            int minutes,
            int lane,
            int lanes) {}

    static WeekGrid of(List<Placement.Lesson> lessons, Timetable timetable, Words words) {
        int first = lessons.stream()
                .mapToInt(lesson -> lesson.meeting().start() / HOUR)
                .min()
                .orElse(0);
        int last = lessons.stream()
                .mapToInt(lesson -> (lesson.meeting().end() + HOUR - 1) / HOUR)
                .max()
                .orElse(0);
        List<String> modules = lessons.stream()
                .map(lesson -> courseOf(lesson, timetable))
                .distinct()
                .sorted()
                .toList();
        List<Day> days = new ArrayList<>();
        for (DayOfWeek day : DayOfWeek.values()) {
            List<Block> blocks = new ArrayList<>();
            for (List<Placement.Lesson> cluster : clusters(lessons, day)) {
                List<Integer> lanes = lanes(cluster);
                int width = Set.copyOf(lanes).size();
                for (int i = 0; i < cluster.size(); i++) {
                    Placement.Lesson lesson = cluster.get(i);
                    Meeting meeting = lesson.meeting();
                    blocks.add(new Block(
                            lesson,
                            timetable.module(lesson.module()).map(Module::title).orElse(null),
                            Rhythm.hours(meeting),
                            Rhythm.of(meeting.weeks(), timetable.settings().weeks(), words),
                            modules.indexOf(courseOf(lesson, timetable)) % COLOURS,
                            meeting.start() - first * HOUR,
                            meeting.end() - meeting.start(),
                            lanes.get(i),
                            width));
                }
            }
            if (!blocks.isEmpty() || day.compareTo(DayOfWeek.FRIDAY) <= 0) {
                days.add(new Day(words.day(day), blocks));
            }
        }
        return new WeekGrid(
                IntStream.range(first, last)
                        .mapToObj(hour -> Meeting.clock(hour * HOUR))
                        .toList(),
                days);
    }

    /** The modules of one course share a colour. */
    private static String courseOf(Placement.Lesson lesson, Timetable timetable) {
        return timetable.module(lesson.module()).map(Module::course).orElse(lesson.module());
    }

    /** The day's lessons in runs that overlap in hours, each in the order of time. */
    private static List<List<Placement.Lesson>> clusters(List<Placement.Lesson> lessons, DayOfWeek day) {
        List<List<Placement.Lesson>> clusters = new ArrayList<>();
        int end = 0;
        for (Placement.Lesson lesson : lessons) {
            if (lesson.meeting().day() == day) {
                if (lesson.meeting().start() >= end) {
                    clusters.add(new ArrayList<>());
                }
                clusters.get(clusters.size() - 1).add(lesson);
                end = Math.max(end, lesson.meeting().end());
            }
        }
        return clusters;
    }

    /** Each takes the first lane that is free when it starts. */
    private static List<Integer> lanes(List<Placement.Lesson> cluster) {
        int[] busyUntil = new int[cluster.size()];
        List<Integer> lanes = new ArrayList<>();
        for (Placement.Lesson lesson : cluster) {
            int lane = 0;
            while (busyUntil[lane] > lesson.meeting().start()) {
                lane++;
            }
            busyUntil[lane] = lesson.meeting().end();
            lanes.add(lane);
        }
        return lanes;
    }
}
