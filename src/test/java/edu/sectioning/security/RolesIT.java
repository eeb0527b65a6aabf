package edu.sectioning.security;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.ENROLMENT;
import static edu.sectioning.security.Roles.STUDENT;
import static edu.sectioning.security.Roles.TEACHER;
import static edu.sectioning.security.Roles.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import edu.sectioning.local.Answer;
import edu.sectioning.local.Api;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks every route in the OpenAPI document. A route that is not listed here must be for admins alone. */
@OnStack
class RolesIT {
    private static final String PLACEMENT = "GET /terms/{}/students/{}";
    private static final String FEED = "GET /terms/{}/placements";
    private static final String MODULES = "GET /terms/{}/modules";
    private static final String MODULE = "GET /terms/{}/modules/{}";
    private static final String CALENDAR = "GET /terms/{}/students/{}/calendar.ics";

    private static final String CSV = "GET /terms/{}/assignment.csv";
    private static final String WORKBOOK = "GET /terms/{}/assignment.xlsx";
    private static final String GROUP_CALENDAR = "GET /terms/{}/modules/{}/groups/{}/calendar.ics";
    private static final String TEACHER_CALENDAR = "GET /terms/{}/teachers/{}/calendar.ics";

    private static final String OPTIONS = "GET /terms/{}/students/{}/options";
    private static final String WISHES = "PUT /terms/{}/students/{}/wishes";
    private static final Map<String, Set<String>> OPEN_TO = Map.of(
            VIEWER,
                    Set.of(
                            PLACEMENT,
                            CALENDAR,
                            FEED,
                            MODULES,
                            MODULE,
                            "GET /terms",
                            "GET /terms/{}",
                            "GET /terms/{}/assignment",
                            CSV,
                            WORKBOOK,
                            "GET /terms/{}/moodle.csv",
                            "GET /terms/{}/timetable.csv",
                            "GET /terms/{}/timetable.xlsx",
                            GROUP_CALENDAR,
                            TEACHER_CALENDAR),
            ENROLMENT,
                    Set.of(PLACEMENT, CALENDAR, "PATCH /terms/{}/students/{}", OPTIONS, WISHES, FEED, MODULES, MODULE),
            STUDENT,
                    Set.of(
                            PLACEMENT,
                            CALENDAR,
                            OPTIONS,
                            WISHES,
                            "PUT /terms/{}/students/{}/requests/{}",
                            "DELETE /terms/{}/students/{}/requests/{}",
                            "POST /terms/{}/students/{}/calendar-link",
                            "DELETE /terms/{}/students/{}/calendar-link",
                            "POST /terms/{}/moves"),
            TEACHER,
                    Set.of(
                            CSV,
                            WORKBOOK,
                            GROUP_CALENDAR,
                            TEACHER_CALENDAR,
                            "POST /terms/{}/teachers/{}/calendar-link",
                            "DELETE /terms/{}/teachers/{}/calendar-link"));

    private static final String TERM = """
            {"calendar": {"firstMonday": "2030-04-01", "weeks": 4, "zone": "Europe/Berlin"},
             "modules": [{"id": "LAB", "slots": [
               {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]}]}],
             "cohorts": [{"id": "dual", "unavailable": [{"day": "SAT", "start": "06:17"}]}],
             "students": [{"id": "ada", "modules": ["LAB"], "unavailable": [{"day": "SUN", "start": "06:17"}]},
                          {"id": "bo", "modules": ["LAB"], "cohort": "dual", "avoids": [{"day": "FRI", "start": "06:17"}]}]}""";

    private final Stack stack;
    private final List<Route> routes = new ArrayList<>();

    RolesIT(Stack stack) {
        this.stack = stack;
        var paths = stack.service().http().get("/q/openapi?format=json").ok().get("paths");
        paths.properties().stream()
                .filter(path -> path.getKey().startsWith("/api/"))
                .forEach(path -> path.getValue().properties().stream()
                        .filter(operation -> operation.getValue().has("responses"))
                        .forEach(operation ->
                                routes.add(new Route(operation.getKey().toUpperCase(Locale.ROOT), path.getKey()))));
    }

    @Test
    void noRouteAnswersWithoutAToken() {
        assertThat(routes)
                .hasSizeGreaterThan(20)
                .allSatisfy(route -> assertThat(
                                route.call(stack.service().http(), "none").status())
                        .as("%s", route)
                        .isEqualTo(401));
    }

    /** The term does not exist, so a caller who is let in changes nothing. */
    @ParameterizedTest
    @ValueSource(strings = {ADMIN, VIEWER, ENROLMENT, STUDENT, TEACHER, "some-other-role"})
    void eachRoleReachesItsOwnRoutesAndNoOthers(String role) {
        var admitted = routes.stream()
                .filter(route -> !Set.of(401, 403)
                        .contains(route.call(as(role), stack.newTermId()).status()))
                .map(Route::toString);
        assertThat(admitted)
                .containsExactlyInAnyOrderElementsOf(
                        ADMIN.equals(role)
                                ? routes.stream().map(Route::toString).toList()
                                : OPEN_TO.getOrDefault(role, Set.of()));
    }

    @Test
    void aStudentReadsTheirOwnDataAndCannotTellWhoElseExists() {
        var students = "/api/v1/terms/" + stack.baseline(TERM) + "/students/";
        assertSoftly(softly -> {
            for (var part : List.of("", "/calendar.ics")) {
                softly.assertThat(as(STUDENT).get(students + "ada" + part).status())
                        .isEqualTo(200);
                softly.assertThat(as(STUDENT).get(students + "bo" + part).status())
                        .isEqualTo(403);
                softly.assertThat(as(STUDENT).get(students + "nobody" + part).status())
                        .isEqualTo(403);
            }
        });
    }

    @Test
    void aStudentIsRefusedEveryRouteOfAnotherStudent() {
        var term = stack.baseline(TERM);
        var stranger = stack.service().http().as(stack.issuer().token("bo", STUDENT));
        assertThat(routes)
                .filteredOn(route -> route.template().contains("/students/"))
                .hasSizeGreaterThan(8)
                .allSatisfy(route -> assertThat(route.call(stranger, term).status())
                        .as("%s", route)
                        .isEqualTo(403));
    }

    @Test
    void aViewerSeesNoUnavailableOrAvoidedTimesOnAnyRoute() {
        var term = stack.baseline(TERM);
        assertThat(stack.api().get("/terms/" + term).text()).contains("06:17");
        assertThat(routes)
                .filteredOn(route -> "GET".equals(route.method()))
                .allSatisfy(route -> assertThat(route.call(as(VIEWER), term).text())
                        .as("%s", route)
                        .doesNotContain("06:17"));
    }

    @Test
    void aTeacherLearnsOfNothingButTheirOwnGroupsOnAnyRoute(@TempDir Path folder) throws IOException {
        var term = TaughtTerm.published(stack);
        var read = new StringBuilder();
        for (var route : routes) {
            read.append(unpacked(route.call(as(TEACHER), term), folder));
        }
        assertThat(read).contains("Bo Birke", "BEGIN:VEVENT", "<worksheet").doesNotContain("secret-");
    }

    @Test
    void aTeacherIsRefusedEveryRouteOfAnotherTeacher() {
        var term = TaughtTerm.published(stack);
        var colleague = stack.service().http().as(stack.issuer().token("secret-teacher", TEACHER));
        assertThat(routes)
                .filteredOn(route -> route.template().matches(".*/(teachers|groups)/.*"))
                .hasSizeGreaterThan(3)
                .allSatisfy(route -> assertThat(route.call(colleague, term).status())
                        .as("%s", route)
                        .isEqualTo(403));
        for (var file : List.of("csv", "xlsx")) {
            colleague
                    .get("/api/v1/terms/" + term + "/assignment." + file + "?teacher=ada")
                    .expect(403);
        }
    }

    /** The answer's text, or that of its parts if it is a workbook. */
    private static String unpacked(Answer answer, Path folder) throws IOException {
        if (!answer.text().startsWith("PK")) {
            return answer.text();
        }
        var text = new StringBuilder();
        try (var workbook = new ZipFile(
                Files.write(folder.resolve("answer.xlsx"), answer.bytes()).toFile())) {
            for (var part : workbook.stream().toList()) {
                text.append(new String(workbook.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    private Api as(String role) {
        return stack.service().http().as(stack.issuer().token("ada", role));
    }

    private record Route(String method, String template) {
        Answer call(Api client, String term) {
            var path = template.replaceFirst("/terms/\\{[^}]+}", "/terms/" + term)
                    .replaceFirst("/students/\\{[^}]+}", "/students/ada")
                    .replaceFirst("/teachers/\\{[^}]+}", "/teachers/ada")
                    .replaceFirst("/modules/\\{[^}]+}", "/modules/LAB")
                    .replaceAll("\\{[^}]+}", "1");
            return client.call(
                    method,
                    path + "?dryRun=true&module=LAB",
                    Set.of("GET", "DELETE").contains(method) ? null : "{}");
        }

        @Override
        public String toString() {
            return method + " " + template.substring("/api/v1".length()).replaceAll("\\{[^}]+}", "{}");
        }
    }
}
