package edu.sectioning.mail;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.store.mail.MailFailure;
import edu.sectioning.term.mail.EmailAddress;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.SMTPException;
import jakarta.mail.internet.MimeUtility;
import java.io.UnsupportedEncodingException;
import java.net.ConnectException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Addresses, subjects, and what a server's answers mean. */
class EnvelopeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ada",
                "ada@",
                "@example.edu",
                "a b@example.edu",
                "a@example.edu, b@example.edu",
                "Ada <a@example.edu>",
                "a@example.edu\r\nBcc: b@example.edu",
                "a@example..edu",
                "jürgen@example.edu"
            })
    void onlyOnePlainAddressIsValid(String text) {
        assertThat(EmailAddress.parse(text)).isEmpty();
    }

    @Test
    void anInternationalDomainIsSentInAscii() {
        assertThat(EmailAddress.parse("o'brien+lab@münchen.example").map(EmailAddress::text))
                .contains("o'brien+lab@xn--mnchen-3ya.example");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Your groups: summer",
                "=?UTF-8?Q?not_encoded?=",
                "one\r\nBcc: two",
                "Ihr Stundenplan hat sich geändert: äöüäöüäöü 学期学期学期学期 🎓🎓🎓🎓🎓🎓🎓🎓🎓🎓"
            })
    void aSubjectReadsAsItWasWritten(String subject) throws UnsupportedEncodingException {
        var header = new MailMessage().setSubject(SubjectHeader.of(subject)).getSubject();

        assertThat(MimeUtility.decodeText(header)).isEqualTo(subject);
        assertThat(header).matches("[ -~]+");
    }

    @Test
    void theLongestSubjectFitsOneLine() {
        assertThat("Subject: " + SubjectHeader.of("🎓".repeat(2000))).hasSizeLessThanOrEqualTo(998);
    }

    @Test
    void aRefusalOfOneMailIsToldFromAFailureOfTheServer() {
        assertThat(SmtpRefusal.of(reply("recipient address not accepted", 550)).map(SmtpRefusal::failure))
                .contains(MailFailure.REFUSED);
        assertThat(SmtpRefusal.of(reply("recipient address not accepted", 452)).map(SmtpRefusal::failure))
                .contains(MailFailure.DEFERRED);
        assertThat(SmtpRefusal.of(reply("recipient address not accepted", 421))).isEmpty();
        assertThat(SmtpRefusal.of(reply("sender address not accepted", 550))).isEmpty();
        assertThat(SmtpRefusal.of(new ConnectException())).isEmpty();
    }

    @Test
    void theLogGetsNoReplyText() {
        assertThat(SmtpRefusal.describe(reply("recipient address not accepted", 421)))
                .isEqualTo("it answers with 421 (recipient address not accepted)");
    }

    private static SMTPException reply(String step, int code) {
        return new SMTPException(step, code, List.of(code + " <ada@example.edu> no"), false);
    }
}
