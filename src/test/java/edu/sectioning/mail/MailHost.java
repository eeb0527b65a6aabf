package edu.sectioning.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.Managers;
import com.icegreen.greenmail.mail.MailAddress;
import com.icegreen.greenmail.server.AbstractServer;
import com.icegreen.greenmail.smtp.SmtpManager;
import com.icegreen.greenmail.smtp.SmtpState;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import edu.sectioning.local.Ports;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** GreenMail on loopback, where a test decides what each recipient is answered. Stopping it empties its mailboxes. */
final class MailHost extends GreenMail {
    /** Gives the refusal for an address, or null to accept it. */
    volatile UnaryOperator<String> doorkeeper = address -> null;

    MailHost(int port) {
        super(new ServerSetup(port, Ports.LOOPBACK, ServerSetup.PROTOCOL_SMTP));
        config[0].setServerStartupTimeout(30_000);
    }

    @Override
    protected Map<String, AbstractServer> createServices(ServerSetup[] setups, Managers usual) {
        var smtp = new SmtpManager(usual.getImapHostManager(), usual.getUserManager()) {
            @Override
            public String checkRecipient(SmtpState state, MailAddress recipient) {
                return doorkeeper.apply(recipient.getEmail());
            }
        };
        return super.createServices(setups, new Managers() {
            @Override
            public SmtpManager getSmtpManager() {
                return smtp;
            }
        });
    }

    List<MimeMessage> mailsTo(String address) {
        return findReceivedMessages(user -> user.getEmail().equals(address), mail -> true)
                .toList();
    }

    /** The one mail that this user at example.edu must have. */
    MimeMessage only(String user) {
        var mails = mailsTo(user + "@example.edu");
        assertThat(mails).as(user).hasSize(1);
        return mails.get(0);
    }

    static String part(MimeMessage mail, int index) throws MessagingException, IOException {
        return ((Multipart) mail.getContent()).getBodyPart(index).getContent().toString();
    }
}
