import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;
import org.openapitools.client.model.Module;

/** The main job as an integrator would write it. GeneratedClientIT compiles it against a generated client. */
public class MainJob implements Callable<Void> {
    private final String term;
    private final Path folder;
    private final TermsApi terms;
    private final StudentsApi students;
    private final SolvesApi solves;
    private final FilesApi files;

    public MainJob(String url, String token, String term, Path folder) {
        ApiClient client = new ApiClient().setBasePath(url).setTempFolderPath(folder.toString());
        client.setBearerToken(token);
        client.setReadTimeout(180_000);
        this.term = term;
        this.folder = folder;
        this.terms = new TermsApi(client);
        this.students = new StudentsApi(client);
        this.solves = new SolvesApi(client);
        this.files = new FilesApi(client);
    }

    @Override
    public Void call() throws Exception {
        createTheTerm();
        uploadEnrolments();
        solveAndPublish();
        enrolALateStudent();
        changeOneFieldAtATime();
        download();
        changeTheTimetableUnderItsTag();
        eraseAndDelete();
        return null;
    }

    private void createTheTerm() throws ApiException {
        Term content = new Term()
                .slack(1)
                .calendar(new TeachingCalendar().firstMonday(LocalDate.of(2030, 4, 1)).weeks(2).zone("Europe/Berlin"))
                .addCohortsItem(new Cohort().id("dual"))
                .addModulesItem(module("LAB", Day.MON))
                .addModulesItem(module("MATH", Day.TUE));
        assertThat(terms.putTermWithHttpInfo(term, content, null, null, null, null, null, null).getStatusCode())
                .isEqualTo(201);
    }

    private void uploadEnrolments() throws ApiException, IOException {
        Path table = Files.writeString(folder.resolve("enrolments.csv"), "Who,module\nada,LAB\nbo,LAB\nbo,MATH\n");
        TableResult result = files.uploadEnrolments(
                term, table.toFile(), null, null, null, null, null, null, Map.of("column.student", "Who"),
                null, null, null, null, null, null);
        assertThat(result.getRows()).isEqualTo(3);
        assertThat(result.getFindings()).isEmpty();
    }

    private void solveAndPublish() throws ApiException {
        String id = solves.startSolve(term, null, null, new SolveRequest().seconds(5.0)).getId();
        await().atMost(Duration.ofMinutes(3)).until(() -> solves.getSolve(term, id).getStatus() == SolveStatus.DRAFT);
        assertThat(solves.publishSolve(term, id, null, null, null).getScore().getUnplaced()).isZero();
        assertThat(terms.getAssignment(term).getStudents()).hasSize(2);
    }

    private void enrolALateStudent() throws ApiException {
        Placement placement = patch(new StudentPatch()
                .modules(List.of("LAB"))
                .priority(3)
                .repeats(List.of("LAB"))
                .addUnavailableItem(new UnavailableTime().day(Day.FRI)));
        assertThat(placement.getGroups()).containsOnlyKeys("LAB");
        assertThat(placement.getTimetable().get(0).getWeeks()).containsExactly(1, 2);
    }

    private void changeOneFieldAtATime() throws ApiException {
        assertThat(patch(new StudentPatch().name("Synthetic Cy")).getGroups()).containsOnlyKeys("LAB");
        Student stored = terms.getTerm(term).getStudents().get(2);
        assertThat(stored.getName()).isEqualTo("Synthetic Cy");
        assertThat(stored.getPriority()).isEqualTo(3);
        assertThat(stored.getRepeats()).containsExactly("LAB");
        assertThat(stored.getUnavailable()).singleElement().extracting(UnavailableTime::getWeeks).isNull();
        assertThat(patch(new StudentPatch().addAddItem("MATH")).getGroups()).containsOnlyKeys("LAB", "MATH");
        assertThat(patch(new StudentPatch().addDropItem("MATH")).getGroups()).containsOnlyKeys("LAB");
        assertThat(students.getHistory(term, "cy").getHistory()).hasSize(4);

        terms.patchTerm(term, new TermPatch().name("Synthetic"), null, null, null, null);
        Term renamed = terms.getTerm(term);
        assertThat(renamed.getSlack()).isEqualTo(1);
        assertThat(renamed.getCohorts()).hasSize(1);
        assertThat(renamed.getCalendar().getWeeks()).isEqualTo(2);

        // Neither the term as it was read nor a term without students changes anything.
        terms.putTerm(term, renamed, null, null, null, null, null, null);
        terms.putTerm(term, new Term().name("Synthetic"), null, null, "merge", null, null, null);
        assertThat(terms.getTerm(term)).isEqualTo(renamed);
    }

    private void download() throws ApiException {
        assertThat(files.downloadAssignmentCsv(term, "LAB", 1, null, null)).content().contains("cy,Synthetic Cy,LAB,1");
        assertThat(files.downloadAssignmentWorkbook(term, null)).binaryContent().startsWith('P', 'K');
        assertThat(files.downloadStudentCalendar(term, "cy")).content().contains("BEGIN:VEVENT");
    }

    private void changeTheTimetableUnderItsTag() throws ApiException, IOException {
        String tag = terms.getTermWithHttpInfo(term).getHeaders().get("etag").get(0);
        Problem noSlots = problem(400, () -> terms.putModule(term, "LAB", new Module().frozen(true), null, null, null, tag));
        assertThat(noSlots.getErrors()).extracting(Fault::getPointer).containsExactly("/slots");

        Module later = module("LAB", Day.WED);
        Problem conflict = problem(409, () -> terms.putModule(term, "LAB", later, null, null, null, tag));
        assertThat(conflict.getChanges()).extracting(Change::getStudent).containsExactlyInAnyOrder("ada", "bo", "cy");
        terms.putModule(term, "LAB", later, null, conflict.getConfirm(), null, tag);
        assertThat(students.getPlacement(term, "cy").getTimetable().get(0).getDay()).isEqualTo(Day.WED);
        problem(412, () -> terms.patchTerm(term, new TermPatch().slack(2), null, null, null, tag));
    }

    private void eraseAndDelete() throws ApiException, IOException {
        assertThat(patch(new StudentPatch().modules(List.of())).getStatus()).isEqualTo(Placement.StatusEnum.WITHDRAWN);
        students.eraseStudent(term, "cy", null, null);
        solves.discardSolve(term, solves.startSolve(term, null, null, null).getId(), null);
        terms.deleteTerm(term, null, "true", null);
        problem(404, () -> terms.getTerm(term));
    }

    private Placement patch(StudentPatch change) throws ApiException {
        return students.patchStudent(term, "cy", change, null, null, null, null, null);
    }

    private static Module module(String id, Day day) {
        Meeting meeting = new Meeting().day(day).start("08:00").end("10:00");
        return new Module().id(id).addSlotsItem(new Slot().id("a").addMeetingsItem(meeting));
    }

    private static Problem problem(int status, ThrowingCallable call) throws IOException {
        ApiException refusal = catchThrowableOfType(ApiException.class, call);
        assertThat(refusal).isNotNull().extracting(ApiException::getCode).isEqualTo(status);
        return Problem.fromJson(refusal.getResponseBody());
    }
}
