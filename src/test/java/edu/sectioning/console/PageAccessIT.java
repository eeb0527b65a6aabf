package edu.sectioning.console;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.local.Answer;
import edu.sectioning.local.Api;
import edu.sectioning.security.PageRoute;
import edu.sectioning.security.TaughtTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Roles, origins and bad input, which need no browser. */
@OnStack
class PageAccessIT {
    private static Stack stack;
    private static String term;
    private static String taught;

    @BeforeAll
    static void publish(Stack started) {
        stack = started;
        term = PageTerm.published(stack);
        taught = TaughtTerm.published(stack);
    }

    @ParameterizedTest
    @CsvSource({
        "'', viewer",
        "/modules, viewer",
        "/module?id=LAB, viewer",
        "/rosters?module=LAB&group=1, viewer",
        "/students, viewer",
        "/unplaced, viewer",
        "/downloads, viewer",
        "/downloads/timetable.csv, viewer",
        "/downloads/timetable.xlsx, viewer",
        "/takeover, ''",
        "/copy, ''",
        "/downloads/assignment.csv, viewer",
        "/downloads/assignment.xlsx, viewer",
        "/downloads/group.ics?module=LAB&group=1, viewer",
        "/student?id=ada, viewer enrolment student",
        "/downloads/student.ics?id=ada, viewer enrolment student",
        "/student?id=bo, viewer enrolment",
        "/downloads/student.ics?id=bo, viewer enrolment",
        "/options?student=ada&module=LAB, enrolment",
        "/wishes?student=ada, student",
        "/avoids?student=ada, student",
        "/change?student=ada&module=LAB, student",
        "/wishes?student=bo, ''",
        "/avoids?student=bo, ''",
        "/change?student=bo&module=LAB, ''",
        "/enrol, ''",
        "/edit-student?student=ada, ''",
        "/seats?student=ada, ''",
        "/operations, ''",
        "/mails, ''",
        "/revisions?student=ada, ''",
        "/teachers, viewer",
        "/subscription?student=ada, student",
        "/subscription?student=bo, ''",
        "/check, ''",
        "/advice, ''",
        "/travel, ''",
        "/wish-status, ''",
        "/open-requests, ''",
        "/module/rules?module=LAB, ''",
        "/module/slot?module=LAB, ''",
        "/advice/overlap?module=LAB, ''",
        "/solves, ''",
        "/settings, ''"
    })
    void aPageAdmitsTheRolesOfItsRoute(String page, String besideAdmin) {
        for (var role : List.of("admin", "viewer", "enrolment", "student")) {
            var answer = as(role).get("/terms/" + term + page);
            assertThat(answer.status())
                    .as(role)
                    .isEqualTo("admin".equals(role) || besideAdmin.contains(role) ? 200 : 403);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/moves",
                "/module/seats",
                "/module/freeze",
                "/advice",
                "/travel",
                "/module/rules",
                "/module/slot",
                "/enrol",
                "/edit-student",
                "/student-modules",
                "/withdraw-student",
                "/erase-student",
                "/swap",
                "/seats",
                "/seats/linked",
                "/operations/1/undo",
                "/mails/retry",
                "/revisions",
                "/module/add-group",
                "/module/cancel-group",
                "/settings",
                "/delete",
                "/copy",
                "/solves",
                "/solves/1/stop",
                "/solves/1/publish",
                "/solves/1/discard"
            })
    void onlyAnAdminWrites(String form) {
        for (var role : List.of("viewer", "enrolment", "student")) {
            assertThat(post(as(role), form, "module=LAB").status()).as(role).isEqualTo(403);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/wishes", "/avoids", "/change", "/request"})
    void aStudentWritesOnlyForThemselfAndCannotTellWhoElseIsEnrolled(String form) {
        var fields = "&module=LAB&held=1&group=2";
        for (var role : List.of("viewer", "enrolment")) {
            post(as(role), form, "student=ada" + fields).expect(403);
        }
        assertThat(post(as("student"), form, "student=bo" + fields).expect(403).text())
                .isEqualTo(post(as("student"), form, "student=nobody" + fields)
                        .expect(403)
                        .text());
        assertThat(post(as("student"), form, "student=ada" + fields).expect(303).header("Location"))
                .endsWith("WINDOW_CLOSED");
    }

    @ParameterizedTest
    @CsvSource({
        "/teacher, 200",
        "/teacher?name=ada, 200",
        "/teacher?name=secret-teacher, 403",
        "/teacher?name=nobody, 403",
        "/rosters, 200",
        "/rosters?module=LAB, 200",
        "/rosters?module=LAB&group=1, 200",
        "/rosters?module=LAB&group=2, 403",
        "/rosters?module=LAB&group=9, 403",
        "/rosters?module=secret-module, 403",
        "/rosters?module=NONE, 403",
        "/rosters?teacher=secret-teacher, 403",
        "/downloads/assignment.csv, 200",
        "/downloads/assignment.csv?module=LAB, 200",
        "/downloads/assignment.csv?module=LAB&group=2, 403",
        "/downloads/assignment.csv?teacher=secret-teacher, 403",
        "/downloads/assignment.xlsx?teacher=secret-teacher, 403",
        "/downloads/group.ics?module=LAB&group=1, 200",
        "/downloads/group.ics?module=LAB&group=2, 403",
        "/downloads/teacher.ics?teacher=ada, 200",
        "/downloads/teacher.ics?teacher=secret-teacher, 403",
        "/subscription?teacher=ada, 200",
        "/subscription?teacher=secret-teacher, 403",
        "/subscription?student=ada, 403"
    })
    void aTeacherReadsWhatIsTheirsAndNothingElse(String page, int status) {
        assertThat(as("teacher").get("/terms/" + taught + page).expect(status).text())
                .doesNotContain("secret-");
    }

    @Test
    void aTeacherIsRefusedEveryOtherRouteOfTheConsole() {
        var admitted = PageRoute.ALL.stream().filter(route -> {
            var path = route.path().replace("{term}", taught).replaceAll("\\{[^/]+", "1")
                    + "?teacher=ada&module=LAB&group=1";
            var teacher = as("teacher").with("Content-Type", "application/x-www-form-urlencoded");
            var answer = route.reads() ? teacher.get(path) : teacher.post(path, "");
            if (answer.status() == 415) {
                answer = as("teacher")
                        .with("Content-Type", "multipart/form-data; boundary=x")
                        .post(path, "--x--");
            }
            return answer.status() != 403;
        });
        assertThat(admitted.map(route -> route.path().replace("/terms/{term}", ""))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "/",
                        "/sign-in",
                        "/teacher",
                        "/rosters",
                        "/downloads/assignment.csv",
                        "/downloads/assignment.xlsx",
                        "/downloads/group.ics",
                        "/downloads/teacher.ics",
                        "/subscription");
    }

    @Test
    void aViewerOpensATeachersPageWithoutItsHistoryAndAStudentDoesNot() {
        var page = "/terms/" + taught + "/teacher?name=ada";
        assertThat(as("admin").get(page).text()).contains("Joined or left", "/subscription");
        assertThat(as("viewer").get(page).expect(200).text()).doesNotContain("Joined or left", "/subscription");
        as("student").get(page).expect(403);
        as("enrolment").get(page).expect(403);
    }

    @Test
    void eachRoleSeesOnlyItsShareOfAStudent() {
        var page = "/terms/" + term + "/student?id=ada";
        assertThat(as("admin").get(page).text()).contains("Ada Ähre", "17:15", "History");
        assertThat(as("viewer").get(page).text()).contains("Ada Ähre").doesNotContain("17:15", "History", "/options");
        assertThat(as("enrolment").get(page).text()).contains("LAB").doesNotContain("Ada Ähre", "17:15", "History");
        assertThat(as("viewer").get("/terms/" + term).text())
                .contains("Cy Ceder")
                .doesNotContain("Late enrolments");
        assertThat(as("viewer").get("/rejected").status()).isEqualTo(403);
        assertThat(as("viewer").get("/import").status()).isEqualTo(403);
    }

    @Test
    void onlyAnAdminIsOfferedToEnrolAnUnknownNumber() {
        var page = "/terms/" + term + "/student?id=nobody";
        assertThat(as("admin").get(page).expect(404).text()).contains("/enrol?student=nobody");
        assertThat(as("viewer").get(page).expect(404).text()).doesNotContain("/enrol");
        assertThat(as("admin").get("/terms/" + term + "/enrol?student=nobody").text())
                .containsPattern("name=\"student\"[^>]* value=\"nobody\"");
    }

    @Test
    void theEarlierAddressOfAStudentsExceptionsLeadsToTheirForm() {
        var page = "/terms/" + term + "/exceptions?student=ada";
        assertThat(as("admin").get(page).expect(303).header("Location")).endsWith("/edit-student?student=ada");
        as("student").get(page).expect(403);
    }

    @Test
    void aFormFromAnotherSiteIsRefused() {
        var cookie = stack.service()
                .http()
                .with("Sec-Fetch-Site", "same-origin")
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post("/sign-in", "token=" + stack.token())
                .header("Set-Cookie")
                .split(";")[0];
        var session = stack.service().http().with("Cookie", cookie);
        var pin = "student=bo&module=LAB&group=2&pin=on";

        post(session.with("Sec-Fetch-Site", "cross-site"), "/moves", pin).expect(403);
        assertThat(PageTerm.placement(stack, term, "bo").get("pinned")).isEmpty();

        post(session.with("Sec-Fetch-Site", "same-origin"), "/moves", pin).expect(303);
        assertThat(PageTerm.placement(stack, term, "bo").get("pinned")).hasSize(1);
    }

    @Test
    void pagesRunNoInlineCodeAndAreNotCached() {
        var answer = as("admin").get("/");
        assertThat(answer.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
    }

    @ParameterizedTest
    @CsvSource({
        "/module/seats, module=LAB&capacity=many, 400, many",
        "/module/seats, module=NONE&capacity=1, 404, NONE",
        "/module/seats, module=LAB&capacity=5&tag=0, 412, changed meanwhile",
        "/module/cancel-group, module=LAB&group=x, 400, Give its number",
        "/moves, student=ada&module=LAB, 400, group",
        "/moves, student=%zz, 400, URL-encoded",
        "/wishes, student=ada&field=r&module=LAB&slot=a&was=0&r=9, 400, 1 to 4",
        "/avoids, student=ada&hour=8-0-60, 400, 8-0-60",
        "/request, student=ada&module=LAB&held=1&group=best, 400, best",
        "/settings, slack=many, 400, many",
        "/solves, seconds=0, 400, above 0"
    })
    void badInputGetsAPageThatSaysWhatIsWrong(String form, String body, int status, String words) {
        var answer = post(as("admin"), form, body).expect(status);
        assertThat(answer.header("Content-Type")).startsWith("text/html");
        assertThat(answer.text()).contains(words);
    }

    @Test
    void theBrowsersLanguageCounts() {
        assertThat(as("admin")
                        .with("Accept-Language", "fr, de-AT;q=0.8, en;q=0.5")
                        .get("/no-such-page")
                        .expect(404)
                        .text())
                .contains("lang=\"de\"", "Nicht gefunden");
    }

    private static Api as(String role) {
        return stack.service().http().as(stack.issuer().token("ada", role)).with("Sec-Fetch-Site", "same-origin");
    }

    private static Answer post(Api client, String form, String body) {
        return client.with("Content-Type", "application/x-www-form-urlencoded").post("/terms/" + term + form, body);
    }
}
