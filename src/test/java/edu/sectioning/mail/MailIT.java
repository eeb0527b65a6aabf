package edu.sectioning.mail;

import static edu.sectioning.mail.MailHost.part;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.store.FolderException;
import edu.sectioning.local.Api;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Service;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Two instances have an SMTP server, and the stack's own has none. A mail waits for an hour, and a test lets that time pass by
 * making it due. The kill comes last, since it ends the instance that the other tests use.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@OnStack
class MailIT {
    private static final String OUTAGES = "sectioning_mails_total{outcome=\"outage\"";
    private static final String NAME = "Sommer <b>ä</b> =?UTF-8?Q?x?=";
    private static final String TERM = """
            {"notify": true, "name": "%s\\r\\nBcc: eve@example.edu", "modules": [{"id": "LAB", "slots": [
               {"id": "a", "room": "B 1", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
               {"id": "b", "room": "C 2", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]}],
             "students": [{"id": "ada", "name": "Ada <i>", "email": "ada@example.edu", "modules": ["LAB"]},
               {"id": "bo", "email": "bo@example.edu", "modules": ["LAB"]}, {"id": "cy", "modules": ["LAB"]}]}""".formatted(NAME);

    private static Stack stack;
    private static MailHost host;
    private static Service sender;
    private static Service successor;

    private String term;
    private String path;
    private MailOutbox outbox;

    @BeforeAll
    static void start(Stack shared) {
        stack = shared;
        int port = Ports.free();
        host = new MailHost(port);
        host.start();
        // With a topic of its own, killing this instance leaves the other tests' consumer undisturbed.
        var settings = Map.of(
                "QUARKUS_MAILER_HOST", Ports.LOOPBACK,
                "QUARKUS_MAILER_PORT", Integer.toString(port),
                "QUARKUS_MAILER_FROM", "office@example.edu",
                "SECTIONING_MAIL_DELAY", "PT1H",
                "SECTIONING_MAIL_PER_MINUTE", "6000",
                "SECTIONING_CONSUMER_GROUP", "mail",
                "SECTIONING_TOPICS_ENROLMENTS", "mail.enrolments");
        sender = stack.instance(settings);
        successor = stack.instance(settings);
        sender.start();
        await().until(() -> metric("sectioning_mail_leader ") == 1);
        successor.launch();
    }

    @AfterAll
    static void stop() {
        sender.close();
        successor.close();
        host.stop();
    }

    @BeforeEach
    void upload() {
        host.doorkeeper = address -> null;
        term = stack.term(TERM);
        path = "/terms/" + term;
        outbox = new MailOutbox(stack.postgres(), term);
    }

    @AfterEach
    void clear() throws FolderException {
        stack.api().delete(path + "?force=true").ok();
        host.purgeEmailFromAllMailboxes();
    }

    @Test
    void aBaselineSendsEachStudentOneMailAndNothingElseDoes() throws MessagingException, IOException {
        var draft = sender.api().solve(term, Map.of("seconds", 2)).get("id").asText();
        assertThat(outbox.rows("true")).isZero();
        sender.api().post(path + "/solves/" + draft + "/publish", Map.of()).ok();
        outbox.deliver();
        sender.api()
                .post(path + "/moves?dryRun=true&force=true", toOtherGroup("ada"))
                .ok();
        sender.api().post(path + "/resend", Map.of()).ok();
        stack.api().post(path + "/moves?force=true", toOtherGroup("bo")).ok();

        assertThat(outbox.rows("true")).isZero();
        assertThat(host.getReceivedMessages()).hasSize(2);
        var mail = host.only("ada");
        assertThat(mail.getSubject()).isEqualTo("Your groups: " + NAME + " Bcc: eve@example.edu");
        assertThat(mail.getHeader("Bcc")).isNull();
        assertThat(part(mail, 0))
                .contains("Hello Ada <i>,", "LAB: you have a seat in group", "08:00-10:00", "published the groups");
        assertThat(part(mail, 1))
                .contains("<html lang=\"en\">", "Hello Ada &lt;i&gt;,")
                .doesNotContain("<b>");
        assertThat(stack.events()
                        .awaitPlacement(term, "ada", now -> now.path("groups").has("LAB"))
                        .toString())
                .doesNotContain("@");
    }

    @Test
    void changesWithinTheDelayMakeOneMailAndAnUndoneOneMakesNone() throws MessagingException, IOException {
        publishUnannounced();
        sender.api().patch(path, Map.of("language", "de")).ok();
        List.of("bo", "bo", "ada", "ada", "ada").forEach(this::move);
        assertThat(outbox.rows("due_at > now() + interval '50 minutes'")).isEqualTo(2);
        outbox.deliver();

        assertThat(host.getReceivedMessages()).hasSize(1);
        assertThat(host.only("ada").getSubject()).startsWith("Ihr Stundenplan hat sich geändert");
        assertThat(part(host.only("ada"), 0)).contains("Sie sind jetzt in Gruppe", "Jetzt: ", "Bisher: ", "B 1", "C 2");
    }

    @Test
    void aFurtherChangePutsAMailOffButNotBeyondThreeDelays() {
        publishUnannounced();
        List.of("ada", "bo").forEach(this::move);
        outbox.update("due_at = now() + interval '10 minutes'", "true");
        outbox.update("queued_at = now() - interval '150 minutes'", "student = 'bo'");
        List.of("ada", "bo").forEach(this::move);

        assertThat(outbox.rows("student = 'ada' and due_at > now() + interval '50 minutes'"))
                .isOne();
        assertThat(outbox.rows("student = 'bo' and due_at = queued_at + interval '3 hours'"))
                .isOne();
    }

    @Test
    void anOutageLosesNoMail() {
        publishUnannounced();
        host.stop();
        double failed = metric(OUTAGES);
        List.of("ada", "bo").forEach(this::move);
        outbox.makeDue();
        await().until(() -> metric(OUTAGES) > failed);
        host.start();
        outbox.awaitEmpty();

        List.of("ada", "bo").forEach(host::only);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aKillInTheMiddleOfAMailLosesNeitherItNorThoseBehindIt() {
        publishUnannounced();
        var reached = new CompletableFuture<Boolean>();
        var killed = new CompletableFuture<Boolean>();
        host.doorkeeper = address -> {
            reached.complete(true);
            killed.join();
            return null;
        };
        List.of("di", "ed", "flo").forEach(id -> enrol(id, id + "@example.edu"));
        outbox.makeDue();
        await().until(reached::isDone);
        sender.kill();
        killed.complete(true);
        successor.awaitReady();
        outbox.awaitEmpty();

        List.of("di", "ed", "flo").forEach(host::only);
    }

    @Test
    void aChangeWhileAMailIsOnItsWayGetsAMailOfItsOwn() throws MessagingException, IOException {
        publishUnannounced();
        host.doorkeeper = address -> {
            host.doorkeeper = later -> null;
            move("di");
            return null;
        };
        enrol("di", "di@example.edu");
        outbox.makeDue();
        await().until(() -> outbox.rows("told -> 'groups' -> 'LAB' is not null") == 1);
        outbox.deliver();

        assertThat(host.mailsTo("di@example.edu")).hasSize(2);
        assertThat(part(host.mailsTo("di@example.edu").get(1), 0)).contains("instead of group");
    }

    @Test
    void aBadAddressHoldsUpNobodyAndTheOfficeSeesAndMendsIt() {
        publishUnannounced();
        host.doorkeeper = address -> address.startsWith("gone") ? "550 No such user" : null;
        enrol("di", "gone@example.edu");
        enrol("ed", "ed at example.edu");
        enrol("erased-4711", "gone-too@example.edu");
        enrol("flo", "flo@example.edu");
        outbox.makeDue();
        await().until(() -> outbox.rows("failure is null") == 0);

        host.only("flo");
        assertThat(console().get(path + "/mails").text())
                .contains(
                        "gone@example.edu",
                        "No such user",
                        "ed at example.edu",
                        "not a valid address",
                        "No address has been given");
        assertThat(sender.log()).doesNotContain("gone@", "ed at example");

        sender.api().delete(path + "/students/erased-4711").ok();
        assertThat(outbox.rows("student = 'erased-4711'")).isZero();
        assertThat(console()
                        .post(path + "/edit-student", "student=ed&email=ed%40example.edu")
                        .expect(200)
                        .text())
                .contains("One student will get a mail");
        sender.api()
                .patch(path + "/students/ed", Map.of("email", "ed@example.edu"))
                .ok();
        host.doorkeeper = address -> null;
        console().post(path + "/mails/retry", "").expect(303);
        outbox.awaitEmpty();
        List.of("ed", "gone").forEach(host::only);
    }

    @Test
    void theConsoleSaysHowManyMailsAWriteWillCauseAndWaitsForAnAnswer() {
        publishUnannounced();
        var move = "student=ada&module=LAB&group=" + otherGroup("ada");

        assertThat(console().post(path + "/moves", move).expect(200).text()).contains("One student will get a mail");
        assertThat(move).endsWith("=" + otherGroup("ada"));
    }

    /** The stack's own instance queues no mail. */
    private void publishUnannounced() {
        var seats = "student,module,slot\nada,LAB,a\nbo,LAB,b\ncy,LAB,a\n".getBytes(StandardCharsets.UTF_8);
        stack.api().put(path + "/assignment", seats).ok();
    }

    private void move(String student) {
        sender.api().post(path + "/moves?force=true", toOtherGroup(student)).ok();
    }

    private void enrol(String student, String email) {
        sender.api()
                .patch(path + "/students/" + student, Map.of("modules", List.of("LAB"), "email", email))
                .ok();
    }

    private int otherGroup(String student) {
        return 3
                - sender.api()
                        .get(path + "/students/" + student)
                        .ok()
                        .at("/groups/LAB")
                        .asInt();
    }

    private Map<String, Object> toOtherGroup(String student) {
        return Map.of("moves", List.of(Map.of("student", student, "module", "LAB", "group", otherGroup(student))));
    }

    private static Api console() {
        return sender.http()
                .as(stack.token())
                .with("Sec-Fetch-Site", "same-origin")
                .with("Content-Type", "application/x-www-form-urlencoded");
    }

    private static double metric(String start) {
        return sender.http()
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
