package edu.sectioning.console;

import static edu.sectioning.console.PageTerm.lab;
import static edu.sectioning.console.PageTerm.placement;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

@OnStack
class OfficeIT {
    private final Stack stack;
    private final String term;
    private final Browser office;

    OfficeIT(Stack stack) {
        this.stack = stack;
        this.term = PageTerm.published(stack);
        this.office = Browser.ofAdmin(stack);
    }

    @Test
    void aSwapShowsBothStudentsAndAsks() {
        open("").type(".find [name=q]", "ahre" + Keys.ENTER)
                .sees("Ada Ähre", "History")
                .isSound();
        office.click("Move")
                .press("Group 2")
                .click("Save the seat")
                .sees("Nothing is saved yet", "capacity of 1")
                .isSound();

        open("/options?student=ada&module=LAB")
                .click("Swap…")
                .isSound()
                .type("#swap [name=reason]", "Child care & more");
        office.click("Swap")
                .sees("Bo Birke bo LAB moves from group 2 to group 1")
                .isSound();
        assertThat(lab(stack, term, "ada")).as("before the answer").isEqualTo(1);

        office.click("Make these changes").sees("The seats are saved.", "pinned", "Child care & more");
        assertThat(List.of(lab(stack, term, "ada"), lab(stack, term, "bo"))).containsExactly(2, 1);
    }

    @Test
    void aSuggestedRepairSeatsAWaitingStudent() {
        stack.api()
                .patch("/terms/" + term + "/students/bo", "{\"modules\": []}")
                .expect(200);

        open("/unplaced").sees("Cy Ceder").isSound().click("Options").click("Apply this repair");
        office.sees("Ada Ähre ada LAB moves from group 1 to group 2").click("Make these changes");

        assertThat(List.of(lab(stack, term, "cy"), lab(stack, term, "ada"))).containsExactly(1, 2);
    }

    @Test
    void aConfirmationHoldsOnlyForWhatItShowed() {
        open("/module?id=LAB")
                .isSound()
                .type(".forms [name=capacity]", "3")
                .click("Change seats")
                .sees("Set the seats in every group of LAB to 3?", "1 seat given", "Cy Ceder");
        stack.events().enrol(term, "di", "LAB");

        office.click("Make these changes").sees("The term has changed since you looked", "2 seats given");
        assertThat(lab(stack, term, "cy")).isZero();

        office.click("Make these changes").sees("The change is saved.", "Nobody is waiting.");
        assertThat(lab(stack, term, "cy")).isEqualTo(1);
    }

    @Test
    void groupsAreCancelledAddedAndFrozen() {
        open("/modules")
                .isSound()
                .click("LAB")
                .click("Group 2", "Cancel group")
                .sees("Bo Birke bo LAB loses the seat in group 2")
                .doubleClick("Make these changes")
                .sees("The change is saved.");
        assertThat(lab(stack, term, "bo")).isZero();

        office.click("Add at a new time")
                .choose("day-0", "Thursday")
                .type("[name=start-0]", "14")
                .type("[name=end-0]", "16.00");
        office.click("Add a group")
                .sees("Open group 3 of LAB on Thu 14:00–16:00?")
                .click("Make these changes")
                .sees("Group 3 Thu 14:00–16:00");
        assertThat(lab(stack, term, "bo")).isEqualTo(3);

        office.click("Freeze").sees("Unfreeze");
        assertThat(placement(stack, term, "cy").at("/unplaced/0/reason").asText())
                .isEqualTo("FROZEN");
    }

    @Test
    void aDraftIsComparedAndDiscarded() {
        stack.api()
                .patch("/terms/" + term + "/students/bo", "{\"modules\": []}")
                .expect(200);

        open("/solves")
                .click("Start the solve")
                .sees("What publishing would do now", "1 0 better", "1 change of group");
        office.type("#q", "ceder")
                .until(() ->
                        assertThat(office.text("#results")).contains("Cy Ceder").doesNotContain("Ada"));
        office.press("Discard").driver().switchTo().alert().accept();
        office.sees("The draft is discarded.");

        assertThat(lab(stack, term, "cy")).isZero();
    }

    @Test
    void deletingATermShowsWhatGoes() {
        open("/settings").click("Delete the term…").sees("3 students removed", "3 modules removed");
        stack.api().get("/terms/" + term).expect(200);

        office.click("Delete the term for good").sees("The term is deleted.");
        stack.api().get("/terms/" + term).expect(404);
    }

    @Test
    void lateEnrolmentsArriveWithoutAReload() {
        open("");
        stack.events().enrol(term, "late-1", "ODD");

        office.until(() -> assertThat(office.text("#arrivals")).contains("late-1", "Enrolled in ODD"));
    }

    @Test
    void germanAndDarkAreRemembered() {
        open("/settings").click("Deutsch").find("#theme [value=dark]").click();
        office.isSound()
                .type("[name=holidays]", "06.05.2027")
                .click("Zeiten speichern")
                .sees("Die Änderung ist gespeichert.");
        assertThat(stack.api()
                        .get("/terms/" + term)
                        .ok()
                        .at("/calendar/holidays/0")
                        .asText())
                .isEqualTo("2027-05-06");

        open("").sees("Alle passenden Gruppen von LAB sind voll.").isSound();
        assertThat(office.find("html").getDomAttribute("data-theme")).isEqualTo("dark");
        open("/student?id=cy").sees("alle 4 Wochen ab Woche 2").isSound();
    }

    private Browser open(String page) {
        return office.open("/terms/" + term + page);
    }
}
