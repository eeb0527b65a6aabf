package edu.sectioning.console.events;

import static edu.sectioning.console.PageTerm.placement;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The office finds out why an event did not arrive, and histories tell of pins, extra chairs, rooms and times. */
@OnStack
class EventPagesIT {
    private static Stack stack;
    private static String term;

    @BeforeAll
    static void publish(Stack started) {
        stack = started;
        term = PageTerm.published(stack);
    }

    @Test
    void aRevisionThatIsFarTooHighIsSeenAndForgotten() {
        send(900_000, "ODD");
        send(5, "RARE");
        var office = Browser.ofAdmin(stack);
        office.until(() -> assertThat(office.open(page("di")).text("main")).contains("was skipped as outdated"))
                .sees(
                        "These parts of revision 5 were skipped, because revision 900000 stood:",
                        "Not enrolled in RARE",
                        "Not dropped: ODD")
                .click("Forget the revisions…")
                .sees("The highest revision is 900000", "Not enrolled in RARE")
                .isSound();

        send(900_001, "ODD");
        awaitRevision(900_001);
        office.type("[name=reason]", "wrong clock")
                .click("Forget the revisions")
                .sees("nothing was forgotten", "The highest revision is 900001")
                .doubleClick("Forget the revisions")
                .sees("The revisions are forgotten", "the highest was 900001", "wrong clock");
        assertThat(office.text("main")).doesNotContain("was skipped as outdated");

        send(6, "rare");
        awaitRevision(6);
        office.open(page("di")).sees("Did you mean \"RARE\"?").onAPhone().isSound();
    }

    @Test
    void rejectedEventsAreFoundFromASearchAndEachOutcomeIsToldAsItIs() {
        var later = stack.newTermId();
        var eve = "eve-" + later;
        stack.events().send(later, stack.events().event(later, eve, "LAB"), Map.of());
        stack.events().send(later, stack.events().event(later, "fay", "LAB"), Map.of());
        stack.events()
                .awaitRejected(
                        record -> record.text().contains(later) && record.text().contains("fay"));
        var office = Browser.ofAdmin(stack);

        office.open("/terms/" + term + "/students?q=" + eve)
                .sees("An event for " + eve + " was rejected")
                .click("See why")
                .sees("There is no term " + later, "1–1 of 1")
                .click("Retry")
                .sees("1 event was rejected again");
        assertThat(office.all(".note.good")).isEmpty();
        office.click("Deutsch").sees("Das Semester " + later + " gibt es nicht").click("English");

        stack.api().put("/terms/" + later, "{\"modules\": []}").expect(201);
        office.doubleClick("Retry").sees("1 event was applied", "No rejected event matches");
        assertThat(placement(stack, later, eve).get("status").asText()).isEqualTo("WAITING");

        office.type("[name=student]", "")
                .type("[name=term]", "no/term")
                .click("Filter")
                .sees("\"no/term\"");
        office.type("[name=term]", later)
                .choose("reason", "Unknown term")
                .click("Filter")
                .sees("fay");
        office.onAPhone().press("Dismiss…").isSound();
        office.doubleClick("Dismiss for good").sees("The event is dismissed", "No rejected event matches");
        stack.api().get("/terms/" + later + "/students/fay").expect(404);
    }

    @Test
    void historiesShowPinsExtraChairsRoomsAndTimes() {
        move("\"module\": \"LAB\", \"group\": 1, \"overbook\": true");
        move("\"module\": \"ODD\", \"group\": 1, \"pin\": true");
        move("\"module\": \"ODD\", \"group\": 1, \"pin\": false");
        var lab = "/terms/" + term + "/modules/LAB";
        var changed = stack.api().get(lab).text().replace("B 120", "C <7>").replace("MON", "THU");
        stack.api().put(lab + "?force=true", changed).expect(200);
        String[] sentences = {
            "LAB: on an extra chair in group 1",
            "ODD: pinned in group 1",
            "ODD: no longer pinned in group 1",
            "LAB: the room of group 1 is now C <7> (before: B 120)",
            "LAB: now Thu 08:00–10:00 (before: Mon 08:00–10:00)"
        };

        assertThat(Browser.ofAdmin(stack).open(page("cy")).text("#history"))
                .contains(sentences)
                .contains("a private matter");
        assertThat(Browser.of(stack, "cy", "student")
                        .open(page("cy"))
                        .onAPhone()
                        .isSound()
                        .text("#history"))
                .contains(sentences)
                .doesNotContain("a private matter", "admin-token", "revision");
    }

    private static String page(String student) {
        return "/terms/" + term + "/student?id=" + student;
    }

    private static void send(long revision, String module) {
        var event = """
                {"term": "%s", "revision": %d, "student": {"id": "di", "modules": ["%s"]}}""";
        stack.events().send(term, event.formatted(term, revision, module), Map.of());
    }

    private static void awaitRevision(long revision) {
        stack.events()
                .awaitPlacement(term, "di", placed -> placed.path("revision").asLong() == revision);
    }

    private static void move(String fields) {
        var body = "{\"reason\": \"a private matter\", \"moves\": [{\"student\": \"cy\", " + fields + "}]}";
        stack.api().post("/terms/" + term + "/moves", body).expect(200);
    }
}
