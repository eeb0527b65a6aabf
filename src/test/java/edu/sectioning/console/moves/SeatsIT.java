package edu.sectioning.console.moves;

import static edu.sectioning.console.PageTerm.lab;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The office moves linked seats and swaps, and sees every pin on the way. */
@OnStack
class SeatsIT {
    private static final String TERM = """
            {"modules": [
              {"id": "LEC", "slots": [
                {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "EX", "slots": [
                {"id": "a", "requires": {"module": "LEC", "slot": "a"}, "meetings": [{"day": "WED", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "requires": {"module": "LEC", "slot": "b"}, "meetings": [{"day": "THU", "start": "08:00", "end": "10:00"}]}]},
              {"id": "LAB", "capacity": 2, "slots": [
                {"id": "a", "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "FRI", "start": "10:00", "end": "12:00"}]}]},
              {"id": "SEM", "slots": [{"id": "a", "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00"}]}]}],
             "students": [{"id": "ada", "modules": ["LEC", "EX", "LAB"]}, {"id": "bo", "modules": ["LAB"]},
              {"id": "cy", "modules": ["LAB", "SEM"]}]}""";

    private final Stack stack;
    private final String term;
    private final Browser office;

    SeatsIT(Stack stack) {
        this.stack = stack;
        this.term = stack.baseline(TERM);
        this.office = Browser.ofAdmin(stack);
        stack.api().post("/terms/" + term + "/moves", """
                {"moves": [{"student": "ada", "module": "LEC", "group": 1, "pin": false},
                           {"student": "ada", "module": "EX", "group": 1, "pin": false},
                           {"student": "ada", "module": "LAB", "group": 1},
                           {"student": "bo", "module": "LAB", "group": 2}]}""").expect(200);
    }

    @Test
    void aLectureMovesWithItsExercise() {
        open("/options?student=ada&module=LEC")
                .sees("Together with EX, group 2")
                .press("Group 2")
                .click("Save the seat")
                .sees("LEC moves from group 1 to group 2", "EX moves from group 1 to group 2")
                .click("Make these changes");

        office.onAPhone().click("Move several seats").choose("group", "Group 1 · Wed 08:00–10:00");
        office.sees("proposed to go with EX").isSound().click("Preview");
        office.sees("LEC moves from group 2 to group 1 pinned seat, stays pinned")
                .click("Make these changes");

        assertThat(placement().at("/groups/LEC").asInt()).isOne();
        assertThat(placement().at("/groups/EX").asInt()).isOne();
    }

    @Test
    void aMoveAsksAgainIfItsGroupGetsAnotherTime() {
        stack.api()
                .patch("/terms/" + term + "/students/ada", "{\"name\": \"Ada Ähre\"}")
                .ok();
        open("/seats?student=ada&module=LEC&group=2").click("Preview");
        office.sees("Thu 08:00–10:00", "Ada Ähre (ada) is pinned in EX, group 2");
        var exercise = "/terms/" + term + "/modules/EX";
        stack.api()
                .put(exercise, stack.api().get(exercise).text().replace("THU", "SAT"))
                .ok();

        office.click("Make these changes").sees("Nothing has changed yet", "Sat 08:00–10:00");
        office.click("Make these changes").sees("The seats are saved.");
    }

    @Test
    void aRefusedMoveReturnsToItsFormAndASwapOffersOnlyThoseWhoCan() {
        open("/options?student=ada&module=LAB").press("Group 2").type("#move [name=reason]", "Child care");
        office.click("Save the seat").sees("capacity of 2", "Does it fit?");
        office.until(() -> assertThat(office.find("#move [name=reason]").getDomProperty("value"))
                .isEqualTo("Child care"));

        office.click("Swap…").sees("1 other in this group is left out");
        assertThat(office.text("[name=partner]").strip()).isEqualTo("bo · pinned");
        office.press("Pin both seats, so that no solve changes them")
                .click("Swap")
                .sees("bo LAB moves from group 2 to group 1 pinned seat, the pin ends");
    }

    @Test
    void severalSeatsThatBreakARuleSaySoAtOnceAndKeepTheirChoiceWhenRefused() {
        open("/seats?student=ada&module=LEC&group=2")
                .find("#group-1 [value='2']")
                .click();
        office.until(() -> assertThat(office.text("#obstacles")).contains("capacity of 2"));

        office.click("Preview").sees("capacity of 2", "Move several seats");

        office.until(() -> assertThat(office.all("[name=group]"))
                .extracting(box -> box.getDomProperty("value"))
                .containsExactly("2", "2", "2"));
        assertThat(placement().at("/groups/LEC").asInt()).isOne();
    }

    @Test
    void aRepairSaysThatItMovesAPinnedSeatAndKeepsThePin() {
        stack.api()
                .patch("/terms/" + term + "/students/bo", "{\"modules\": []}")
                .expect(200);
        stack.api()
                .patch("/terms/" + term + "/students/ada", "{\"add\": [\"SEM\"]}")
                .expect(200);

        open("/student?id=ada")
                .sees("LAB moves from group 1 to group 2 pinned seat, stays pinned")
                .click("Apply this repair")
                .sees("The seats are saved.");

        assertThat(lab(stack, term, "ada")).isEqualTo(2);
        assertThat(placement().get("pinned")).extracting(JsonNode::asText).containsExactly("LAB");
    }

    @Test
    void cancellingTheOnlyGroupMarksPinsAndLeavesATrueReason() {
        stack.api().post("/terms/" + term + "/moves", """
                {"moves": [{"student": "cy", "module": "SEM", "group": 1}]}""").expect(200);

        open("/module?id=SEM")
                .click("Cancel group")
                .sees("cy SEM loses the seat in group 1 pinned seat, the pin ends")
                .click("Make these changes");

        for (var page : List.of("/student?id=cy", "/unplaced")) {
            open(page).sees("No groups", "SEM has no group at present.");
            assertThat(office.text("main")).doesNotContain("reserved");
        }
    }

    private JsonNode placement() {
        return PageTerm.placement(stack, term, "ada");
    }

    private Browser open(String page) {
        return office.open("/terms/" + term + page);
    }
}
