package edu.sectioning.console.students;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.term.state.Placement;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeekGridTest {
    @Test
    void onlyMeetingsThatShareHoursDivideTheDay() {
        var grid = grid(lesson(8, 12, 1), lesson(8, 10, 2), lesson(10, 12, 2), lesson(12, 13, 1));

        assertThat(grid.hours()).containsExactly("08:00", "09:00", "10:00", "11:00", "12:00");
        assertThat(grid.days().get(0).blocks())
                .extracting(WeekGrid.Block::start, WeekGrid.Block::minutes, WeekGrid.Block::lane, WeekGrid.Block::lanes)
                .containsExactly(tuple(0, 240, 0, 2), tuple(0, 120, 1, 2), tuple(120, 120, 1, 2), tuple(240, 60, 0, 1));
    }

    @Test
    void aSeriesOfSingleWeeksSharesOneBlock() {
        var blocks = grid(lesson(8, 10, 1), lesson(8, 10, 2), lesson(8, 10, 3), lesson(9, 11, 4))
                .days()
                .get(0)
                .blocks();

        assertThat(blocks)
                .extracting(block -> block.entries().size(), WeekGrid.Block::minutes)
                .containsExactly(tuple(4, 180));
    }

    private static WeekGrid grid(Placement.Lesson... lessons) {
        return WeekGrid.of(List.of(lessons), List.of(lessons), List.of(), null, Timetable.EMPTY, Words.ENGLISH);
    }

    private static Placement.Lesson lesson(int from, int to, int week) {
        return new Placement.Lesson(
                "LAB", 1, new Meeting(DayOfWeek.MONDAY, from * 60, to * 60, Weeks.of(List.of(week))));
    }
}
