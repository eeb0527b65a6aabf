package edu.sectioning.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.store.FolderException;
import edu.sectioning.local.Api;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Service;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One instance has an SMTP server. The stack's own has none. */
@OnStack
class MailIT {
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

    private String term;
    private String path;

    @BeforeAll
    static void start(Stack shared) {
        stack = shared;
        int port = Ports.free();
        host = new MailHost(port);
        host.start();
        // With a topic of its own, killing this instance leaves the other tests' consumer undisturbed.
        sender = stack.instance(Map.of(
                "QUARKUS_MAILER_HOST", Ports.LOOPBACK,
                "QUARKUS_MAILER_PORT", Integer.toString(port),
                "QUARKUS_MAILER_FROM", "office@example.edu",
                "SECTIONING_MAIL_DELAY", "PT0S",
                "SECTIONING_MAIL_PER_MINUTE", "6000",
                "SECTIONING_CONSUMER_GROUP", "mail",
                "SECTIONING_TOPICS_ENROLMENTS", "mail.enrolments"));
        sender.start();
    }

    @AfterAll
    static void stop() {
        sender.close();
        host.stop();
    }

    @BeforeEach
    void publish() {
        host.doorkeeper = address -> null;
        term = stack.term(TERM);
        path = "/terms/" + term;
        var draft = stack.api().solve(term, Map.of("seconds", 2)).get("id").asText();
        sender.api().post(path + "/solves/" + draft + "/publish", Map.of()).ok();
        awaitEmptyOutbox();
    }

    @AfterEach
    void clear() throws FolderException {
        stack.api().delete(path + "?force=true").ok();
        host.purgeEmailFromAllMailboxes();
    }

    @Test
    void aBaselineSendsEachStudentOneMailAndNothingElseDoes() throws MessagingException, IOException {
        sender.api()
                .post(path + "/moves?dryRun=true&force=true", toOtherGroup("ada"))
                .ok();
        sender.api().post(path + "/resend", Map.of()).ok();
        stack.api().post(path + "/moves?force=true", toOtherGroup("bo")).ok();
        awaitEmptyOutbox();

        assertThat(host.getReceivedMessages()).hasSize(2);
        var mail = only("ada");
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
    void changesDuringAnOutageMakeOneMailAndAnUndoneOneMakesNone() throws MessagingException, IOException {
        host.stop();
        sender.api().patch(path, Map.of("language", "de")).ok();
        for (var student : List.of("bo", "bo", "ada", "ada", "ada")) {
            sender.api().post(path + "/moves?force=true", toOtherGroup(student)).ok();
        }
        double failed = outages();
        await().until(() -> outages() > failed);
        host.start();
        awaitEmptyOutbox();

        assertThat(host.getReceivedMessages()).hasSize(1);
        assertThat(only("ada").getSubject()).startsWith("Ihr Stundenplan hat sich geändert");
        assertThat(part(only("ada"), 0)).contains("Sie sind jetzt in Gruppe", "Jetzt: ", "Bisher: ", "B 1", "C 2");
    }

    @Test
    void aKillInTheMiddleOfAMailLosesNeitherItNorThoseBehindIt() {
        var reached = new CompletableFuture<Boolean>();
        var killed = new CompletableFuture<Boolean>();
        host.doorkeeper = address -> {
            reached.complete(true);
            killed.join();
            return null;
        };
        List.of("di", "ed", "flo").forEach(id -> enrol(id, id + "@example.edu"));
        await().until(reached::isDone);
        sender.kill();
        killed.complete(true);
        sender.start();
        awaitEmptyOutbox();

        List.of("di", "ed", "flo").forEach(MailIT::only);
    }

    @Test
    void aChangeWhileAMailIsOnItsWayGetsAMailOfItsOwn() throws MessagingException, IOException {
        host.doorkeeper = address -> {
            host.doorkeeper = later -> null;
            sender.api().post(path + "/moves?force=true", toOtherGroup("di")).ok();
            return null;
        };
        enrol("di", "di@example.edu");
        awaitEmptyOutbox();

        assertThat(host.mailsTo("di@example.edu")).hasSize(2);
        assertThat(part(host.mailsTo("di@example.edu").get(1), 0)).contains("instead of group");
    }

    @Test
    void aBadAddressHoldsUpNobodyAndTheOfficeSeesAndMendsIt() {
        host.doorkeeper = address -> address.startsWith("gone") ? "550 No such user" : null;
        enrol("di", "gone@example.edu");
        enrol("ed", "ed at example.edu");
        enrol("erased-4711", "gone-too@example.edu");
        enrol("flo", "flo@example.edu");
        await().until(() -> rows("failure is null") == 0);

        only("flo");
        assertThat(console().get(path + "/mails").text())
                .contains(
                        "gone@example.edu",
                        "No such user",
                        "ed at example.edu",
                        "not a valid address",
                        "No address has been given");
        assertThat(sender.log()).doesNotContain("gone@", "ed at example");

        sender.api().delete(path + "/students/erased-4711").ok();
        assertThat(rows("student = 'erased-4711'")).isZero();
        sender.api()
                .patch(path + "/students/ed", Map.of("email", "ed@example.edu"))
                .ok();
        host.doorkeeper = address -> null;
        console().post(path + "/mails/retry", "").expect(303);
        awaitEmptyOutbox();
        List.of("ed", "gone").forEach(MailIT::only);
    }

    @Test
    void theConsoleSaysHowManyMailsAWriteWillCauseAndWaitsForAnAnswer() {
        var move = "student=ada&module=LAB&group=" + otherGroup("ada");

        assertThat(console().post(path + "/moves", move).expect(200).text()).contains("One student will get a mail");
        assertThat(move).endsWith("=" + otherGroup("ada"));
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

    private static MimeMessage only(String user) {
        var mails = host.mailsTo(user + "@example.edu");
        assertThat(mails).as(user).hasSize(1);
        return mails.get(0);
    }

    private static String part(MimeMessage mail, int index) throws MessagingException, IOException {
        return ((Multipart) mail.getContent()).getBodyPart(index).getContent().toString();
    }

    private static double outages() {
        return sender.http()
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith("sectioning_mails_total{outcome=\"outage\""))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private void awaitEmptyOutbox() {
        await().atMost(Duration.ofSeconds(60)).until(() -> rows("true") == 0);
    }

    private long rows(String condition) {
        try (var connection = stack.postgres().connect();
                var statement =
                        connection.prepareStatement("select count(*) from mail where term_id = ? and " + condition)) {
            statement.setString(1, term);
            try (var result = statement.executeQuery()) {
                return result.next() ? result.getLong(1) : 0;
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
