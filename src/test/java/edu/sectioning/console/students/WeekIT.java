package edu.sectioning.console.students;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

@OnStack
class WeekIT {
    private static final String ROOM = "MainBuilding_NorthWing_GroundFloor_SeminarRoom_0815_BehindTheCanteen";
    private static final String TERM = """
            {"calendar": {"firstMonday": "%s", "weeks": 8, "zone": "%s"},
             "modules": [
              {"id": "ODD", "frequency": 2, "slots": [{"id": "a", "subSlots": [1], "room": "%s",
                "meetings": [{"day": "TUE", "start": "10:00", "end": "10:45"}]}]},
              {"id": "EVEN", "frequency": 2, "slots": [{"id": "a", "subSlots": [2], "room": "Chemistry 12",
                "meetings": [{"day": "TUE", "start": "10:00", "end": "10:45"}]}]}],
             "students": [{"id": "ada", "modules": ["ODD", "EVEN"]}]}""";

    /** Whether each text of a block, and of the table of groups, lies within its box. */
    private static final String NOTHING_IS_CUT_OFF = """
            return [...document.querySelectorAll('.week li, .week li > div, #seats .scroll')]
                .every(box => box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth <= box.clientWidth + 1)""";

    @Test
    void aStudentCanTellWhichLabIsThisTuesday(Stack stack) {
        // It is about noon in the term's zone, so the week cannot turn during the test.
        var zone = ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour());
        var region = "Etc/GMT%+d".formatted(-zone.getTotalSeconds() / 3600);
        var first = LocalDate.now(zone).with(DayOfWeek.MONDAY).minusWeeks(1);
        var term = stack.baseline(TERM.formatted(first, region, ROOM));
        var page = "/terms/" + term + "/student?id=ada";

        var reader = Browser.ofAdmin(stack).open(page).sees("Teaching week 2 this week");
        assertThat(reader.text(".week"))
                .contains("Tuesday " + first.plusDays(8).getDayOfMonth() + " ", "EVEN")
                .doesNotContain("ODD");
        assertThat(reader.text("#absent"))
                .contains("ODD next on Tue " + first.plusDays(15).getDayOfMonth() + " ");
        reader.isSound();

        reader.find("option[value='3']").click();
        reader.until(() -> assertThat(reader.driver().getCurrentUrl()).contains("week=3"));
        reader.click("Modules").driver().navigate().back();
        reader.until(() -> assertThat(reader.text(".week")).contains("ODD").doesNotContain("EVEN"));
        assertThat(reader.find("[name=week]").getDomProperty("value")).isEqualTo("3");

        reader.choose("week", "All weeks")
                .until(() -> assertThat(reader.text(".week")).contains("Group 1 · " + ROOM, "Group 1 · Chemistry 12"));
        for (var media : new String[] {"print", "screen"}) {
            reader.emulate(media);
            var one = reader.all(".week li").get(0).getRect();
            var other = reader.all(".week li").get(1).getRect();
            assertThat(other.y).isEqualTo(one.y);
            assertThat(other.x).as("side by side").isGreaterThanOrEqualTo(one.x + one.width - 1);
            assertThat(reader.driver().executeScript(NOTHING_IS_CUT_OFF))
                    .as(media)
                    .isEqualTo(true);
        }
        reader.onAPhone().isSound();
        assertThat(reader.driver().executeScript(NOTHING_IS_CUT_OFF)).isEqualTo(true);
    }
}
