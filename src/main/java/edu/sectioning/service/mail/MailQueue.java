package edu.sectioning.service.mail;

import edu.sectioning.config.MailServer;
import edu.sectioning.config.SectioningConfig;
import edu.sectioning.store.mail.MailRows;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.mail.Agenda;
import edu.sectioning.term.mail.DueMail;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Schedule;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Queues and counts the mails of a write, inside its transaction. Without a server or {@code notify} it runs no statement. */
@ApplicationScoped
public class MailQueue {
    private final MailRows rows;
    private final MailServer server;
    private final Duration delay;

    MailQueue(MailRows rows, MailServer server, SectioningConfig config) {
        this.rows = rows;
        this.server = server;
        this.delay = config.mail().delay();
    }

    /** Queues the mails for the term's uncommitted operations. Switching {@code notify} off discards those that wait. */
    public void add(Schedule before, Sectioning term) {
        if (!term.timetable().settings().notifies()) {
            if (before.timetable().settings().notifies()) {
                rows.discard(term.term());
            }
        } else if (server.isConfigured()) {
            List<String> readdressed = readdressed(term);
            if (!readdressed.isEmpty()) {
                rows.readdress(term.term(), term.version(), readdressed);
            }
            rows.add(term.term(), term.version(), DueMail.of(before, term.uncommitted(), term.schedule()), delay);
        }
    }

    /** How many students will get a mail because of the term's uncommitted operations. */
    public int count(Schedule before, Sectioning term) {
        if (!server.isConfigured() || !term.timetable().settings().notifies()) {
            return 0;
        }
        List<DueMail> mails = DueMail.of(before, term.uncommitted(), term.schedule());
        Map<String, Agenda> told = rows.told(
                term.term(), mails.stream().map(mail -> mail.record().id()).toList());
        Stream<String> changed = mails.stream()
                .filter(mail -> mail.willBeSent(told.get(mail.record().id())))
                .map(mail -> mail.record().id());
        Stream<String> restarted = rows.toldBeforeFailed(term.term(), readdressed(term)).entrySet().stream()
                .filter(failed -> term.find(failed.getKey())
                        .filter(record ->
                                DueMail.hasNews(record, Agenda.of(term.schedule(), record), failed.getValue()))
                        .isPresent())
                .map(Map.Entry::getKey);
        return (int) Stream.concat(changed, restarted).distinct().count();
    }

    private static List<String> readdressed(Sectioning term) {
        return term.uncommitted().stream()
                .flatMap(outcome -> outcome.steps().stream())
                .filter(step -> step.fields().contains(StudentField.EMAIL.label()))
                .map(step -> step.record().id())
                .toList();
    }
}
