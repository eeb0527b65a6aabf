package edu.sectioning.console.modules;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each form of a module does what it says, and says what it does. Each test has a module of its own. */
@OnStack
class ModuleFormsIT {
    private static final String TERM = """
            {"modules": [
              {"id": "LAB", "capacity": 1, "slots": [
                {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "ODD", "frequency": 2, "capacity": 4, "slots": [
                {"id": "a", "meetings": [{"day": "WED", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "maxGroups": 1, "meetings": [{"day": "THU", "start": "08:00", "end": "10:00"}]}]},
              {"id": "SEM", "groups": 1, "capacity": 1, "slots": [
                {"id": "a", "meetings": [{"day": "MON", "start": "12:00", "end": "14:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "12:00", "end": "14:00"}]}]},
              {"id": "EX", "groups": 1, "slots": [
                {"id": "a", "meetings": [{"day": "MON", "start": "16:00", "end": "18:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "16:00", "end": "18:00"}]},
                {"id": "c", "meetings": [{"day": "WED", "start": "16:00", "end": "18:00"}]}]}],
             "students": [
              {"id": "ada", "modules": ["LAB", "SEM"], "unavailable": [{"day": "FRI"}]},
              {"id": "bo", "modules": ["LAB", "SEM"], "unavailable": [{"day": "FRI"}]},
              {"id": "cy", "modules": ["LAB"]}]}""";

    private static Stack stack;
    private static String term;
    private static Browser office;

    @BeforeAll
    static void publish(Stack started) {
        stack = started;
        term = stack.baseline(TERM);
        office = Browser.ofAdmin(stack);
    }

    @Test
    void anEmptySeatBoxLiftsTheLimitOfThatGroupAlone() {
        open("LAB").type("tbody tr:first-child [name=capacity]", "").click("Group 1", "Set");
        office.sees("Lift the limit on seats in group 1 of LAB?", "1 seat given")
                .click("Make these changes")
                .sees("Nobody is waiting.");

        assertThat(seats(1)).isEmpty();
        assertThat(seats(2)).isEqualTo("1");
    }

    @Test
    void groupsThatShareTheirSeatsAreAllNamed() {
        open("ODD").sees("for groups 1 and 2").type("tbody tr:first-child [name=capacity]", "7");
        office.click("Group 1", "Set")
                .sees("Set the seats in each of the groups 1 and 2 of ODD to 7?", "group 2 go from 4 to 7")
                .click("Make these changes");

        assertThat(seats(1) + seats(2) + seats(3)).isEqualTo("774");
        office.click("Group 2", "Edit").sees("take turns in this slot: Group 1, Group 2");
    }

    @Test
    void aGroupOpensAtTheEnteredTimeAlthoughAFreeOneWouldSeatMore() {
        open("SEM").sees("room for 1 more group").click("Add at a new time").choose("day-0", "Friday");
        office.type("[name=start-0]", "16").type("[name=end-0]", "18").click("Add a group");

        office.sees("Open group 2 of SEM on Fri 16:00–18:00?")
                .click("Make these changes")
                .sees("Group 2 Fri 16:00–18:00", "room for 1 more group");
    }

    @Test
    void aFreeTimeThatIsNoLongerTheBestIsAskedAboutAgain() {
        open("EX").click("Add at a free time").sees("Open group 2 of EX on Tue 16:00–18:00?");
        stack.api().patch("/terms/" + term + "/students/di", """
                {"modules": ["EX"], "unavailable": [{"day": "TUE"}]}""").expect(200);

        office.click("Make these changes").sees("The term has changed since you looked", "on Wed 16:00–18:00?");
        office.click("Make these changes").sees("Group 2 Wed 16:00–18:00");
    }

    @Test
    void aRefusedNumberComesBackToItsBox() {
        open("EX").type("tbody tr:first-child [name=capacity]", "99999999999").click("Group 1", "Set");

        assertThat(office.text("#refused")).contains("Seats", "99999999999");
        assertThat(seats(1)).isEqualTo("99999999999");
    }

    private static Browser open(String module) {
        return office.open("/terms/" + term + "/module?id=" + module);
    }

    private static String seats(int row) {
        return String.valueOf(
                office.find("tbody tr:nth-child(" + row + ") [name=capacity]").getDomProperty("value"));
    }
}
