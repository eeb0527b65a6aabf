package edu.sectioning.console.desk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.console.PageTerm;
import edu.sectioning.local.Answer;
import edu.sectioning.local.Api;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The forms about one student, sent as a browser would send them. */
@OnStack
class StudentFormsIT {

    private static final String OPEN = "{\"from\": \"2020-01-01T00:00:00Z\", \"until\": \"2999-01-01T00:00:00Z\"}";
    private static final String TERM = """
            {"slack": 5, "selfService": {"wishes": %1$s, "changes": %1$s},
             "calendar": {"firstMonday": "2027-04-05", "weeks": 12},
             "travel": [{"between": ["North", "Harbour"], "minutes": 25}],
             "modules": [
              {"id": "LEC", "slots": [
                {"id": "a", "site": "North", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "EX", "slots": [
                {"id": "a", "requires": {"module": "LEC", "slot": "a"}, "meetings": [{"day": "WED", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "requires": {"module": "LEC", "slot": "b"}, "meetings": [{"day": "THU", "start": "08:00", "end": "10:00"}]}]},
              {"id": "LAB", "capacity": 1, "slots": [
                {"id": "a", "site": "Harbour", "meetings": [{"day": "MON", "start": "10:00", "end": "12:00"}]},
                {"id": "b", "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00"}]},
                {"id": "c", "meetings": [{"day": "FRI", "start": "10:00", "end": "12:00"}]}]},
              {"id": "BLOCK", "slots": [
                {"id": "a", "meetings": [{"dates": ["2027-02-15"], "start": "09:00", "end": "17:00", "room": "C 3"}]}]}],
             "students": [{"id": "ada", "modules": ["LEC", "EX", "LAB", "BLOCK"]}, {"id": "bonifaz", "modules": ["LAB"]}]}""".formatted(OPEN);

    private final Stack stack;
    private final String term;

    StudentFormsIT(Stack stack) {
        this.stack = stack;
        term = stack.baseline(TERM);
        confirm(
                "/moves",
                "student=ada&module=LEC&group=1&student=ada&module=EX&group=1"
                        + "&student=ada&module=LAB&group=2&student=bonifaz&module=LAB&group=3");
    }

    @Test
    void aStudentChangesALectureWithItsExerciseAndARepeatChangesNothing() {
        assertThat(get("student", "/change?student=ada&module=LEC")).contains("Together with EX, group 2");

        var moves = "student=ada&module=LEC&group=2&module=EX&group=2";
        assertThat(follow("student", "/change", moves)).contains("The group is changed", "Now in group 2");
        long version = placement().get("version").asLong();
        assertThat(follow("student", "/change", moves)).contains("The group is changed");

        assertThat(placement().at("/groups/EX").asInt()).isEqualTo(2);
        assertThat(placement().get("version").asLong()).isEqualTo(version);
        assertThat(get("student", "/student?id=ada&week=2027-02-15"))
                .contains("No teaching · Mon 15 Feb 2027", "Group 1 · C 3");
    }

    @Test
    void aStalePageGetsATrueAnswerThatNamesNobodyElse() {
        assertThat(follow("student", "/change", "student=ada&module=LAB&group=3"))
                .contains("no longer possible", "Would fit, but is full", "from North to Harbour takes 25 minutes")
                .doesNotContain("bonifaz");

        follow("student", "/request", "student=ada&module=LAB&held=2&group=3");
        assertThat(follow("student", "/request", "student=ada&module=LAB&held=2"))
                .contains("is withdrawn")
                .doesNotContain("Request open");

        follow("student", "/request", "student=ada&module=LAB&held=2&group=3");
        stack.api()
                .patch("/terms/" + term + "/students/bonifaz", "{\"modules\": []}")
                .ok();
        assertThat(follow("student", "/request", "student=ada&module=LAB&held=2"))
                .contains("had already changed", "Request granted");
        assertThat(follow("student", "/request", "student=ada&module=LAB&held=2&group=2"))
                .contains("had already changed", "Now in group 3");
        for (var form : List.of("/change", "/request")) {
            assertThat(follow("student", form, "student=ada&module=LAB&held=3&group=4"))
                    .contains("no longer possible");
        }
        assertThat(get("admin", "/student?id=ada")).contains("LAB: the request for group 3 is granted");

        stack.api().patch("/terms/" + term, "{\"selfService\": null}").ok();
        assertThat(follow("student", "/avoids", "student=ada&hour=1-480-540"))
                .contains("Nothing was saved")
                .doesNotContain("checked");
        assertThat(follow("admin", "/avoids", "student=ada&hour=1-480-540")).contains("are saved", "checked");
    }

    @Test
    void theOfficeIsOfferedAWaiverAndPreviewsItsEnd() {
        var move = "student=ada&module=LAB&group=1";
        assertThat(post("admin", "/moves", move).expect(409).text()).contains("25 minutes", "Waive the overlap");
        post("admin", "/moves", move + "&waiveFor=ada&waive=LEC").expect(400);

        assertThat(follow("admin", "/moves", move + "&waiveFor=ada&waive=LEC&reason=Recorded"))
                .contains("not attended in person", "Recorded");

        var end = "student=ada&overlapWaiversBefore=LEC&exempt=BLOCK";
        assertThat(post("admin", "/edit-student", end).expect(200).text())
                .contains("The waiver for LEC ends", "Exempt from BLOCK");
        assertThat(placement().get("overlapping")).hasSize(1);
        confirm("/edit-student", end);
        assertThat(placement().path("overlapping")).isEmpty();
        assertThat(placement().get("groups").has("BLOCK")).isFalse();
    }

    @Test
    void ownSeatsInTheWayAreNamedWithTheirRepairAndNoPlaceOnTheList() {
        var seminar = """
                {"id": "SEM", "capacity": %d, "slots": [{"id": "a", "meetings": [{"day": "FRI", "start": "10:00", "end": "12:00"}]}]}""";
        stack.api().put("/terms/" + term + "/modules/SEM", seminar.formatted(0));
        stack.api()
                .patch("/terms/" + term + "/students/bonifaz", "{\"add\": [\"SEM\"]}")
                .ok();
        confirm("/moves", "student=bonifaz&module=LAB&group=3");
        stack.api().put("/terms/" + term + "/modules/SEM", seminar.formatted(5)).ok();

        assertThat(get("admin", "/student?id=bonifaz"))
                .contains("Own seats in the way", "Apply this repair", "SEM")
                .doesNotContain("on the waiting list");

        stack.api()
                .patch("/terms/" + term + "?force=true", "{\"makeRoom\": \"own\"}")
                .ok();
        assertThat(get("admin", "/student?id=bonifaz"))
                .contains("Shifted to make room for their own seat in SEM")
                .doesNotContain("Seats were shifted");
    }

    @Test
    void aStudentWhoWritesTooOftenIsAskedToWait() {
        var id = "student-" + term;
        stack.api()
                .patch("/terms/" + term + "/students/" + id, "{\"modules\": [\"BLOCK\"]}")
                .ok();
        var student = client(id, "student");

        var refused = Stream.generate(() -> student.post("/terms/" + term + "/wishes", "student=" + id))
                .limit(500)
                .filter(answer -> answer.status() != 303)
                .findFirst()
                .orElseThrow();

        assertThat(refused.expect(429).text()).contains("Please wait a moment", "Nothing was stored");
    }

    private JsonNode placement() {
        return PageTerm.placement(stack, term, "ada");
    }

    private Api client(String name, String role) {
        return stack.service()
                .http()
                .as(stack.issuer().token(name, role))
                .with("Sec-Fetch-Site", "same-origin")
                .with("Content-Type", "application/x-www-form-urlencoded");
    }

    private String get(String role, String page) {
        return client("ada", role).get("/terms/" + term + page).expect(200).text();
    }

    private Answer post(String role, String form, String body) {
        return client("ada", role).post("/terms/" + term + form, body);
    }

    /** Sends an admin's form, and accepts its preview if there is one. */
    private void confirm(String form, String body) {
        var seen = Pattern.compile("name=\"seen\" value=\"(\\w+)\"")
                .matcher(post("admin", form, body).text());
        post("admin", form, seen.find() ? body + "&seen=" + seen.group(1) : body)
                .expect(303);
    }

    /** Returns the page to which the write redirects. */
    private String follow(String role, String form, String body) {
        return client("ada", role)
                .get(post(role, form, body).expect(303).header("Location"))
                .expect(200)
                .text();
    }
}
