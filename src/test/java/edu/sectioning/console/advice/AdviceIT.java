package edu.sectioning.console.advice;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import org.junit.jupiter.api.Test;

/** How the office learns why enrolments are unplaced, and follows advice. */
@OnStack
class AdviceIT {
    private static final String CLASHING = """
            {"modules": [
              {"id": "ART", "slots": [{"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]}]},
              {"id": "BIO", "slots": [{"id": "a", "meetings": [{"day": "MON", "start": "09:00", "end": "11:00"}]}]}],
             "students": [{"id": "ada", "modules": ["ART", "BIO"]}, {"id": "bo", "modules": ["ART", "BIO"]}]}""";

    private final Stack stack;
    private final Browser office;

    AdviceIT(Stack stack) {
        this.stack = stack;
        this.office = Browser.ofAdmin(stack);
    }

    @Test
    void adviceIsPreviewedAndSeatsWhomItNames() {
        var term = PageTerm.published(stack);

        office.open("/terms/" + term)
                .sees("That places 1 more enrolment")
                .isSound()
                .click("Preview");
        office.sees("1 more enrolment gets a seat", "Cy Ceder").doubleClick("Make these changes");

        office.sees("The change is saved.", "Every enrolment has a seat.");
        assertThat(PageTerm.lab(stack, term, "cy")).isPositive();
    }

    @Test
    void aSummedClashIsPreviewedAgainAfterAnEvent() {
        var term = stack.baseline(CLASHING);
        office.open("/terms/" + term + "/check").sees("2 students cannot attend ART and BIO together");
        office.click("Allow the overlap…")
                .sees("2 more enrolments get a seat", "Let BIO overlap instead")
                .isSound();

        stack.events().enrol(term, "cy", "ART", "BIO");
        office.click("Make these changes")
                .sees("The term has changed since you looked", "3 more enrolments get a seat");
        assertThat(unplaced(term)).isEqualTo(3);

        office.click("Make these changes").sees("The change is saved.");
        assertThat(unplaced(term)).isZero();
        office.open("/terms/" + term + "/rosters?module=ART").sees("absent: allowed overlap");
    }

    @Test
    void aPreviewDoesNotUndoAnEditOfItsModule() {
        var term = stack.baseline(CLASHING);
        office.open("/terms/" + term + "/advice/overlap?module=ART");
        stack.api().put("/terms/" + term + "/modules/ART", """
                {"title": "Fine art", "slots": [{"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]}]}""").expect(200);

        office.click("Make these changes").sees("This advice is out of date");

        assertThat(stack.api().get("/terms/" + term).ok().at("/modules/0/title").asText())
                .isEqualTo("Fine art");
    }

    @Test
    void ownSeatsInTheWayAreNoMissingSeatAndHaveARepair() {
        var term = stack.baseline("""
                {"modules": [
                  {"id": "EX", "slots": [
                    {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                    {"id": "b", "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00"}]}]},
                  {"id": "LAB", "capacity": 0, "slots": [{"id": "a", "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00"}]}]}],
                 "students": [{"id": "ada", "modules": ["EX", "LAB"]}]}""");
        stack.api().post("/terms/" + term + "/moves", """
                {"moves": [{"student": "ada", "module": "EX", "group": 2, "pin": false}]}""").expect(200);
        office.open("/terms/" + term + "/module?id=LAB").type(".forms [name=capacity]", "5");
        office.click("Change seats").click("Make these changes").sees("Own seats in the way");
        assertThat(office.text("td.count")).as("the position").isEmpty();

        office.open("/terms/" + term).sees("Seats missing 0", "fits only after a change of group in EX");
        office.click("Repair…").click("Apply this repair");

        office.until(() -> assertThat(unplaced(term)).isZero());
    }

    private int unplaced(String term) {
        return stack.api()
                .get("/terms/" + term + "/assignment")
                .ok()
                .at("/score/unplaced")
                .asInt();
    }
}
