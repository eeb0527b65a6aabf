package edu.sectioning.console.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.print.PrintOptions;

@OnStack
class ImportJourneyIT {
    private static final String TIMETABLE = """
            Modul;Tag;von;bis;Plätze;Raum
            LAB;Mo;8:00;10:00;2;B 120
            LAB;%s;8:00;10:00;2;B 121
            """;
    private static final String ENROLMENTS = """
            Wer;Name;Modul
            001;Ada Ähre;LAB
            002;Bo Birke;LAB
            003;Cy Ceder;LAB
            004;Di Dorn;LAB
            005;Ed Erle;LAB
            """;

    @TempDir
    Path folder;

    @Test
    void fromTwoSpreadsheetsToAPrintedRoster(Stack stack) throws IOException {
        var term = stack.newTermId();
        var office = Browser.ofAdmin(stack).isSound().click("New term");
        office.type("[name=term]", term).type("[name=name]", "Summer term");

        office.drop("timetable", file("plan.csv", TIMETABLE.formatted("Dx"))).sees("to settle");
        assertThat(office.text(".faults")).contains("Row 3, Tag:", "Dx");
        office.drop("timetable", file("plan-2.csv", TIMETABLE.formatted("Di")));
        office.sees("Timetable plan-2.csv")
                .press("Alternatives: a student attends one")
                .sees("2 rows read", "Seats: 2");
        office.drop("enrolments", file("list.csv", ENROLMENTS))
                .sees("list.csv", "to settle")
                .isSound();
        office.choose("enrolments.set.A", "student").sees("5 rows read", "Students: 5.");
        assertThat(stack.api().get("/terms/" + term).status())
                .as("before the import")
                .isEqualTo(404);

        office.click("Create the term")
                .sees("The files are imported.", "LAB has 5 enrolments for at most 4 seats")
                .isSound();
        office.click("On to solving")
                .isSound()
                .click("Start the solve")
                .sees("Proven optimal", "4 seats given")
                .isSound();
        office.click("Publish")
                .sees("The draft is published.", "Summer term", "Short of seats")
                .isSound();
        office.click("LAB").click("All rosters").isSound();

        assertThat(office.all(".roster tbody tr")).hasSize(4);
        office.emulate("print");
        assertThat(office.text("body"))
                .contains("LAB · Group 1", "Mon 08:00–10:00", "B 120", "Signature")
                .doesNotContain("Sign out", "Overview", "Move");
        var pdf = new String(
                Base64.getDecoder()
                        .decode(office.driver().print(new PrintOptions()).getContent()),
                StandardCharsets.ISO_8859_1);
        assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results())
                .as("a sheet for each group")
                .hasSize(2);
        office.emulate("screen");

        office.click("Downloads").isSound();
        assertThat(office.download("CSV with semicolons")).contains("student;name;module", "001;Ada Ähre;LAB");
    }

    @Test
    void theExampleFilesMakeATerm(Stack stack) throws IOException {
        var term = stack.newTermId();
        var office = Browser.ofAdmin(stack).open("/import").type("[name=term]", term);
        for (var kind : List.of("timetable", "enrolments", "cohorts", "travel", "wishes")) {
            var example = stack.service()
                    .http()
                    .as(stack.token())
                    .get("/import/examples/" + kind + ".xlsx")
                    .expect(200);
            office.drop(kind, Files.write(folder.resolve(kind + ".xlsx"), example.bytes()));
        }
        office.sees("Ready to import", "wishes.xlsx")
                .doubleClick("Create the term")
                .sees("The files are imported.");

        var stored = stack.api().get("/terms/" + term).ok();
        assertThat(stored.get("cohorts")).isNotEmpty();
        assertThat(stored.get("travel")).isNotEmpty();
        assertThat(stored.findValues("wishes")).isNotEmpty();
        assertThat(stored.get("makeRoom").asText()).isEqualTo("own");
        assertThat(stored.get("exclusive")).extracting(JsonNode::asText).containsExactlyInAnyOrder("teacher", "room");
    }

    @Test
    void anImportThatRemovesStudentsShowsThemFirst(Stack stack) throws IOException {
        var term = PageTerm.published(stack);
        var office = Browser.ofAdmin(stack).open("/import?term=" + term);

        office.drop("enrolments", file("list.csv", "student;module\nada;LAB\n")).sees("1 student removed", "Bo Birke");
        assertThat(PageTerm.lab(stack, term, "bo")).isEqualTo(2);

        office.find("#save").click();
        office.sees("The files are imported.");
        assertThat(stack.api().get("/terms/" + term).ok().get("students").findValuesAsText("id"))
                .containsExactly("ada", "cy");
    }

    @Test
    void anEventAfterThePreviewIsShownBeforeAnythingIsSaved(Stack stack) throws IOException {
        var term = PageTerm.published(stack);
        var office = Browser.ofAdmin(stack).open("/import?term=" + term);
        office.drop("enrolments", file("list.csv", "student;module\nada;LAB\n")).sees("1 student removed");
        stack.events().enrol(term, "di", "LAB");
        stack.api()
                .patch("/terms/" + term + "/students/cy", "{\"modules\": []}")
                .expect(200);
        office.find("#save").click();
        office.sees("The term has changed since you looked", "1 seat given");
        assertThat(PageTerm.lab(stack, term, "bo")).isEqualTo(2);

        office.until(() -> assertThat(office.find("#save").isEnabled()).isTrue())
                .find("#save")
                .click();
        office.sees("The files are imported.");
        assertThat(PageTerm.lab(stack, term, "di")).isEqualTo(2);
    }

    @Test
    void aNewTermNeverReplacesOneThatExists(Stack stack) throws IOException {
        var term = stack.newTermId();
        var office = Browser.ofAdmin(stack).open("/import").type("[name=term]", term);

        office.drop("timetable", file("plan.csv", "module,day,start,end\nNEW,Mon,8,10\n"))
                .sees("Ready to import");
        stack.api()
                .put("/terms/" + term + "/timetable", "module,day,start,end\nOLD,Mon,8,10\n")
                .expect(201);

        office.press("Create the term").sees("The term " + term + " exists already.");
        assertThat(office.text("main")).doesNotContain("Ready to import");
        assertThat(stack.api().get("/terms/" + term).ok().at("/modules/0/id").asText())
                .isEqualTo("OLD");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, Charset.forName("windows-1252"));
    }
}
