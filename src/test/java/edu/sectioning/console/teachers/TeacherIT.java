package edu.sectioning.console.teachers;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Noether teaches group 1 of LAB and, with Hilbert, the lecture. Hilbert also teaches group 2, to which Ada has moved. */
@OnStack
class TeacherIT {
    private static final String TERM = """
            {"name": "Taught term", "calendar": {"firstMonday": "2027-04-05", "weeks": 12, "zone": "Europe/Berlin"},
             "modules": [
              {"id": "LAB", "title": "Laboratory", "slots": [
                {"id": "a", "room": "B 120", "teacher": "noether", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "teacher": "hilbert", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "LEC", "slots": [
                {"id": "a", "meetings": [{"day": "WED", "start": "08:00", "end": "10:00", "teacher": "hilbert; noether"}]}]}],
             "students": [
              {"id": "ada", "name": "Ada Ähre", "modules": ["LAB"], "unavailable": [{"day": "TUE"}]},
              {"id": "bo", "name": "Bo Birke", "modules": ["LAB"], "unavailable": [{"day": "MON"}]},
              {"id": "cy", "name": "Cy Ceder", "modules": ["LAB"], "unavailable": [{"day": "TUE"}]},
              {"id": "noether", "modules": ["LAB"], "unavailable": [{"day": "MON"}]}, %s]}""";

    private static Stack stack;
    private static String term;

    @BeforeAll
    static void publish(Stack started) throws SQLException {
        stack = started;
        term = stack.baseline(TERM.formatted(IntStream.rangeClosed(1, 40)
                .mapToObj("{\"id\": \"s%02d\", \"modules\": [\"LEC\"]}"::formatted)
                .collect(Collectors.joining(","))));
        try (var connection = stack.postgres().connect();
                var age = connection.prepareStatement(
                        "update history set happened_at = now() - interval '29 days' where term_id = ?")) {
            age.setString(1, term);
            age.executeUpdate();
        }
        var students = "/terms/" + term + "/students/";
        stack.api()
                .patch(students + "ada?force=true&reason=Private", "{\"unavailable\": [{\"day\": \"MON\"}]}")
                .expect(200);
        stack.api().patch(students + "cy", "{\"modules\": []}").expect(200);
        stack.api().patch(students + "di", """
                {"name": "Di <b>Dorn</b>", "modules": ["LAB"], "unavailable": [{"day": "TUE"}]}""").expect(200);
    }

    @Test
    void aTeacherSeesTheirGroupsAndWhoHasJoinedOrLeftLately() {
        var teacher = Browser.of(stack, "noether", "teacher").onAPhone().open("/");

        teacher.sees("LAB · Group 1 Laboratory Mon 08:00–10:00 B 120", "LEC · Group 1")
                .isSound();
        assertThat(teacher.text("#week")).contains("LAB", "B 120", "LEC");
        assertThat(teacher.text("#turnover"))
                .containsSubsequence("joined Di <b>Dorn</b> di", "left Cy Ceder cy", "left Ada Ähre ada")
                .doesNotContain("LEC");
        assertThat(teacher.text("body")).doesNotContain("Group 2", "Bo Birke", "Private");

        teacher.click("All rosters").sees("Di <b>Dorn</b>", "s40").isSound();
        assertThat(teacher.text("main")).doesNotContain("Ada", "Bo Birke");
        assertThat(teacher.all(".roster a")).isEmpty();
        assertThat(teacher.download("CSV")).contains("Dorn", "s40").doesNotContain("Birke");
    }

    @Test
    void theOfficeOpensAnyTeachersPage() {
        var office = Browser.ofAdmin(stack).onAPhone().open("/terms/" + term);
        assertThat(office.text(".side")).isEqualTo("Taught term Menu");
        office.click("Mails")
                .sees("Ada Ähre ada No address has been given.")
                .isSound()
                .click("Teachers");

        office.sees("hilbert LAB, LEC 2 43").isSound();
        // A column beside the others would leave the modules the width of one name.
        assertThat(office.find("tbody td").getRect().y)
                .isGreaterThan(office.find("tbody th").getRect().y);
        office.click("hilbert").sees("LAB · Group 2 joined Ada Ähre");
    }

    @Test
    void somebodyWithSeveralRolesFindsEachOfTheirPages() {
        var everybody = Browser.of(stack, "noether", "viewer");
        stack.issuer().signInAs("noether", "viewer", "student", "teacher");
        everybody.open("/").sees("Your week", "The groups that you teach");

        assertThat(everybody.find("#own-groups a").getDomAttribute("href"))
                .isEqualTo("/terms/" + term + "/teacher?name=noether");
        everybody.isSound().find("#own-weeks a").click();
        everybody.sees("Tue 08:00–10:00");
    }

    @Test
    void aSignInWithoutTheClaimIsToldWhatItLacks() {
        var unknown = Browser.of(stack, "4711", "student");
        var token = stack.issuer().token(Map.of("sub", "4711", "groups", List.of("student", "teacher")));
        stack.issuer().signInWith(scope -> Map.of("id_token", token, "access_token", token));
        unknown.open("/");

        unknown.sees("does not include your student number", "your name in the timetable", "preferred_username");
        assertThat(unknown.text("main")).doesNotContain("no role");
        assertThat(stack.service()
                        .http()
                        .as(token)
                        .get("/api/v1/terms/" + term + "/students/ada")
                        .expect(403)
                        .text())
                .contains("does not include your student number");
    }

    @Test
    void everyPrintedSheetNamesItsGroupAndItsPage() throws IOException {
        var teacher = Browser.of(stack, "noether", "teacher").open("/terms/" + term + "/rosters");
        teacher.sees("s40").emulate("");

        var sheets = printed(teacher);

        assertThat(sheets).hasSize(3);
        assertThat(sheets.get(0)).contains("LAB · Group 1", "1 / 3").doesNotContain("LEC");
        assertThat(sheets.get(1)).contains("LEC · Group 1", "s01", "2 / 3");
        assertThat(sheets.get(2)).contains("LEC · Group 1 · Taught term", "Signature", "s40", "3 / 3");
    }

    @Test
    void aPrintedWeekStaysWithItsDates() throws IOException {
        var teacher = Browser.of(stack, "noether", "teacher").open("/terms/" + term + "/teacher?week=2");
        teacher.sees("Teaching week 2").emulate("");
        // As with many groups, the heading still fits on the first sheet, and the grid does not.
        teacher.driver().executeScript("document.getElementById('taught').style.height = '205mm'");

        assertThat(printed(teacher))
                .last()
                .asString()
                .contains("Teaching week 2", "Monday", "noether · Taught term")
                .doesNotContain("Joined");
    }

    private static List<String> printed(Browser browser) throws IOException {
        var pdf =
                browser.driver().executeCdpCommand("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69));
        var sheets = new ArrayList<String>();
        try (var document = Loader.loadPDF(Base64.getDecoder().decode(String.valueOf(pdf.get("data"))))) {
            var reader = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                sheets.add(reader.getText(document).replaceAll("\\s+", " "));
            }
        }
        return sheets;
    }
}
