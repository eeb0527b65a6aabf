package edu.sectioning.console.selfservice;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@OnStack
class SelfServiceIT {

    private static final String TERM =
            """
            {"selfService": {"wishes": %1$s, "changes": %1$s},
             "modules": [
              {"id": "LEC", "slots": [{"id": "a", "meetings": [{"day": "WED", "start": "08:00", "end": "10:00"}]}]},
              {"id": "LAB", "capacity": 1, "slots": [
                {"id": "mon", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "tue", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]},
                {"id": "wed", "meetings": [{"day": "WED", "start": "09:00", "end": "11:00"}]}]}],
             "students": [
              {"id": "adelheid", "modules": ["LEC", "LAB"], "avoids": [{"day": "FRI", "start": "17:30"}]},
              {"id": "bonifaz", "modules": ["LEC", "LAB"]}]}""".formatted("{\"from\": \"2020-01-01T12:00:00Z\", \"until\": \"2999-06-15T12:00:00Z\"}");

    @Test
    void twoStudentsGoFromTheirWishesToASwapOnAPhone(Stack stack) {
        var term = stack.term(TERM);

        var first = signIn(stack, term, "adelheid").click("Enter wishes").sees("until 15 Jun 2999", "Clashes with LEC");
        first.find("[name=rank-0-1]").sendKeys(Keys.ARROW_RIGHT);
        first.click("Save the wishes")
                .sees("The wishes are saved", "1 first choice for 1 seat")
                .isSound();
        first.click("Avoided times").find(".paint [tabindex='0']").sendKeys(Keys.SPACE);
        new Actions(first.driver())
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.ARROW_DOWN)
                .keyUp(Keys.SHIFT)
                .perform();
        new Actions(first.driver())
                .dragAndDrop(first.find("[value='4-480-540']"), first.find("[value='4-600-660']"))
                .perform();
        first.click("Save the times").sees("Fri 17:30–24:00").isSound();
        first.click("Week").sees("1. Tue 08:00–10:00", "Mon 08:00–10:00 Thu 08:00–11:00 Fri 17:30–24:00");

        var second = signIn(stack, term, "bonifaz").click("Enter wishes");
        second.find("[name=rank-0-0][value='1']").click();
        second.doubleClick("Save the wishes").sees("The wishes are saved");
        stack.api().solve(term, Map.of("publish", true, "seconds", 5));

        second.click("Week").sees("Group 1 Choice 1").click("LAB", "Change group");
        second.sees("Would fit, but is full", "Clashes with LEC").doubleClick("Ask for group 2");
        second.sees("Request open").isSound();
        assertThat(second.driver().getPageSource()).doesNotContain("adelheid");

        first = signIn(stack, term, "adelheid").click("LAB", "Change group").click("Ask for group 1");
        first.sees("The request is granted", "Now in group 1");
        assertThat(first.driver().getPageSource()).doesNotContain("bonifaz");

        second = signIn(stack, term, "bonifaz")
                .sees("Group 2 Choice 2 Request granted")
                .isSound();
        assertThat(second.driver().getPageSource()).doesNotContain("adelheid");
    }

    private static Browser signIn(Stack stack, String term, String student) {
        return Browser.of(stack, student, "student").onAPhone().open("/terms/" + term + "/student?id=" + student);
    }
}
