package edu.sectioning.console.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choices, previews and a new term's fields. Choices are remembered across terms, so each test has headers of its own. */
@OnStack
class ImportFormIT {
    private static final String PLAN = """
            Gültig;von;12.10.2026;;
            Was;Wann;Ab;Schluss;Wo;Zweig
            LAB;Mo;8:00;10:00;%s;Nord
            CHEM;Di;8:00;10:00;C 1;Nord
            ART;Mi;8:00;10:00;D 1;Süd
            """;

    @TempDir
    Path folder;

    @Test
    void choicesInTheGridOutlastAnotherFilesFaultAndServeTheNextImport(Stack stack) throws IOException {
        var term = stack.newTermId();
        var office = Browser.ofAdmin(stack).onAPhone().open("/import").type("[name=term]", term);
        office.drop("timetable", file("plan.csv", PLAN.formatted("B 120"))).sees("to settle");
        office.press("Row 2").until(() -> assertThat(office.text(".headers")).contains("Wann"));
        Map.of("A", "module", "B", "day", "C", "start", "D", "end", "E", "room")
                .forEach((letter, meaning) -> office.choose("timetable.set." + letter, meaning)
                        .until(() -> assertThat(office.text("[name='timetable.set." + letter + "'] option"))
                                .isEqualTo(meaning)));
        office.choose("timetable.set.only", "Zweig: Nord").sees("2 rows read", "Mon 08:00–10:00 · B 120");

        office.drop("cohorts", file("cohorts.csv", "cohort;day\ndual;Someday\n"))
                .sees("Someday", "Waits for")
                .isSound();
        office.drop("cohorts", file("mended.csv", "cohort;day\ndual;Fri\n")).sees("Ready to import", "2 rows read");
        office.click("Create the term").sees("The files are imported.");

        office.open("/import?term=" + term).drop("timetable", file("next.csv", PLAN.formatted("B 7")));
        office.sees("remembered", "Only rows with Zweig: Nord", "Room: 1 changed", "B 120 → B 7")
                .isSound();
        office.press("Forget the choices").sees("to settle");
    }

    @Test
    void thePreviewOfAnUnpublishedTermShowsEveryLossAndAsksAgainAfterAnEvent(Stack stack) throws IOException {
        var term = stack.newTermId();
        var route = "/terms/" + term;
        stack.api()
                .put(route + "/timetable", "module;day;time;site;teacher\nA;Mon;8-10;North;Roth\nB;Tue;8-10;Port;Lang")
                .expect(201);
        stack.api()
                .put(route + "/enrolments", "student;name;modules\n1;Ada Ähre;A, B\n2;Bo Birke;A, B")
                .expect(200);
        stack.api().put(route + "/travel", "from;to;minutes\nNorth;Port;25").expect(200);
        var office = Browser.ofAdmin(stack).open("/import?term=" + term);

        office.drop(
                "timetable", file("plan.csv", "module;day;time;site;teacher\nA;Mon;8-10;Port;\nB;Tue;8-10;North;Lang"));
        office.drop("travel", file("ways.csv", "from;to;minutes\nPort;North;30"));
        office.drop("enrolments", file("list.csv", "student;name;modules\n1;Ähre;A\n2;Bo Birke;A\n3;Cy Ceder;B"));

        office.sees(
                "Teacher: 1 erased",
                "North → Port",
                "25 min → 30 min",
                "Ada Ähre → Ähre",
                "2 enrolments dropped",
                "Cy Ceder (3)");
        assertThat(office.text("#ready")).contains("removes or replaces data").doesNotContain("Ready to import");

        stack.api().patch(route + "/students/2", "{\"drop\": [\"B\"]}").expect(200);
        office.find("#save").click();
        office.sees("The term has changed since you looked", "1 enrolment dropped");
        assertThat(stack.api().get(route).ok().get("students")).hasSize(2);
    }

    @Test
    void thenMeetsShowsTheNewTimetableWithItsNewGroupsAndWeeks(Stack stack) throws IOException {
        var office = Browser.ofAdmin(stack)
                .open("/import?term=" + PageTerm.published(stack))
                .press("Keep the modules, students and cohorts that the files do not name");

        office.drop("timetable", file("plan.csv", """
                module;slot;day;time;seats;weeks
                LAB;a;Thu;14-16;2;1-6
                LAB;b;Tue;8-10;1;
                NEW;a;Fri;8-10;9;7-12"""));
        office.drop("enrolments", file("list.csv", "student;name;modules\ndi;Di Dorn;NEW"))
                .sees("Di Dorn");

        assertThat(office.text("#seat-changes"))
                .contains("Ada Ähre ada LAB group 1 meets at another time Thu 14:00–16:00 · weeks 1–6")
                .contains("Cy Ceder cy LAB gets a seat in group 1 Thu 14:00–16:00 · weeks 1–6")
                .contains("Di Dorn di NEW gets a seat in group 1 Fri 08:00–10:00 · weeks 7–12");
    }

    @Test
    void aNewTermsFieldsAreJudgedAsTheyAreTyped(Stack stack) throws IOException {
        var term = stack.newTermId();
        var office = Browser.ofAdmin(stack).open("/import").type("[name=term]", "..");
        office.drop("timetable", file("plan.pdf", "%PDF-1.7\n")).sees("PDF", "cannot be used");
        assertThat(office.text(".faults")).doesNotContain("body");
        office.drop("timetable", file("plan.csv", "module;day;time;weeks\nLAB;Mon;8-10;odd"))
                .sees("Timetable plan.csv");
        office.press("Calendar weeks")
                .until(() -> assertThat(office.text(".faults")).contains("Monday"));

        office.type("[name=term]", term)
                .type("[name=firstMonday]", "12.10.2026")
                .sees("Say how many there are");
        office.type("[name=weeks]", "4").type("[name=breakWeeks]", "19.10.2026 - 30.10.2026");
        office.sees("Ready to import", "4 teaching weeks, from 12 Oct 2026 to 22 Nov 2026.", "2 break weeks");
        office.click("Create the term").open("/terms/" + term + "/settings");

        office.type("[name=weeks]", "6.1.2027")
                .type("[name=holidays]", "6.1.2026")
                .click("Save the dates");
        office.sees("The dates are not saved.", "6.1.2026 lies outside the term")
                .isSound();
        office.type("[name=holidays]", "6.1.2027").click("Save the dates").sees("The change is saved.");
        var stored = stack.api().get("/terms/" + term).ok();
        assertThat(stored.at("/calendar/holidays/0").asText()).isEqualTo("2027-01-06");
        assertThat(stored.at("/modules/0/slots/0/meetings/0/weeks"))
                .extracting(JsonNode::asInt)
                .containsExactly(2, 4, 6, 8, 10, 11);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
