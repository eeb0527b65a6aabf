package edu.sectioning.term.mail;

import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A student with an address whose groups, times or rooms a write has changed.
 *
 * @param causes why each of the changed modules changed
 */
public record DueMail(StudentRecord record, Agenda before, Agenda after, Map<String, Cause> causes) {

    /** Lists the mails for the operations that led from one schedule to the other. A term without {@code notify} has none. */
    public static List<DueMail> of(Schedule before, List<Outcome> outcomes, Schedule after) {
        if (!after.timetable().settings().notifies()) {
            return List.of();
        }
        Map<String, List<Outcome.Step>> steps = new LinkedHashMap<>();
        outcomes.stream()
                .flatMap(outcome -> outcome.steps().stream())
                .forEach(step -> steps.computeIfAbsent(step.record().id(), id -> new ArrayList<>())
                        .add(step));
        return steps.values().stream()
                .flatMap(own -> ofStudent(before, own, after).stream())
                .toList();
    }

    private static Optional<DueMail> ofStudent(Schedule before, List<Outcome.Step> steps, Schedule after) {
        StudentRecord record = steps.get(steps.size() - 1).record();
        if (EmailAddress.given(record.student().details()).isEmpty()) {
            return Optional.empty();
        }
        Map<String, Integer> earlier = Agenda.groupNumbers(record);
        Map<String, Cause> reseated = new HashMap<>();
        for (int at = steps.size() - 1; at >= 0; at--) {
            Outcome.Step step = steps.get(at);
            for (Change change : step.changes()) {
                String module = change.module();
                if (module != null && !Objects.equals(change.from(), change.to())) {
                    earlier.compute(module, (key, number) -> change.from());
                    reseated.putIfAbsent(module, step.cause());
                }
            }
        }
        Agenda was = Agenda.of(before, earlier);
        Agenda is = Agenda.of(after, record);
        Map<String, Cause> causes = new HashMap<>();
        is.changesSince(was)
                .forEach(
                        change -> causes.put(change.module(), reseated.getOrDefault(change.module(), Cause.TIMETABLE)));
        return causes.isEmpty() ? Optional.empty() : Optional.of(new DueMail(record, was, is, causes));
    }

    /** Whether a mail will go out. None does if the write restores what the student knew before a mail that still waits. */
    public boolean willBeSent(@Nullable Agenda toldBeforeWaitingMail) {
        return hasNews(record, after, toldBeforeWaitingMail == null ? before : toldBeforeWaitingMail);
    }

    /** Whether the student has a valid address, and an agenda that differs from what they were told. */
    public static boolean hasNews(StudentRecord record, Agenda agenda, Agenda told) {
        return EmailAddress.of(record.student().details()).isPresent()
                && !agenda.changesSince(told).isEmpty();
    }
}
