package edu.sectioning.http;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.local.Answer;
import edu.sectioning.local.Api;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Calendar links as a calendar program uses them, and the files that a teacher may fetch. */
@OnStack
class CalendarLinkIT {
    private static final String TERM = """
            {"calendar": {"firstMonday": "2030-04-01", "weeks": 2, "zone": "UTC"},
             "modules": [{"id": "LAB", "groups": 2, "slots": [
               {"id": "a", "teacher": "Ørsted, H./C.", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
               {"id": "b", "teacher": "zuse", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00", "weeks": [2]}]}]}],
             "students": [{"id": "ada", "modules": ["LAB"], "unavailable": [{"day": "TUE"}]},
                          {"id": "bo", "modules": ["LAB"], "unavailable": [{"day": "MON"}]}]}""";
    private static final String OERSTED = "%C3%98rsted%2C%20H.%2FC.";

    private static Stack stack;
    private static String term;

    @BeforeAll
    static void publish(Stack started) {
        stack = started;
        term = "/terms/" + stack.baseline(TERM);
    }

    @Test
    void afterAChangeOfGroupTheCalendarHasTheNewMeetingsAndNoneOfTheOld() throws IOException, ParserException {
        enrol("cy");
        move("cy", 1);
        String url = link(as("cy", "student"), term + "/students/cy");
        Answer before = new Api(url).get("").expect(200);
        assertThat(events(before))
                .extracting(CalendarLinkIT::start)
                .containsExactly("20300401T080000Z", "20300408T080000Z");
        assertThat(before.header("Referrer-Policy")).isEqualTo("no-referrer");
        assertThat(before.header("Cache-Control")).isEqualTo("private, no-cache");

        Api polling = new Api(url).with("If-None-Match", before.header("ETag"));
        enrol("somebody-else");
        stack.api().post(term + "/resend?above=1000", "").ok();
        assertThat(polling.get("").expect(304).header("ETag")).isEqualTo(before.header("ETag"));

        move("cy", 2);
        List<VEvent> after = events(polling.get("").expect(200));
        assertThat(after).extracting(CalendarLinkIT::start).containsExactly("20300409T080000Z");
        assertThat(after.get(0).getUid()).isEqualTo(events(before).get(0).getUid());

        stack.api().patch(term + "/students/cy", "{\"modules\": []}").ok();
        assertThat(events(polling.get("").expect(200))).isEmpty();
    }

    @Test
    void aNewLinkEndsTheOldOneAndADryRunDoesNot() {
        String ada = term + "/students/ada";
        String old = link(stack.api(), ada);
        String tried = stack.api()
                .post(ada + "/calendar-link?dryRun=true", "")
                .ok()
                .get("url")
                .asText();
        stack.api().delete(ada + "/calendar-link?dryRun=true").expect(204);
        assertThat(List.of(status(old), status(tried))).containsExactly(200, 404);

        String renewed = link(stack.api(), ada);
        assertThat(List.of(status(old), status(renewed))).containsExactly(404, 200);
        stack.api().delete(ada + "/calendar-link").expect(204);
        assertThat(new Api(renewed).get("").expect(404).text())
                .contains("make a new link")
                .doesNotContain(secret(renewed));
        assertThat(stack.service().log()
                        + stack.service().http().get("/q/metrics").text())
                .doesNotContain(secret(old), secret(renewed));
    }

    @Test
    void erasureAndDeletionEndALinkForGood() {
        String own = "/terms/" + stack.term(TERM);
        String ada = link(stack.api(), own + "/students/ada");
        String bo = link(stack.api(), own + "/students/bo");
        String teacher = link(stack.api(), own + "/teachers/zuse");
        stack.api().delete(own + "/students/ada").expect(204);
        stack.api().post(own + "/students/ada/calendar-link", "").expect(404);
        stack.api().patch(own + "/students/ada", "{\"modules\": [\"LAB\"]}").ok();
        assertThat(List.of(status(ada), status(bo), status(teacher))).containsExactly(404, 200, 200);

        stack.api().delete(own + "?force=true").expect(204);
        stack.api().put(own, TERM).expect(201);
        assertThat(List.of(status(bo), status(teacher))).containsExactly(404, 404);
    }

    @Test
    void behindAProxyTheLinkHasTheProxysAddress() {
        Api proxied = stack.api().with("X-Forwarded-Proto", "https").with("X-Forwarded-Host", "groups.example");
        assertThat(link(proxied, term + "/students/bo"))
                .matches("https://groups\\.example/calendar\\.ics\\?key=[0-9a-f]{64}");
    }

    @Test
    void aTeacherGetsTheirOwnGroupsAndNoOthers() throws IOException, ParserException {
        Api teacher = as("Ørsted, H./C.", "teacher");
        String own = term + "/teachers/" + OERSTED;
        assertThat(events(new Api(link(teacher, own)).get("").expect(200)))
                .extracting(CalendarLinkIT::start)
                .containsExactly("20300401T080000Z", "20300408T080000Z");
        assertThat(events(teacher.get(own + "/calendar.ics").expect(200))).hasSize(2);
        for (String query : List.of("", "?teacher=", "?module=LAB", "?module=LAB&group=1", "?teacher=" + OERSTED)) {
            assertThat(teacher.get(term + "/assignment.csv" + query).expect(200).text())
                    .contains("\nada,")
                    .doesNotContain("\nbo,", "zuse");
        }
        assertThat(teacher.get(term + "/assignment.xlsx").expect(200).header("Content-Disposition"))
                .contains("rsted");
        teacher.post(term + "/teachers/zuse/calendar-link", "").expect(403);
        teacher.delete(term + "/teachers/zuse/calendar-link").expect(403);
        for (String other : List.of(
                "/assignment.csv?teacher=zuse",
                "/assignment.xlsx?teacher=zuse",
                "/assignment.csv?module=LAB&group=2",
                "/teachers/zuse/calendar.ics",
                "/modules/LAB/groups/2/calendar.ics")) {
            teacher.get(term + other).expect(403);
        }
    }

    private static Api as(String name, String role) {
        return stack.service().api().as(stack.issuer().token(name, role));
    }

    private static void enrol(String student) {
        stack.api()
                .patch(term + "/students/" + student, "{\"modules\": [\"LAB\"]}")
                .ok();
    }

    private static void move(String student, int group) {
        stack.api()
                .post(
                        term + "/moves",
                        "{\"moves\": [{\"student\": \"" + student + "\", \"module\": \"LAB\", \"group\": " + group
                                + "}]}")
                .ok();
    }

    private static String link(Api caller, String subscriber) {
        return caller.post(subscriber + "/calendar-link", "").ok().get("url").asText();
    }

    private static int status(String url) {
        return new Api(url).get("").status();
    }

    private static String secret(String url) {
        return url.substring(url.indexOf('=') + 1);
    }

    private static String start(VEvent event) {
        return event.getDateTimeStart().getValue();
    }

    private static List<VEvent> events(Answer answer) throws IOException, ParserException {
        Calendar calendar = new CalendarBuilder().build(new ByteArrayInputStream(answer.bytes()));
        assertThat(calendar.validate().getEntries()).isEmpty();
        assertThat(calendar.getRequiredProperty("REFRESH-INTERVAL").getValue()).isEqualTo("PT1H");
        return calendar.getComponents(Component.VEVENT);
    }
}
