package edu.sectioning.mail;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.export.When;
import edu.sectioning.service.sending.Mailing;
import edu.sectioning.term.mail.Agenda;
import edu.sectioning.term.mail.AgendaChange;
import edu.sectioning.term.state.Placement;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a student's changes into words. A writer's reason is left out, since it is meant for the office and may name others. */
final class LetterWriter {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private final Mailing mail;
    private final Timetable timetable;
    private final Locale locale;
    private final Agenda agenda;

    LetterWriter(Mailing mail) {
        this.mail = mail;
        this.timetable = mail.schedule().timetable();
        this.locale = timetable.settings().language().locale();
        this.agenda = mail.agenda();
    }

    /** The letter links to the student's own page if the service's public address is known. */
    Letter write(@Nullable URI service) {
        String term = Objects.requireNonNullElse(
                timetable.settings().name(), mail.row().term());
        String name = Objects.requireNonNullElse(
                        mail.record().student().details().name(), "")
                .strip();
        boolean first = mail.row().told().entries().isEmpty();
        List<Letter.Section> sections = new ArrayList<>();
        List<AgendaChange> changes = mail.changes();
        List<Optional<String>> reasons =
                changes.stream().map(this::why).distinct().toList();
        // A reason that several changes share, as in a baseline, stands once above them.
        boolean shared = changes.size() > 1 && reasons.size() == 1;
        changes.forEach(change -> sections.add(section(change, !shared)));
        List<String> withoutSeat =
                Placement.of(mail.row().term(), mail.schedule(), mail.record()).content().unplaced().stream()
                        .map(unplaced -> say(unplaced.message()))
                        .toList();
        if (!withoutSeat.isEmpty()) {
            sections.add(new Letter.Section(say(MailWord.WITHOUT_SEAT.with()), withoutSeat));
        }
        return new Letter(
                locale.getLanguage(),
                say((first ? MailWord.SUBJECT_FIRST : MailWord.SUBJECT_CHANGED).with(term)),
                say(name.isEmpty() ? MailWord.GREETING.with() : MailWord.GREETING_BY_NAME.with(name)),
                say((first ? MailWord.INTRO_FIRST : MailWord.INTRO_CHANGED).with(term)),
                shared ? reasons.get(0).orElse(null) : null,
                sections,
                say(MailWord.YOUR_WEEK.with()),
                service == null ? null : link(service),
                say(MailWord.FOOTER.with()));
    }

    private Letter.Section section(AgendaChange change, boolean withReason) {
        Agenda.Entry before = change.before();
        Agenda.Entry after = change.after();
        List<String> lines = new ArrayList<>();
        if (after != null) {
            meetings(after, agenda).forEach(meeting -> lines.add(say(MailWord.NOW.with(meeting))));
        }
        if (before != null) {
            meetings(before, mail.row().told()).forEach(meeting -> lines.add(say(MailWord.BEFORE.with(meeting))));
        }
        if (withReason) {
            why(change).ifPresent(lines::add);
        }
        String module = timetable
                .module(change.module())
                .map(Module::title)
                .map(title -> change.module() + " (" + title + ")")
                .orElse(change.module());
        Message heading = MailWord.valueOf(change.kind().name())
                .with(module, before == null ? 0 : before.group(), after == null ? 0 : after.group());
        return new Letter.Section(say(heading), lines);
    }

    private Optional<String> why(AgendaChange change) {
        boolean dropped = !mail.record().student().takes(change.module())
                && timetable.module(change.module()).isPresent();
        Optional<MailWord> reason = dropped
                ? Optional.of(MailWord.NOT_ENROLLED)
                : Optional.ofNullable(mail.row().causes().get(change.module()))
                        .map(cause -> MailWord.valueOf(cause.name()));
        return reason.map(word -> say(MailWord.WHY.with(word.with())));
    }

    private List<String> meetings(Agenda.Entry entry, Agenda of) {
        if (entry.meetings().isEmpty()) {
            return List.of(say(MailWord.NO_TIMES.with()));
        }
        return entry.meetings().stream()
                .map(meeting -> Stream.of(
                                When.of(meeting, of.weeks(), locale),
                                meeting.resources().room(),
                                meeting.resources().site())
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    private String link(URI service) {
        return service.toString().replaceFirst("/$", "") + "/terms/"
                + mail.row().term() + "/student?id="
                + URLEncoder.encode(mail.record().id(), StandardCharsets.UTF_8);
    }

    /** Each sentence stays one line, whatever a name or a room holds. */
    private String say(Message message) {
        return BREAKS.matcher(message.in(locale)).replaceAll(" ");
    }
}
