package edu.sectioning.console.text;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.timetable.Weeks;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecurrenceTest {
    @Test
    void everyWeekNeedsNoWords() {
        assertThat(rhythm(Weeks.EVERY)).isEqualTo(new Recurrence("", List.of()));
    }

    @Test
    void listedWeeksThatFormARhythmAreToldAsOne() {
        assertThat(rhythm(Weeks.of(List.of(2, 4, 6, 8))))
                .isEqualTo(new Recurrence("every 2 weeks from week 2", List.of(false, true, false, true)));
        assertThat(rhythm(Weeks.of(List.of(3, 7))))
                .isEqualTo(new Recurrence("every 4 weeks from week 3", List.of(false, false, true, false)));
    }

    @Test
    void otherWeeksAreListedInRanges() {
        assertThat(rhythm(Weeks.of(List.of(1, 2, 3, 5, 7, 8))).text()).isEqualTo("weeks 1–3, 5, 7–8");
        assertThat(rhythm(Weeks.of(List.of(2, 4, 6))))
                .isEqualTo(new Recurrence("weeks 2, 4, 6", List.of(false, true, false, true)));
        assertThat(rhythm(Weeks.of(List.of(6))).text()).isEqualTo("week 6");
    }

    @Test
    void aCycleMarksNoWeekWithoutAMeeting() {
        assertThat(rhythm(Weeks.of(List.of(3, 5, 7)))).isEqualTo(new Recurrence("weeks 3, 5, 7", List.of()));
        assertThat(rhythm(Weeks.of(List.of(2, 6, 8))).cycle()).isEmpty();
    }

    @Test
    void aBlockCourseIsToldByItsDatesInOneLine() {
        var dates =
                Stream.of(15, 16, 17, 22).map(day -> LocalDate.of(2027, 2, day)).toList();
        var byWeekday = Meeting.onDates(dates, 9 * 60, 17 * 60).in(null);

        assertThat(Recurrence.describe(byWeekday, Timetable.EMPTY, Words.ENGLISH))
                .containsExactly("Mon 15 Feb 2027 – Wed 17 Feb 2027, Mon 22 Feb 2027 · 09:00–17:00");
        assertThat(Recurrence.describe(byWeekday, Timetable.EMPTY, Words.GERMAN))
                .containsExactly("Mo 15.02.2027 – Mi 17.02.2027, Mo 22.02.2027 · 09:00–17:00");
    }

    private static Recurrence rhythm(Weeks weeks) {
        return Recurrence.of(weeks, 8, Words.ENGLISH);
    }
}
