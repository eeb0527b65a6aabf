package edu.sectioning.mail;

import edu.sectioning.store.mail.MailFailure;
import io.vertx.ext.mail.SMTPException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The server's refusal of one mail, as opposed to a failure that would hit every mail. */
record SmtpRefusal(MailFailure failure, String reply) {
    private static final int LONGEST_REPLY = 300;

    /** The server is closing down, or wants a sign-in. It may answer any command so. */
    private static final Set<Integer> OF_THE_SERVER = Set.of(421, 530);

    /** The mailer says only in its message which command was refused. */
    private static final List<String> OF_ONE_MAIL = List.of("recipient address not accepted", "sending data failed");

    static Optional<SmtpRefusal> of(Throwable failure) {
        return smtp(failure)
                .filter(refusal -> !OF_THE_SERVER.contains(refusal.getReplyCode())
                        && OF_ONE_MAIL.stream().anyMatch(String.valueOf(refusal.getMessage())::startsWith))
                .map(refusal -> new SmtpRefusal(
                        refusal.isPermanent() ? MailFailure.REFUSED : MailFailure.DEFERRED, shown(refusal)));
    }

    /** One line for the log. A reply is given by its code alone, since its text may quote an address. */
    static String describe(Throwable failure) {
        return smtp(failure)
                .map(refusal -> "it answers with " + refusal.getReplyCode() + " ("
                        + String.valueOf(refusal.getMessage()).replaceFirst("(?s):.*", "") + ")")
                .orElseGet(failure::toString);
    }

    private static Optional<SMTPException> smtp(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SMTPException.class::isInstance)
                .map(SMTPException.class::cast)
                .findFirst();
    }

    private static String shown(SMTPException refusal) {
        String reply = refusal.getReplyMessage().replaceAll("[^ -~]+", " ");
        return reply.substring(0, Math.min(reply.length(), LONGEST_REPLY));
    }
}
