package edu.sectioning.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import edu.sectioning.local.Answer;
import edu.sectioning.local.Api;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The OpenAPI document is not derived from the code, so these tests hold it against the routes and their real answers. */
@OnStack
class OpenApiIT {
    private static final String MODULE = """
            {"title": "Synthetic", "groups": 2, "capacity": 1, "frozen": false, "slots": [
              {"id": "a", "teacher": "Synthetic", "maxGroups": 1, "subSlots": [1], "reservedFor": ["dual"], "capacity": 2,
               "requires": {"module": "DB-V", "slot": "a"},
               "meetings": [{"day": "THU", "start": "08:00", "end": "10:00", "weeks": [1, 2]}]},
              {"id": "b", "meetings": []}]}""";

    private final Stack stack;
    private final DocumentedApi api;
    private final String id;
    private final String term;

    OpenApiIT(Stack stack) {
        this.stack = stack;
        this.api = new DocumentedApi(stack);
        this.id = stack.newTermId();
        this.term = "/terms/" + id;
    }

    @Test
    void theDocumentHasEveryRouteWithItsRolesAndParametersAndNoOther() {
        var routes = routesInTheCode();
        assertThat(api.operations().keySet()).containsExactlyInAnyOrderElementsOf(routes.keySet());
        routes.forEach((route, method) -> {
            var operation = api.operations().get(route);
            var roles = Optional.ofNullable(method.getAnnotation(RolesAllowed.class))
                    .orElse(method.getDeclaringClass().getAnnotation(RolesAllowed.class));
            var security = operation.has("security") ? operation : api.document();
            assertThat(security.get("security").findValues("bearer"))
                    .as(route)
                    .extracting(role -> role.get(0).asText())
                    .containsExactlyInAnyOrder(roles.value());
            for (var parameter : method.getParameters()) {
                if (parameter.isAnnotationPresent(QueryParam.class)) {
                    assertThat(api.parameters(operation, "query"))
                            .as(route)
                            .contains(parameter.getAnnotation(QueryParam.class).value());
                }
            }
        });
        assertThat(api.operations().values())
                .extracting(operation -> operation.path("operationId").asText())
                .doesNotContain("")
                .doesNotHaveDuplicates();
        assertThat(api.document().findParents("$ref"))
                .allMatch(reference -> api.resolve(reference).isObject());
    }

    @Test
    void noSchemaMakesAClientSendWhatItsCallerNeverSet() {
        assertThat(api.document().get("components").findParents("default")).isEmpty();
        var lists = new ArrayList<JsonNode>();
        api.operations().values().forEach(operation -> collectLists(operation.path("requestBody"), lists));
        assertThat(lists)
                .hasSizeGreaterThan(10)
                .allSatisfy(list -> assertThat(list.has("minItems")
                                || list.get("type").toString().contains("null"))
                        .as("An empty list is refused, or a client starts it as null: %s", list)
                        .isTrue());
    }

    @Test
    void everyRouteAnswersAsDocumented() {
        createAndPublish();
        changeStudents();
        wishAndRequest();
        changeTheTimetable();
        subscribe();
        undoTheLastWrite();
        stopAndDiscardASolve();
        retryARejectedRecord();
        uploadTables();
        copyAndTakeOver();
        for (var path : List.of(
                "",
                "/check",
                "/placements?limit=2",
                "/modules",
                "/modules/DB-V",
                "/advice",
                "/assignment",
                "/solves",
                "/students/ada/history",
                "/assignment.csv?module=DB-V&group=1&delimiter=tab",
                "/assignment.xlsx",
                "/moodle.csv",
                "/timetable.csv?delimiter=tab",
                "/timetable.xlsx",
                "/students/ada/calendar.ics",
                "/modules/DB-V/groups/1/calendar.ics")) {
            call("GET " + term + path, null, 200);
        }
        call("GET /terms", null, 200);
        call("POST " + term + "/resend?above=1000", null, 200);
        call("DELETE " + term + "/students/ada", null, 204);
        call("DELETE " + term, null, 409);
        call("DELETE " + term + "?force=true", null, 204);
        assertThat(api.succeeded()).containsAll(api.operations().keySet());
    }

    @Test
    void refusalsAreAsDocumented() {
        call("GET " + term, null, 404);
        call("PUT " + term, "{\"modules\": 1}", 400);
        call("PUT " + term, new byte[(64 << 20) + 1], 413);
        call("PUT " + term, SmallTerm.JSON, 201);
        call("PUT " + term + "/enrolments", "student,module,priority\n1,DB,high\n", 400);
        api.call(stack.api().with("If-Match", "\"0\""), "PATCH " + term, "{}", 412);
        api.call(new Api(stack.api().base()), "GET " + term, null, 401);
        api.call(stack.api().as(stack.issuer().token("ada", "viewer")), "DELETE " + term, null, 403);
    }

    private void createAndPublish() {
        call("PUT " + term, SmallTerm.JSON, 201);
        var started = call("POST " + term + "/solves", "{\"seconds\": 5, \"seed\": 1, \"maxMoves\": 9}", 202);
        var solve = term + "/solves/" + started.json().get("id").asText();
        stack.api().awaitSolve(id, started.json().get("id").asText());
        for (var part : List.of("", "/assignment", "/changes")) {
            call("GET " + solve + part, null, 200);
        }
        call("POST " + solve + "/publish", null, 200);
        call("POST " + solve + "/publish", null, 409);
    }

    private void changeStudents() {
        call("PATCH " + term + "/students/bo?revision=5", """
                {"modules": ["DB", "MA-U", "LAW"], "repeats": ["DB-P"], "cohort": "dual", "learningGroup": "L",
                 "carPool": "C", "priority": 1, "username": "bo", "name": null}""", 200);
        call("PATCH " + term + "/students/cy", "{\"add\": [\"DB-P\"], \"drop\": []}", 200);
        call("GET " + term + "/students/cy", null, 200);
        call("GET " + term + "/students/cy/options?module=DB-P", null, 200);
        var move = "{\"reason\": \"a note\", \"moves\": [{\"student\": \"cy\", \"module\": \"DB-P\", \"group\": 1%s}]}";
        call("POST " + term + "/moves", move.formatted(""), 409);
        call("POST " + term + "/moves", move.formatted(", \"overbook\": true"), 200);
        var upload = call("PUT " + term + "?mode=merge", """
                {"students": [{"id": "bo", "priority": 2}, {"id": "di", "modules": ["ART"]}]}""", 200);
        assertThat(upload.json().get("kept")).isNotEmpty();
        assertThat(upload.json().get("findings")).isNotEmpty();
        assertThat(upload.json().get("unknownCourses")).isNotEmpty();
    }

    private void wishAndRequest() {
        call(
                "PUT " + term + "/students/cy/wishes",
                "{\"wishes\": [{\"module\": \"DB-P\", \"slot\": \"a\", \"rank\": 1}]}",
                200);
        call("PUT " + term + "/students/ada/requests/DB-V", "{\"groups\": [1]}", 200);
        call("DELETE " + term + "/students/ada/requests/DB-V", null, 200);
    }

    private void subscribe() {
        call("GET " + term + "/teachers/Synthetic/calendar.ics", null, 200);
        for (var subscriber : List.of("/students/ada", "/teachers/Synthetic")) {
            call("POST " + term + subscriber + "/calendar-link", null, 200);
            call("DELETE " + term + subscriber + "/calendar-link", null, 204);
        }
    }

    private void undoTheLastWrite() {
        var last = call("GET " + term + "/operations?limit=1", null, 200).json().at("/operations/0/id");
        call("POST " + term + "/operations/" + last + "/undo?force=true", null, 200);
        call("POST " + term + "/operations/" + last + "/undo", null, 409);
    }

    private void changeTheTimetable() {
        call("PATCH " + term, "{\"slack\": 1, \"ignoreUnknown\": true}", 200);
        call("PUT " + term + "/modules/EN", MODULE, 200);
        call("DELETE " + term + "/modules/EN/groups/2", null, 200);
        var later = """
                {"course": "DB", "slots": [{"id": "a", "meetings": [{"day": "MON", "start": "08:15", "end": "10:00"}]}]}""";
        var refusal = call("PUT " + term + "/modules/DB-V", later, 409).json();
        call("PUT " + term + "/modules/DB-V?force=" + refusal.get("confirm").asText(), later, 200);
        call("DELETE " + term + "/modules/MA-U?force=true", null, 200);
    }

    /** A small solve may have ended before it can be stopped, and then another is started. */
    private void stopAndDiscardASolve() {
        for (int attempt = 0; attempt < 20; attempt++) {
            var solve =
                    call("POST " + term + "/solves", null, 202).json().get("id").asText();
            var stop = stack.api().post(term + "/solves/" + solve + "/stop", null);
            api.check("POST " + term + "/solves/" + solve + "/stop", stop);
            call("DELETE " + term + "/solves/" + solve, null, 204);
            if (stop.status() == 202) {
                return;
            }
        }
    }

    private void retryARejectedRecord() {
        stack.events().send("""
                {"term": "%s", "revision": 9, "student": {"id": "ed", "courses": ["DB"]}}""".formatted(id));
        var rejected = stack.events().awaitRejected(record -> record.text().contains(id));
        assertThat(rejected.header("reason")).isEqualTo("INVALID");
        var record = call("GET /rejected?limit=1&student=ed&reason=INVALID&term=" + id, null, 200)
                .json()
                .at("/rejected/0/id");
        call("POST /rejected/retry?dryRun=true", null, 200);
        call("POST /rejected/" + record + "/retry", null, 200);
        call("DELETE /rejected/" + record, null, 204);
        call("DELETE /terms/" + id + "/students/ada/revisions", null, 200);
    }

    private void uploadTables() {
        var other = "PUT /terms/" + stack.newTermId();
        call(other + "/cohorts", TableKind.COHORTS.example().content(), 201);
        call(other + "/timetable", TableKind.TIMETABLE.exampleWorkbook().content(), 200);
        call(other + "/enrolments", TableKind.ENROLMENTS.example().content(), 200);
        call(other + "/travel", TableKind.TRAVEL.example().content(), 200);
        call(other + "/wishes", TableKind.WISHES.example().content(), 200);
    }

    private void copyAndTakeOver() {
        var copy = stack.newTermId();
        var order = "{\"to\": \"" + copy + "\", \"name\": \"Copy\", \"students\": false}";
        call("POST " + term + "/copy", order, 201);
        call("POST " + term + "/copy", order, 409);
        var seats = "{\"groups\": [{\"module\": \"DB-V\", \"group\": 1, \"slot\": \"a\", \"subSlot\": 1}]}";
        call("PUT /terms/" + copy + "/assignment", seats, 200);
        call("PUT /terms/" + copy + "/assignment", seats, 409);
    }

    private Answer call(String request, Object body, int status) {
        return api.call(stack.api(), request, body, status);
    }

    private void collectLists(JsonNode node, List<JsonNode> lists) {
        var resolved = api.resolve(node);
        if (resolved.has("items")) {
            lists.add(resolved);
        }
        resolved.forEach(child -> collectLists(child, lists));
    }

    private static Map<String, Method> routesInTheCode() {
        var routes = new TreeMap<String, Method>();
        new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class))
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                        .map(JavaMethod::reflect)
                        .forEach(method -> routes.put(route(method), method));
        routes.keySet().removeIf(route -> !route.contains(" /api/"));
        return routes;
    }

    private static String route(Method method) {
        var verb = Stream.of(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .findFirst()
                .orElseThrow();
        var own = method.getAnnotation(Path.class);
        return verb.value() + " "
                + method.getDeclaringClass().getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value());
    }
}
