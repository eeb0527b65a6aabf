package edu.sectioning.console.students;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@OnStack
class StudentPageIT {
    @Test
    void aStudentSeesTheirWeekTheirWaitingListAndTheirCalendar(Stack stack) {
        var term = PageTerm.published(stack);
        var id = "student-" + term;
        stack.events().enrol(term, id, "LAB", "ODD", "RARE");

        var student = Browser.of(stack, id, "student").open("/");

        student.sees("Your week", "No. 2 on the waiting list");
        assertThat(student.text("body")).doesNotContain("History", "Options", "Cy Ceder");
        assertThat(student.download("Calendar file")).contains("BEGIN:VEVENT", "RARE");
        student.onAPhone().isSound();

        student.open("/terms/" + term + "/student?id=ada").sees("Your role does not allow this");
    }

    @Test
    void usersTextStaysText(Stack stack) {
        var text = "<img src=x onerror=alert(1)>\"'{0}{page}&amp;/../?#%+";
        var meeting = Map.of("day", "MON", "start", "08:00", "end", "10:00");
        var slot = Map.of("id", text, "room", text, "teacher", text, "meetings", List.of(meeting));
        var term = stack.baseline(Map.of(
                "name", text,
                "modules", List.of(Map.of("id", text, "title", text, "capacity", 1, "slots", List.of(slot))),
                "students",
                        List.of(
                                Map.of("id", text, "name", text, "modules", List.of(text), "priority", 1),
                                Map.of("id", "..", "name", text, "modules", List.of(text)))));
        var office = Browser.ofAdmin(stack).open("/terms/" + term);

        for (var link : List.of(
                "main a[href*='/student?']",
                "main a[href*='/options?']",
                ".side a[href$='/check']",
                "main a[href*='/module?']",
                "main a[href*='/rosters?']",
                "main a[href*='/student?']")) {
            assertThat(office.text("main")).contains(text);
            assertThat(office.all("main img")).isEmpty();
            office.open(office.find(link).getDomAttribute("href"));
        }
        assertThat(office.find(".week li div").getDomAttribute("title")).isEqualTo(text);
    }
}
