package edu.sectioning.console.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds for every form: it is saved once, can be undone, shows all that it does, and is refused where it stands. */
@OnStack
class WritesIT {
    private static final String SEATS = "form.fields[action$='/seats'] [name=capacity]";
    private static final String TERM = """
            {"modules": [
              {"id": "BIG", "capacity": 300, "slots": [{"id": "a", "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00"}]}]},
              {"id": "LEC", "slots": [{"id": "a", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "LAB", "capacity": 5, "slots": [
                {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]}],
             "students": [{"id": "ada", "modules": ["LEC", "LAB"]}, %s]}""".formatted(IntStream.range(100, 330)
            .mapToObj(number -> "{\"id\": \"s%d\", \"name\": \"=1+1\", \"modules\": [\"BIG\"]}".formatted(number))
            .collect(Collectors.joining(",")));

    private static Stack stack;
    private static String baseline;

    private final Browser office = Browser.ofAdmin(stack);

    @BeforeAll
    static void publish(Stack started) {
        stack = started;
        baseline = stack.baseline(TERM);
    }

    @Test
    void startAndPublishAreSavedOnceAndReportSuccessTwice() {
        var term = stack.term(TERM);
        assertThat(open(term, "/solves").sendTwice("main form")).allMatch(page -> page.startsWith("200"));
        var solves = read(term, "/solves").get("solves");
        assertThat(solves).hasSize(1);
        var solve = solves.get(0).get("id").asText();
        stack.api().awaitSolve(term, solve);

        assertThat(open(term, "/solves/" + solve).sendTwice("form[action$=publish]"))
                .allSatisfy(page -> assertThat(page).startsWith("200").contains("The draft is published."));
    }

    @Test
    void aConfirmationShowsEveryRowIsSavedOnceAndIsNotSentAgain() {
        var term = copy();
        open(term, "/module?id=BIG").type(SEATS, "0").click("Change seats").sees("230 seats lost", "1–200 of 230");
        office.click("Next").click("Deutsch").sees("201–230 von 230").click("English");
        assertThat(office.all("main tbody tr")).hasSize(30);
        assertThat(office.download("Download all as CSV").lines())
                .hasSize(231)
                .contains("s329,'=1+1,BIG,loses the seat in group 1,,");
        office.onAPhone().isSound();
        var before = operations(term);

        assertThat(office.sendTwice("form.sticky")).allMatch(page -> page.contains("The change is saved."));
        office.click("Make these changes").sees("The change is saved.");
        office.click("Deutsch").sees("Die Änderung ist gespeichert.", "Rückgängig");
        office.click("English").reload().back().sees("This form has been sent already");
        assertThat(operations(term)).isEqualTo(before + 1);
    }

    @Test
    void undoIsOfferedWithTheNoticeAndListsWhatItSkips() {
        var term = copy();
        open(term, "/module?id=LAB").type(SEATS, "7").click("Change seats").click("Make these changes");
        office.sees("The change is saved.")
                .click("Undo")
                .sees("Changed the timetable of LAB", "LAB · a · Seats: 7 → 5");
        assertThat(capacity(term)).isEqualTo(7);
        office.click("Make these changes").sees("The change is taken back.", "Waiting list");
        assertThat(capacity(term)).isEqualTo(5);

        stack.api()
                .patch("/terms/" + term + "/students/ada", Map.of("name", "Ada", "priority", 1))
                .ok();
        stack.api()
                .patch("/terms/" + term + "/students/ada", Map.of("priority", 2))
                .ok();
        office.click("Log").sees("undone by no.").onAPhone().isSound();
        office.all("main tbody form button").get(1).click();
        office.sees("This is skipped", "priority of ada has been set again", "Name: Ada → –")
                .click("Make these changes");
        office.sees("The change is taken back.").click("Deutsch").sees("Protokoll", "zurückgenommen durch Nr.");
    }

    @Test
    void anUndoNamesTheSettingsGroupsAndExtraChairsThatReturn() {
        var term = copy();
        var path = "/terms/" + term;
        stack.api()
                .patch(path, Map.of("slack", 3, "language", "de", "calendar", Map.of("weeks", 12)))
                .ok();
        open(term, "/operations").click("Undo").sees("Slack: 3 → 0", "German → English", "Weeks: 12 → –");

        stack.api()
                .put(path + "/modules/LAB", ((ObjectNode) read(term, "/modules/LAB")).put("capacity", 1))
                .ok();
        stack.api()
                .patch(path + "/students/bo", Map.of("name", "Bo Berg", "add", List.of("LAB")))
                .ok();
        stack.api().post(path + "/moves", """
                {"moves": [{"student": "bo", "module": "LAB", "group": 1, "overbook": true}]}""").ok();
        stack.api().delete(path + "/modules/LAB/groups/1?force=true").ok();
        open(term, "/operations")
                .click("Undo")
                .sees("Group 1 of LAB opens: Mon 08:00–10:00", "Bo Berg (bo) has an extra chair in LAB, group 1");
        office.click("Make these changes").click("Undo").sees("Group 1 of LAB closes");
    }

    @Test
    void aCorrectedFormGetsPastAnOutdatedTagAndItsUndoShowsTheTimesThatReturn() {
        var term = copy();
        open(term, "/module/slot?module=LAB&slot=a")
                .type("[name=end-0]", "7:00")
                .click("Save");
        office.sees("07:00").type("[name=end-0]", "11:00");
        stack.api().patch("/terms/" + term, Map.of("name", "Renamed")).ok();
        office.click("Save").sees("The timetable has changed meanwhile.");
        assertThat(office.text("main")).doesNotContain("07:00");

        office.click("Save").sees("another time Mon 08:00–11:00").click("Make these changes");
        office.click("Undo").sees("another time Mon 08:00–10:00");
    }

    @Test
    void backAfterAWaiverSendsNothing() {
        var term = copy();
        open(term, "/options?student=ada&module=LAB");
        office.find("#move [name=group][value='2']").click();
        office.click("Save the seat").reload().sees("Waive the overlap");
        office.all("#waiver [name=waive]").stream()
                .filter(box -> !box.isSelected())
                .findFirst()
                .orElseThrow()
                .click();
        office.type("#waiver [name=reason]", "Recorded").click("Waive and save the seat");
        office.sees("The seats are saved.");
        var saved = operations(term);

        office.back().sees("This form has been sent already").click("Show the result");
        office.sees("The seats are saved.").click("Undo").sees("ada · Overlap waivers: L", "ada is not pinned in LAB");
        assertThat(operations(term)).isEqualTo(saved);
    }

    @Test
    void aRefusalReturnsToItsFormWithWhatWasTyped() {
        var term = copy();
        open(term, "/module?id=LAB").type(SEATS, "99999999999").click("Change seats");
        office.sees("Nothing is saved yet", "99999999999").isSound().click("Deutsch");
        assertThat(office.text("#refused")).contains("Plätze", "99999999999").doesNotContain("capacity");
        assertThat(office.find(SEATS).getDomProperty("value")).isEqualTo("99999999999");

        office.click("English").type(SEATS, "9");
        stack.api().patch("/terms/" + term, Map.of("name", "Renamed")).ok();
        office.click("Change seats").sees("The timetable has changed meanwhile.");
        assertThat(office.find(SEATS).getDomProperty("value")).isEqualTo("9");
        assertThat(capacity(term)).isEqualTo(5);

        open(term, "/solves").type("[name=maxMoves]", "99999999999").click("Start the solve");
        office.sees("Most changes of group is \"99999999999\"", "New solve");
    }

    @Test
    void reloadingARefusalDoesNotSaveWhatHasBecomePossible() {
        var term = copy();
        open(term, "/options?student=ada&module=LAB");
        office.find("#move [name=group][value='2']").click();
        office.click("Save the seat").sees("Waive the overlap");
        stack.api()
                .patch("/terms/" + term + "/students/ada?force=true", "{\"drop\": [\"LEC\"]}")
                .ok();

        office.reload().sees("Nothing has changed yet", "moves from group 1 to group 2");
        assertThat(PageTerm.lab(stack, term, "ada")).isEqualTo(1);
    }

    @Test
    void anErasureReachesAFormThatIsNotSaved() {
        var term = copy();
        open(term, "/options?student=ada&module=LAB");
        office.find("#move [name=group][value='2']").click();
        office.click("Save the seat").sees("Waive the overlap");
        stack.api().delete("/terms/" + term + "/students/ada?force=true");

        office.reload().sees("This preview is no longer kept.");
    }

    @Test
    void anImportsPreviewHasEveryRow(@TempDir Path folder) throws IOException {
        var file = Files.writeString(folder.resolve("enrolments.csv"), "student,module\nada,LEC\nada,LAB\n");
        office.open("/import?term=" + baseline).drop("enrolments", file).sees("1–200 of 230");
        office.press("Next").sees("201–230 of 230", "s329").isSound();
    }

    @Test
    void deletingATermLooksDangerousAndOtherPagesSayThatItIsGone() {
        var term = copy();
        open(term, "/settings").click("Delete the term…").sees("This cannot be undone.");
        assertThat(office.all("form.sticky .primary")).isEmpty();
        office.isSound().doubleClick("Delete the term for good").sees("The term is deleted.");
        open(term, "").sees("There is no term " + term);
        assertThat(office.text("main")).doesNotContain("PUT");

        var other = copy();
        open(other, "/students");
        stack.api().delete("/terms/" + other + "?force=true");
        office.type("form.search [name=q]", "ada").sees("no longer exists");
        assertThat(office.text("main")).doesNotContain("MiB");
    }

    @Test
    void aDroppedNetworkIsCalledThat() {
        open(baseline, "/students")
                .offline(() -> office.type("form.search [name=q]", "ada").sees("Check your connection"));
        assertThat(office.text("main")).doesNotContain("MiB");
    }

    @Test
    void germanTellsWithdrawingFromSigningOut() {
        var term = copy();
        stack.api()
                .patch("/terms/" + term + "/students/ada?force=true", "{\"modules\": []}")
                .ok();
        open(term, "/student?id=ada").click("Deutsch").sees("Abgemeldet");
        office.click("Ausloggen").sees("Sie sind ausgeloggt.");
    }

    private Browser open(String term, String page) {
        return office.open("/terms/" + term + page);
    }

    private static String copy() {
        var term = stack.newTermId();
        stack.api()
                .post("/terms/" + baseline + "/copy", Map.of("to", term, "students", true))
                .expect(201);
        return term;
    }

    private static JsonNode read(String term, String path) {
        return stack.api().get("/terms/" + term + path).ok();
    }

    private static int operations(String term) {
        return read(term, "/operations").get("operations").size();
    }

    private static int capacity(String term) {
        return read(term, "/modules/LAB").get("capacity").asInt();
    }
}
