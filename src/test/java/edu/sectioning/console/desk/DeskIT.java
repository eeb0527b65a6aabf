package edu.sectioning.console.desk;

import static edu.sectioning.console.PageTerm.lab;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import org.junit.jupiter.api.Test;

/** The office enrols, edits, withdraws and erases one student. */
@OnStack
class DeskIT {
    private final Stack stack;
    private final String term;
    private final Browser office;

    DeskIT(Stack stack) {
        this.stack = stack;
        this.term = PageTerm.published(stack);
        this.office = Browser.ofAdmin(stack);
    }

    @Test
    void aSearchThatFindsNobodyLeadsToAnEnrolmentOnAPhone() {
        office.onAPhone();
        open("/students?q=Di+Distel").click("Enrol “Di Distel”…").type("#field-findModule", "labor");
        office.until(() -> office.press("Add"))
                .until(() -> assertThat(office.all("[name=takes]")).hasSize(1));
        office.type("#field-student", "bo")
                .type("#field-addTimes", "now and then")
                .type("#field-findModule", "ODD");
        office.click("Preview")
                .sees("now and then", "The number bo is already enrolled")
                .isSound();
        office.type("#field-addTimes", "Fri 8-12").click("Preview").sees("already has a student with the number bo");
        assertThat(office.all("[name=takes]:checked")).hasSize(2);

        office.type("#field-student", "di")
                .click("Preview")
                .sees("Enrol Di Distel (di)?", "Enrols in LAB and ODD", "Unavailable on Fri 08:00–12:00")
                .sees(
                        "Di Distel di ODD gets a seat in group 1",
                        "No seat in LAB: Every group of LAB that would fit is full.")
                .isSound();
        stack.api().get("/terms/" + term + "/students/di").expect(404);

        office.click("Make these changes").sees("The student is enrolled.", "Di Distel", "Partly placed");
    }

    @Test
    void backFromThePreviewKeepsThePickedModulesAndTheOtherEdits() {
        patch("ada", "{\"modules\": [\"ODD\"]}");
        open("/edit-student?student=ada").find("[name=takes][value=ODD]").sendKeys(" ");
        office.type("#field-findModule", "labor");
        office.until(() -> office.press("Add"))
                .until(() -> office.find("[name=repeats][value=LAB]").sendKeys(" "));
        office.click("Preview").sees("Enrols in LAB").back();

        office.until(() -> assertThat(office.all("#modules :checked"))
                .extracting(box -> box.getDomAttribute("name") + " " + box.getDomAttribute("value"))
                .containsExactly("takes LAB", "repeats LAB"));
    }

    @Test
    void backFromThePreviewKeepsTypedModules() {
        patch("ada", "{\"modules\": [\"ODD\"]}");
        open("/edit-student?student=ada").type("#field-findModule", "LAB");
        office.click("Preview").sees("Enrols in LAB").back();

        office.until(() -> assertThat(office.find("#field-findModule").getDomProperty("value"))
                .isEqualTo("LAB"));
    }

    @Test
    void anEditLeavesAloneWhatAnEventSetAndAsksAgainIfTheOutcomeDiffers() {
        open("/student?id=cy").click("Edit").isSound().type("#field-email", "cy@example.org");
        patch("cy", "{\"name\": \"Cy Zeder\", \"drop\": [\"RARE\"]}");
        office.press("Tue 00:00–24:00");
        office.click("Preview").sees("Email address: cy@example.org", "No longer unavailable on Tue", "No seat in LAB");

        stack.events().enrol(term, "bo", "ODD");
        office.click("Make these changes").sees("The term has changed since you looked", "LAB gets a seat in group 2");
        assertThat(lab(stack, term, "cy")).isZero();

        office.click("Make these changes").sees("The change is saved.", "Cy Zeder");
        assertThat(lab(stack, term, "cy")).isEqualTo(2);
        assertThat(PageTerm.placement(stack, term, "cy").get("groups").has("RARE"))
                .isFalse();
    }

    @Test
    void withdrawingAndErasingShowWhoGetsTheSeat() {
        open("/edit-student?student=ada")
                .click("Withdraw…")
                .sees("Gives up the seat in LAB, group 1", "Cy Ceder cy LAB gets a seat in group 1")
                .click("Make these changes")
                .sees("The student is withdrawn.");
        open("/enrol?q=ada").sees("belongs to a student who was withdrawn");

        patch("di", "{\"modules\": [\"LAB\"]}");
        open("/edit-student?student=bo")
                .click("Erase…")
                .sees(
                        "It is final and cannot be undone.",
                        "Bo Birke bo is removed from the term",
                        "di LAB gets a seat in group 2")
                .isSound();
        assertThat(office.text("main button.destructive")).isEqualTo("Erase for good");
        assertThat(lab(stack, term, "bo")).isEqualTo(2);

        office.click("Erase for good").sees("The student is erased.");
        assertThat(office.text("main")).doesNotContain("Undo", "Bo Birke");
        stack.api().get("/terms/" + term + "/students/bo").expect(404);
        assertThat(lab(stack, term, "di")).isEqualTo(2);
    }

    private void patch(String student, String json) {
        stack.api().patch("/terms/" + term + "/students/" + student, json).expect(200);
    }

    private Browser open(String page) {
        return office.open("/terms/" + term + page);
    }
}
