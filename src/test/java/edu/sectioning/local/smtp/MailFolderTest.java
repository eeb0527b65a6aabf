package edu.sectioning.local.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailFolderTest {
    @Test
    void aMailBecomesAFileThatAMailProgramReads(@TempDir Path data) throws IOException, MessagingException {
        try (var mails = new MailFolder(data.resolve("mails"))) {
            var settings = mails.settings();
            var server = new ServerSetup(
                    Integer.parseInt(settings.get("QUARKUS_MAILER_PORT")), settings.get("QUARKUS_MAILER_HOST"), "smtp");
            GreenMailUtil.sendTextEmail(
                    "ada@example.edu", "office@example.edu", "Your groups", "one\r\n.\r\nQUIT\r\n", server);

            try (var files = Files.list(mails.folder())) {
                var kept = files.toList();
                assertThat(kept).singleElement().asString().endsWith(".eml");
                var mail = GreenMailUtil.newMimeMessage(Files.readString(kept.get(0)));
                assertThat(mail.getSubject()).isEqualTo("Your groups");
                assertThat(mail.getContent()).isEqualTo("one\r\n.\r\nQUIT\r\n");
            }
        }
    }
}
