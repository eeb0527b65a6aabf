package edu.sectioning.export;

import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.placement.explain.Reason;
import edu.sectioning.term.state.Placement.Status;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The assignment as CSV, for spreadsheets and for Moodle. Programs read it, so it is English in every term. */
final class CsvFiles {
    /** The last column is written only for a term with sites. */
    private static final Object[] ASSIGNMENT = {
        "student", "name", "module", "group", "status", "reason", "times", "room", "teacher", "site"
    };

    private CsvFiles() {}

    /** The rows are ordered by student, then by module. */
    static byte[] assignment(Snapshot term, char separator, Selection selection) {
        CsvWriter csv = new CsvWriter(separator, true);
        Map<Group, GroupText> texts = term.groups().all().stream()
                .collect(Collectors.toMap(group -> group, group -> GroupText.of(group, Locale.ENGLISH)));
        int columns = texts.values().stream().anyMatch(text -> text.site() != null)
                ? ASSIGNMENT.length
                : ASSIGNMENT.length - 1;
        row(csv, columns, ASSIGNMENT);
        Set<Group> selected = Set.copyOf(selection.groups(term.groups()));
        for (StudentRecord record : term.students()) {
            String id = record.id();
            String name = record.student().details().name();
            List<String> modules = record.student().modules().stream()
                    .filter(selection::covers)
                    .sorted()
                    .toList();
            Map<String, Reason> reasons = new HashMap<>();
            if (selection.showsWaiting() && !record.seats().keySet().containsAll(modules)) {
                term.unplaced(record).forEach(unplaced -> reasons.put(unplaced.module(), unplaced.reason()));
            }
            for (String module : modules) {
                Seat seat = record.seat(module);
                Group group = seat == null ? null : term.groups().get(module, seat.group());
                if (group != null && selected.contains(group)) {
                    GroupText text = Objects.requireNonNull(texts.get(group));
                    row(
                            csv,
                            columns,
                            id,
                            name,
                            module,
                            group.number(),
                            Status.PLACED,
                            null,
                            text.times(),
                            text.room(),
                            text.teacher(),
                            text.site());
                } else if (selection.showsWaiting()) {
                    row(
                            csv,
                            columns,
                            id,
                            name,
                            module,
                            null,
                            Status.WAITING,
                            reasons.get(module),
                            null,
                            null,
                            null,
                            null);
                }
            }
        }
        return csv.bytes();
    }

    /** A row for each seat. A group's name holds a word, since Moodle takes a number for a group's id. */
    static byte[] moodle(Snapshot term) {
        CsvWriter csv = new CsvWriter(',', false);
        csv.row("username", "course1", "group1");
        for (StudentRecord record : term.students()) {
            String username = Objects.requireNonNullElse(
                            record.student().details().username(), "")
                    .strip();
            for (Group group : record.student().groups(term.groups())) {
                String course =
                        Objects.requireNonNullElse(group.subSlot().module().course(), group.module());
                csv.row(
                        username.isEmpty() ? record.id() : username,
                        course,
                        group.module() + " group " + group.number());
            }
        }
        return csv.bytes();
    }

    private static void row(CsvWriter csv, int columns, @Nullable Object... cells) {
        csv.row(Arrays.copyOf(cells, columns));
    }
}
