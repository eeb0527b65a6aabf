package edu.sectioning.console.importing.preview;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Person;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Link;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Timetable;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a module, a slot or a student as texts, by their labels. A field that is not set has an empty text. */
record Facts(Timetable timetable, Words words) {
    Map<String, String> of(Module module) {
        Map<String, String> facts = new LinkedHashMap<>();
        put(facts, "title", module.title());
        put(facts, "course", module.course());
        put(facts, "frequency", words.say("frequency", module.frequency()));
        put(facts, "groups", module.groups());

        put(facts, "minSize", module.minSize());
        put(
                facts,
                "mayOverlap",
                module.mayOverlap() == Module.MayOverlap.NOBODY ? null : words.say("fact_" + module.mayOverlap()));
        put(facts, "aliases", joined(module.aliases()));
        put(facts, "frozen", module.frozen() ? words.say("frozen") : null);
        return facts;
    }

    /** The seats are those that apply, since a file may give the same number for the module or for each slot. */
    Map<String, String> of(Module module, Slot slot) {
        Link link = slot.requires();
        Map<String, String> facts = new LinkedHashMap<>();
        put(facts, "times", slot.meetings().isEmpty() ? words.say("fact_noTimes") : times(slot.meetings()));
        put(facts, "room", resource(slot, Resources::room));
        put(facts, "site", resource(slot, Resources::site));
        put(facts, "teacher", resource(slot, Resources::teacher));
        put(facts, "capacity", slot.capacity() == null ? module.capacity() : slot.capacity());
        put(facts, "maxGroups", slot.maxGroups());
        put(facts, "subSlots", slot.subSlots() == null ? null : joined(slot.subSlots()));
        put(facts, "requires", link == null ? null : link.module() + ":" + link.slot());
        put(facts, "reservedFor", joined(slot.reservedFor()));
        return facts;
    }

    Map<String, String> of(StudentEntry student) {
        StudentDetails details = student.details();
        Map<String, String> facts = new LinkedHashMap<>();
        put(facts, "name", details.name());
        put(facts, "username", details.username());
        put(facts, "email", details.email());
        put(facts, "cohort", details.cohort());
        put(facts, "repeats", joined(new TreeSet<>(student.repeats())));
        put(facts, "priority", details.priority() == 0 ? null : details.priority());
        put(facts, "learningGroup", details.learningGroup());
        put(facts, "carPool", details.carPool());
        put(facts, "unavailable", times(details.unavailable()));
        put(facts, "overlapWaivers", joined(new TreeSet<>(details.overlapWaivers())));
        put(facts, "exempt", joined(new TreeSet<>(details.exempt())));
        put(
                facts,
                "wishes",
                joined(details.wishes().stream()
                        .sorted(Comparator.comparing(Wish::module)
                                .thenComparing(Wish::rank)
                                .thenComparing(Wish::slot))
                        .map(wish -> wish.rank() + ". " + wish.module() + ":" + wish.slot())
                        .toList()));
        put(facts, "avoids", times(details.avoids()));
        return facts;
    }

    String times(List<Meeting> meetings) {
        return String.join("; ", Recurrence.describe(meetings, timetable, words));
    }

    /** The slot in one line. Its times, room, site and teacher need no label. */
    String summary(Module module, Slot slot) {
        Map<String, String> facts = of(module, slot);
        return Stream.concat(
                        facts.values().stream().limit(4),
                        Stream.of(labelled(facts.entrySet().stream().skip(4))))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** The fields that are set, each with its label. */
    static String labelled(Map<String, String> facts) {
        return labelled(facts.entrySet().stream());
    }

    private static String labelled(Stream<Map.Entry<String, String>> facts) {
        return facts.filter(fact -> !fact.getValue().isEmpty())
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .collect(Collectors.joining(" · "));
    }

    static String label(StudentEntry student) {
        return Person.nameAndNumber(student.details());
    }

    static String joined(Collection<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    /** One value if all meetings share it, and otherwise the value of each. */
    private static String resource(Slot slot, Function<Resources, @Nullable String> part) {
        String shared = Objects.requireNonNullElse(part.apply(slot.resources()), "");
        List<String> each = slot.meetings().stream()
                .map(meeting -> Objects.requireNonNullElse(part.apply(meeting.resources()), shared))
                .toList();
        return Set.copyOf(each).size() > 1
                ? joined(each.stream().map(text -> text.isEmpty() ? "–" : text).toList())
                : each.stream().findFirst().orElse(shared);
    }

    private void put(Map<String, String> facts, String field, @Nullable Object value) {
        facts.put(words.say("fact_" + field), Objects.toString(value, ""));
    }
}
