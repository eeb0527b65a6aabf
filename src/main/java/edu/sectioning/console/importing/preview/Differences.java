package edu.sectioning.console.importing.preview;

import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.LongList;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Cohort;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Travel;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.upload.Uploaded;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an upload changes a term's data. Its effect on seats, and the students and modules that it removes, are the
 * write's own changes and are not repeated here.
 */
public final class Differences {
    /** Those up to {@code CHANGED} take away something that the term holds. */
    enum Kind {
        ERASED,
        DROPPED,
        SLOT_REMOVED,
        COHORT_REMOVED,
        CHANGED,
        MODULE_ADDED,
        SLOT_ADDED,
        COHORT_ADDED,
        STUDENT_ADDED,
        ENROLLED,
        SET
    }

    /** A value that is absent is empty. {@code count} is how many things the line stands for. */
    public record Line(String subject, String before, String after, int count) {}

    /** The differences of one kind in one field. The {@code field} is empty where whole things come or go. */
    public record Section(String title, String field, boolean loss, LongList<Line> table) {}

    private record Topic(Kind kind, String field) {}

    private final Words words;
    private final Facts was;
    private final Facts now;
    private final Map<Topic, List<Line>> lines =
            new TreeMap<>(Comparator.comparing(Topic::kind).thenComparing(Topic::field));

    Differences(Uploaded upload, Words words) {
        this(upload.before(), upload.term(), words);
    }

    /** For another write than an upload. */
    public Differences(Uploaded.Before before, Snapshot after, Words words) {
        this.words = words;
        this.was = new Facts(before.timetable(), words);
        this.now = new Facts(after.timetable(), words);
        now.timetable().modules().forEach(this::compare);
        compareCohorts();
        compareTravel();
        Map<String, StudentRecord> earlier = new HashMap<>();
        before.records().forEach(record -> earlier.put(record.id(), record));
        after.students().forEach(record -> compare(earlier.get(record.id()), record));
    }

    /** Losses come first. */
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        lines.forEach((topic, all) -> sections.add(new Section(
                words.say(
                        "differences_" + topic.kind,
                        all.stream().mapToInt(Line::count).sum(),
                        topic.field),
                topic.field,
                topic.kind.compareTo(Kind.CHANGED) <= 0,
                new LongList<>(
                        "differences-" + (sections.size() + 1),
                        all,
                        List.of(words.say("change"), words.say("beforeImport"), words.say("afterImport")),
                        line -> List.of(line.subject, line.before, line.after)))));
        return sections;
    }

    /** It is equal only for exactly the same differences. */
    String digest() {
        return Sha256.hex(lines.toString());
    }

    private void compare(Module module) {
        Module old = was.timetable().module(module.id()).orElse(null);
        if (old == null) {
            String slots = words.say("sampleSlots", module.slots().size());
            add(Kind.MODULE_ADDED, module.id(), "", module.title() == null ? slots : module.title() + " · " + slots);
            return;
        }
        compare(module.id(), was.of(old), now.of(module));
        Map<String, Slot> left = new LinkedHashMap<>();
        old.slots().forEach(slot -> left.put(slot.id(), slot));
        for (Slot slot : module.slots()) {
            Slot same = left.remove(slot.id());
            if (same == null) {
                add(Kind.SLOT_ADDED, name(module, slot), "", now.summary(module, slot));
            } else {
                compare(name(module, slot), was.of(old, same), now.of(module, slot));
            }
        }
        left.values().forEach(slot -> add(Kind.SLOT_REMOVED, name(module, slot), was.summary(old, slot), ""));
    }

    private static String name(Module module, Slot slot) {
        return module.id() + " · " + slot.id();
    }

    private void compareCohorts() {
        for (Cohort cohort : now.timetable().cohorts()) {
            String times = now.times(cohort.unavailable());
            was.timetable()
                    .cohort(cohort.id())
                    .ifPresentOrElse(
                            old -> compare(
                                    cohort.id(), words.say("fact_unavailable"), was.times(old.unavailable()), times),
                            () -> add(Kind.COHORT_ADDED, cohort.id(), "", times));
        }
        was.timetable().cohorts().stream()
                .filter(old -> now.timetable().cohort(old.id()).isEmpty())
                .forEach(old -> add(Kind.COHORT_REMOVED, old.id(), was.times(old.unavailable()), ""));
    }

    private void compareTravel() {
        Travel before = was.timetable().settings().travel();
        Travel after = now.timetable().settings().travel();
        Stream.concat(after.ways().stream(), before.ways().stream())
                .map(way -> Stream.of(way.one(), way.other()).sorted().toList())
                .distinct()
                .forEach(sites -> compare(
                        String.join(" – ", sites),
                        words.say("fact_travel"),
                        minutes(before, sites),
                        minutes(after, sites)));
    }

    private String minutes(Travel travel, List<String> sites) {
        int minutes = travel.minutes(sites.get(0), sites.get(1));
        return minutes == 0 ? "" : words.say("sampleMinutes", minutes);
    }

    private void compare(@Nullable StudentRecord earlier, StudentRecord record) {
        StudentEntry student = record.revisioned().values();
        String label = Facts.label(student);
        if (earlier == null || earlier.withdrawn()) {
            add(Kind.STUDENT_ADDED, label, "", Facts.joined(student.modules()));
            return;
        }
        StudentEntry old = earlier.revisioned().values();
        if (!old.equals(student)) {
            List<String> dropped = old.modules().stream()
                    .filter(module -> !student.takes(module))
                    .toList();
            List<String> added = student.modules().stream()
                    .filter(module -> !old.takes(module))
                    .toList();
            add(new Topic(Kind.DROPPED, ""), new Line(label, Facts.joined(dropped), "", dropped.size()));
            add(new Topic(Kind.ENROLLED, ""), new Line(label, "", Facts.joined(added), added.size()));
            compare(label, was.of(old), now.of(student));
        }
    }

    private void compare(String subject, Map<String, String> before, Map<String, String> after) {
        after.forEach((field, value) -> compare(subject, field, before.getOrDefault(field, ""), value));
    }

    private void compare(String subject, String field, String before, String after) {
        if (!before.equals(after)) {
            Kind kind = after.isEmpty() ? Kind.ERASED : Kind.CHANGED;
            add(new Topic(before.isEmpty() ? Kind.SET : kind, field), new Line(subject, before, after, 1));
        }
    }

    private void add(Kind kind, String subject, String before, String after) {
        add(new Topic(kind, ""), new Line(subject, before, after, 1));
    }

    private void add(Topic topic, Line line) {
        if (line.count > 0) {
            lines.computeIfAbsent(topic, key -> new ArrayList<>()).add(line);
        }
    }
}
