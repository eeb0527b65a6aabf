package edu.sectioning.console.students;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.term.state.Placement;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Teaching begins on 5 April in Auckland. The week of 19 April is a break, and Monday 12 April a holiday. */
class StudentWeekTest {
    private static final TeachingCalendar CALENDAR = new TeachingCalendar(
            LocalDate.parse("2027-04-05"),
            4,
            ZoneId.of("Pacific/Auckland"),
            List.of(LocalDate.parse("2027-04-19")),
            List.of(LocalDate.parse("2027-04-12")));
    private static final List<Placement.Lesson> LESSONS = List.of(
            new Placement.Lesson("TALK", 1, new Meeting(DayOfWeek.MONDAY, 480, 600, Weeks.EVERY)),
            new Placement.Lesson("LAB", 2, new Meeting(DayOfWeek.TUESDAY, 480, 600, Weeks.ofSubSlot(2, 1, 4))),
            new Placement.Lesson("TRIP", 1, Meeting.onDates(List.of(LocalDate.parse("2027-04-24")), 540, 1020)));

    @Test
    void thePageOpensOnThisWeekWithItsDates() {
        var week = week("2027-04-06T00:00:00Z", "");

        assertThat(week.shown().label()).isEqualTo("Teaching week 1 · this week");
        assertThat(week.range()).isEqualTo("Mon 5 Apr 2027 – Sun 11 Apr 2027");
        assertThat(week.grid().days().get(1).date()).isEqualTo(new WeekGrid.DayDate("6 Apr", true, false));
        assertThat(modules(week)).containsExactly("TALK", "LAB");
        assertThat(week.previous()).isNull();
    }

    @Test
    void theWeekTurnsAtMidnightInTheTermsZone() {
        assertThat(week("2027-04-11T11:59:00Z", "").shown().value()).isEqualTo("1");
        assertThat(week("2027-04-11T12:00:00Z", "").shown().value()).isEqualTo("2");
    }

    @Test
    void whatAWeekLacksIsListedWithItsNextDateBeyondHolidaysAndBreaks() {
        var week = week("2027-04-13T00:00:00Z", "");

        assertThat(modules(week)).isEmpty();
        assertThat(week.holidays()).containsExactly("Mon 12 Apr 2027 is a holiday, so nothing takes place on it.");
        assertThat(week.absent())
                .extracting(line -> line.module() + " " + line.dates())
                .containsExactly("TALK next on Mon 26 Apr 2027", "LAB next on Tue 27 Apr 2027");
    }

    @Test
    void aWeekWithoutTeachingHasOnlyMeetingsOnDates() {
        var week = week("2027-04-20T00:00:00Z", "");

        assertThat(week.shown().name()).isEqualTo("No teaching");
        assertThat(modules(week)).containsExactly("TRIP");
        assertThat(week.weeks()).extracting(WeekChoice::value).containsExactly("1", "2", "2027-04-19", "3", "4");
    }

    @Test
    void allWeeksShowOnRequestAndOutsideTheTerm() {
        var asked = week("2027-04-13T00:00:00Z", "all");
        assertThat(asked.shown()).isNull();
        assertThat(asked.current().value()).isEqualTo("2");

        var early = week("2027-03-01T00:00:00Z", "");
        assertThat(modules(early)).containsExactly("TALK", "LAB");
        assertThat(early.range()).isEqualTo("Mon 5 Apr 2027 – Sun 9 May 2027");
        assertThat(early.current()).isNull();
    }

    private static StudentWeek week(String now, String asked) {
        var timetable = new Timetable(new Settings(null, 0, false, CALENDAR), List.of(), List.of());
        return StudentWeek.at(Instant.parse(now), LESSONS, List.of(), asked, timetable, Words.ENGLISH);
    }

    private static List<String> modules(StudentWeek week) {
        return week.grid().days().stream()
                .flatMap(day -> day.blocks().stream())
                .map(block -> block.entries().get(0).lesson().module())
                .toList();
    }
}
