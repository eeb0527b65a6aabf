package edu.sectioning.console.importing;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An office starts from groups that exist, copies the term, and takes its timetable home. */
@OnStack
class TakeoverIT {

    private static final String TERM = """
            {"name": "Summer", "notify": true, "modules": [{"id": "LAB", "capacity": 2, "slots": [
              {"id": "a", "room": "B 120", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
              {"id": "b", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]}],
             "students": [{"id": "ada", "modules": ["LAB"]}, {"id": "bo", "modules": ["LAB"]},
              {"id": "cy", "name": "Cy Ceder", "modules": ["LAB"]}]}""";

    private final Stack stack;
    private final String term;

    TakeoverIT(Stack stack) {
        this.stack = stack;
        this.term = stack.newTermId();
        stack.api().put("/terms/" + term, TERM).expect(201);
    }

    @Test
    void groupsAreTakenOverExactlyAsThePreviewShowsThem(@TempDir Path folder) throws IOException {
        var seats = "student;module;slot\nada;LAB;b\nbo;LAB;b\n";
        var browser = Browser.ofAdmin(stack).onAPhone().open("/terms/" + term).click("Take over existing groups");

        browser.drop("assignment", Files.writeString(folder.resolve("full.csv"), seats + "cy;LAB;b\n"))
                .sees("Row 4, slot:", "No seat is left for cy");
        browser.drop("assignment", Files.writeString(folder.resolve("groups.csv"), seats))
                .sees("Seats from the file: 2", "Seats that the service adds: 1", "Cy Ceder")
                .isSound();
        stack.api()
                .patch("/terms/" + term + "/students/di", "{\"modules\": [\"LAB\"]}")
                .expect(200);
        browser.press("Take over and publish").sees("The term has changed", "Seats that the service adds: 2");
        assertThat(PageTerm.lab(stack, term, "ada")).isZero();

        browser.doubleClick("Take over and publish").sees("The groups are taken over and published.");
        assertThat(Stream.of("ada", "bo", "cy", "di").map(student -> PageTerm.lab(stack, term, student)))
                .containsExactly(2, 2, 1, 1);
        assertThat(stack.api()
                        .get("/terms/" + term + "/operations")
                        .ok()
                        .at("/operations/0/summary")
                        .asText())
                .contains("existing groups");
    }

    @Test
    void aCopyNeedsAFreeNameAndItsTimetableImportsWithoutAChange() {
        stack.api()
                .put("/terms/" + term + "/assignment", "student,module,group\nada,LAB,2\n")
                .expect(200);
        var copy = stack.newTermId();
        var browser = Browser.ofAdmin(stack).open("/terms/" + term + "/copy");

        browser.type("#field-copyTo", term)
                .type("#field-copyName", "Trial")
                .find("[value=students]")
                .click();
        browser.click("Review the copy").sees("exists already").isSound();
        browser.type("#field-copyTo", copy)
                .click("Review the copy")
                .sees("3 students", "2 published groups", "the copy sends none");
        stack.api().get("/terms/" + copy).expect(404);
        browser.doubleClick("Make these changes").sees("This is the copy.", "Trial");
        assertThat(PageTerm.lab(stack, copy, "ada")).isEqualTo(2);

        var before = stack.api().get("/terms/" + copy).ok();
        var timetable = browser.click("Downloads").download("timetable.csv");
        assertThat(timetable).contains("B 120");
        stack.api().put("/terms/" + copy + "/timetable", timetable).expect(200);
        assertThat(stack.api().get("/terms/" + copy).ok()).isEqualTo(before);
        assertThat(before.path("notify").asBoolean()).isFalse();
    }
}
