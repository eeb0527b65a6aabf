package edu.sectioning.console.view;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a write would do: counts by kind, and every change, losses ahead of gains.
 *
 * @param plain whether the students are named without links, because some have no page yet
 */
public record ChangeList(List<String> counts, LongList<ChangeLine> table, boolean plain) {
    private static final String NAME = "changes";

    public static final ChangeList EMPTY =
            new ChangeList(List.of(), new LongList<>(NAME, List.of(), List.of(), ChangeList::cells), false);

    /** For changes that leave the groups as they are. */
    public static ChangeList of(List<Change> changes, Snapshot term, Words words) {
        return of(changes, id -> Person.of(term, id), term.groups(), words);
    }

    /** {@code after} has the groups as the write leaves them. Only the lines that are read are put into words. */
    public static ChangeList of(List<Change> changes, Function<String, Person> people, Groups after, Words words) {
        List<Change> sorted = changes.stream()
                .sorted(Comparator.comparing((Change change) -> change.to() != null)
                        .thenComparing(change -> !change.needsConsent()))
                .toList();
        List<ChangeLine> lines = new AbstractList<>() {
            @Override
            public ChangeLine get(int index) {
                return ChangeLine.of(sorted.get(index), people, after, words);
            }

            @Override
            public int size() {
                return sorted.size();
            }
        };
        List<String> header = Stream.of("studentNumber", "student", "module", "change", "meetsThen", "pinned")
                .map(words::say)
                .toList();
        return new ChangeList(counts(changes, words), new LongList<>(NAME, lines, header, ChangeList::cells), false);
    }

    public static List<String> counts(List<Change> changes, Words words) {
        return changes.stream()
                .collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> words.say("changes_" + count.getKey(), count.getValue()))
                .toList();
    }

    public ChangeList withoutLinks() {
        return new ChangeList(counts, table, true);
    }

    public List<ChangeLine> lines() {
        return table.rows();
    }

    private static List<String> cells(ChangeLine line) {
        Person person = line.person();
        return List.of(
                person == null ? "" : person.id(),
                person == null ? "" : Objects.toString(person.name(), ""),
                Objects.toString(line.module(), ""),
                line.sentence(),
                String.join(", ", line.times()),
                Objects.toString(line.pin(), ""));
    }
}
