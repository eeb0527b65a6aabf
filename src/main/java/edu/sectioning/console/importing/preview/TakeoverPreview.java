package edu.sectioning.console.importing.preview;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.ChangeList;
import edu.sectioning.console.view.LongList;
import edu.sectioning.console.view.WaitingEnrolment;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.takeover.TakenOver;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a takeover would publish.
 *
 * @param taken how many seats the file gives
 * @param placed the seats that the service gives beside them
 * @param digest equal only for previews that show the same
 */
public record TakeoverPreview(
        int taken,
        LongList<OpenedGroup> groups,
        ChangeList placed,
        LongList<WaitingEnrolment.Line> waiting,
        int mails,
        String digest) {

    /** A group as it would be, and how many of its students the file names. */
    public record OpenedGroup(String module, int number, List<String> times, int given, int size) {}

    /** Accepts the takeover only if it does what the preview with the digest {@code seen} has shown. */
    public static Consent consent(String seen, int mails) {
        return new Consent() {
            @Override
            public boolean accepts(List<Change> changes) {
                return false;
            }

            @Override
            public <T> Written<T> judge(List<Change> changes, T value) {
                return !seen.isEmpty() && value instanceof TakenOver done && seen.equals(digest(done, mails))
                        ? new Written.Applied<>(value)
                        : new Written.NeedsConsent<>(value, changes);
            }
        };
    }

    public static TakeoverPreview of(TakenOver done, int mails, Words words) {
        Snapshot term = done.term();
        Map<Group, Long> placed = done.placed().stream()
                .collect(Collectors.groupingBy(
                        change -> term.groups()
                                .get(Objects.requireNonNull(change.module()), Objects.requireNonNull(change.to())),
                        Collectors.counting()));
        List<OpenedGroup> groups = term.groups().all().stream()
                .map(group -> new OpenedGroup(
                        group.module(),
                        group.number(),
                        Recurrence.withPlaces(group.subSlot(), words),
                        term.size(group) - placed.getOrDefault(group, 0L).intValue(),
                        term.size(group)))
                .toList();
        return new TakeoverPreview(
                done.taken(),
                new LongList<>(
                        "groups",
                        groups,
                        said(words, "module", "group", "takeoverTimes", "takeoverFromFile", "nav_students"),
                        group -> List.of(
                                group.module,
                                String.valueOf(group.number),
                                String.join(", ", group.times),
                                String.valueOf(group.given),
                                String.valueOf(group.size))),
                ChangeList.of(done.placed(), term, words),
                new LongList<>(
                        "unplaced",
                        WaitingEnrolment.all(term).stream()
                                .map(enrolment -> enrolment.line(term, words))
                                .toList(),
                        said(words, "studentNumber", "student", "module", "why"),
                        line -> List.of(
                                line.person().id(),
                                Objects.toString(line.person().name(), ""),
                                line.module(),
                                line.sentence())),
                mails,
                digest(done, mails));
    }

    private static List<String> said(Words words, String... keys) {
        return Stream.of(keys).map(words::say).toList();
    }

    private static String digest(TakenOver done, int mails) {
        Snapshot term = done.term();
        return Sha256.hex(List.of(
                        done.changes(),
                        term.schedule().changedAt(),
                        term.groups().all().stream()
                                .map(group -> group.subSlot() + " " + group.number())
                                .toList(),
                        term.students().stream()
                                .flatMap(record ->
                                        record.waitingFor().stream().map(module -> List.of(record.id(), module)))
                                .toList(),
                        mails)
                .toString());
    }
}
