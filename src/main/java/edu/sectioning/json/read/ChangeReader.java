package edu.sectioning.json.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.domain.input.DistinctIds;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.InputMessage;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Nearest;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.input.Range;
import edu.sectioning.domain.student.Preferences;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a change to a student from an upload, an event or a PATCH. */
public final class ChangeReader {
    private static final List<String> UPLOADED = fields("id", "modules", "ignored", "excused");
    private static final List<String> WISH = List.of("module", "slot", "rank");
    private static final List<String> CHANGED = fields("id", "modules", "add", "drop");
    private static final List<String> MODULE_LISTS = List.of("modules", "add", "drop");
    private static final int ENTRIES_SHOWN = 3;
    /** The limit on a student's modules counts distinct names, so a list itself may be longer. */
    private static final int MOST_ENTRIES = 100_000;

    private ChangeReader() {}

    public static StudentChange patch(String id, JsonNode body) {
        ignoreEmailUnless(body, text -> true);
        Value student = Value.lenient(body).object(CHANGED);
        Value wrapped = student.get("student");
        if (wrapped.node().isObject() && !hasKnownField(student)) {
            wrapped.fault(ValueMessage.WRAPPED_PATCH.with("{\"add\": [\"DB\"]}"));
        }
        StudentChange change = change(ModuleReader.idAsInPath(student, id), student);
        student.faults().throwIfAny();
        return change;
    }

    /** Reads wishes and avoided times, and nothing else. As in a PATCH, a field stays if it is absent, and null clears it. */
    public static UnaryOperator<Preferences> preferences(JsonNode body) {
        Value value = Value.strict(body).object(List.of("wishes", "avoids"));
        List<Wish> wishes = wishes(value.get("wishes"));
        List<Meeting> avoids = MeetingReader.unavailable(value.get("avoids"));
        value.faults().throwIfAny();
        return present -> new Preferences(
                value.get("wishes").exists() ? wishes : present.wishes(),
                value.get("avoids").exists() ? avoids : present.avoids());
    }

    /** Reads the groups that a request asks for. Whether they exist, and whether there are any, is the term's to say. */
    public static List<Integer> requestedGroups(JsonNode body) {
        Value value = Value.strict(body).object(List.of("groups"));
        List<Integer> groups =
                value.get("groups").list(Limits.ENTRIES_IN_LIST, item -> item.integer(new Range(1, Integer.MAX_VALUE)));
        value.faults().throwIfAny();
        return groups;
    }

    static StudentChange ofEvent(Value event) {
        // Nobody waits for the answer to an event, so a faulty address must not cost the enrolment.
        ignoreEmailUnless(event.get("student").node(), Ids::isText);
        Value student = event.get("student").object(CHANGED);
        if (!hasKnownField(student)) {
            for (String name : MODULE_LISTS) {
                Value misplaced = event.get(name);
                if (misplaced.node().isArray()) {
                    misplaced.fault(ValueMessage.MISPLACED_LIST.with(name, shown(misplaced)));
                }
            }
        }
        return change(student.get("id").id(), student);
    }

    /** Senders have always been free to send their own data under this name, such as a list of addresses. */
    private static void ignoreEmailUnless(JsonNode student, Predicate<String> usable) {
        JsonNode email = student.path(StudentField.EMAIL.label());
        if (student instanceof ObjectNode fields
                && (email.isContainerNode() || email.isBoolean() || !usable.test(email.asText()))) {
            fields.remove(StudentField.EMAIL.label());
        }
    }

    static List<StudentChange> uploaded(Value students, Timetable timetable, boolean merge) {
        DistinctIds distinct = new DistinctIds(InputMessage.THE_STUDENT, students.faults());
        List<StudentChange> changes = new ArrayList<>();
        for (Value value : students.items(Limits.STUDENTS)) {
            if (!value.isObject(UPLOADED)) {
                continue;
            }
            String id = value.get("id").id();
            distinct.add(id, value.path());
            if (!merge) {
                value.get("modules").required(ValueMessage.MODULES);
            }
            Set<String> modules = new LinkedHashSet<>(value.get("modules").ids(MOST_ENTRIES));
            modules.addAll(value.get("ignored").ids(MOST_ENTRIES));
            modules.addAll(value.get("excused").ids(MOST_ENTRIES));
            timetable.tooManyModules(id, modules).ifPresent(value.get("modules")::fault);
            StudentEntry student = student(id, List.copyOf(modules), value);
            String cohort = student.details().cohort();
            if (cohort != null && !cohort.isEmpty()) {
                timetable.unknownCohort(cohort).ifPresent(value.get("cohort")::fault);
            }
            changes.add(new StudentChange(student, givenFields(value), true, List.of(), List.of()));
        }
        return changes;
    }

    private static StudentChange change(String id, Value value) {
        boolean wholeList = value.get("modules").isPresent();
        List<String> add = names(value.get("add"));
        List<String> drop = names(value.get("drop"));
        refuseMixedLists(value);
        refuseUnknownLists(value);
        add.stream()
                .filter(name -> !name.isEmpty() && drop.contains(name))
                .forEach(name -> value.get("drop").fault(ValueMessage.ADDED_AND_DROPPED.with(Quote.of(name))));
        return new StudentChange(
                student(id, names(value.get("modules")), value), givenFields(value), wholeList, add, drop);
    }

    /** Empty lists count too: a client that fills in every list would otherwise withdraw the student. */
    private static void refuseMixedLists(Value student) {
        Value modules = student.get("modules");
        List<String> others = Stream.of("add", "drop")
                .filter(name -> student.get(name).isPresent())
                .toList();
        if (modules.isPresent() && !others.isEmpty()) {
            modules.fault(ValueMessage.MIXED_LISTS.with(shown(modules), Message.allOf(others)));
        }
    }

    /** Beside a known field, an unknown list is the sender's own data. Alone, it was meant to change something. */
    private static void refuseUnknownLists(Value student) {
        if (hasKnownField(student)) {
            return;
        }
        student.node().properties().stream()
                .filter(field -> field.getValue().isArray() && !CHANGED.contains(field.getKey()))
                .map(Map.Entry::getKey)
                .limit(Limits.FAULTS_SHOWN)
                .forEach(name -> student.get(name)
                        .fault(ValueMessage.UNKNOWN_LIST.with(
                                Quote.of(name), shown(student.get(name)), Nearest.suggestion(name, CHANGED))));
    }

    private static boolean hasKnownField(Value student) {
        return !givenFields(student).isEmpty()
                || MODULE_LISTS.stream().anyMatch(name -> student.get(name).isPresent());
    }

    /** The start of a list, for a message. */
    private static Object shown(Value list) {
        JsonNode node = list.node();
        if (!node.isArray()) {
            return ValueMessage.GIVEN.with();
        }
        return IntStream.range(0, Math.min(node.size(), ENTRIES_SHOWN))
                .mapToObj(index -> node.get(index).isContainerNode()
                        ? "..."
                        : Quote.of(node.get(index).asText()))
                .collect(Collectors.joining(", ", "[", node.size() > ENTRIES_SHOWN ? ", ...]" : "]"));
    }

    private static StudentEntry student(String id, List<String> modules, Value value) {
        StudentDetails details = new StudentDetails(
                id,
                value.get("cohort").optionalId(),
                MeetingReader.unavailable(value.get("unavailable")),
                value.get("learningGroup").optionalId(),
                value.get("carPool").optionalId(),
                value.get("priority").integer(new Range(Integer.MIN_VALUE, Integer.MAX_VALUE), 0),
                value.get("name").text(),
                value.get("username").text(),
                value.get("email").text(),
                names(value.get("overlapWaivers")),
                names(value.get("exempt")),
                wishes(value.get("wishes")),
                MeetingReader.unavailable(value.get("avoids")));
        return new StudentEntry(details, modules, names(value.get("repeats")));
    }

    /** A repeated wish counts once. */
    private static List<Wish> wishes(Value list) {
        Map<List<String>, Wish> wishes = new LinkedHashMap<>();
        for (Value item : list.items(Limits.ENTRIES_IN_LIST)) {
            int before = list.faults().count();
            if (item.isObject(WISH)) {
                Wish wish = new Wish(
                        item.get("module").id(),
                        item.get("slot").id(),
                        item.get("rank").integer(Range.WISH_RANK));
                Wish earlier = list.faults().count() == before
                        ? wishes.putIfAbsent(List.of(wish.module(), wish.slot()), wish)
                        : null;
                if (earlier != null && !earlier.equals(wish)) {
                    item.get("rank")
                            .fault(ValueMessage.TWO_RANKS.with(
                                    Quote.of(wish.slot()), wish.module(), earlier.rank(), wish.rank()));
                }
            }
        }
        return List.copyOf(wishes.values());
    }

    private static List<String> names(Value list) {
        List<String> names = list.ids(MOST_ENTRIES);
        if (names.size() <= Limits.MODULES_OF_STUDENT) {
            return names;
        }
        list.fault(ValueMessage.TOO_MANY_NAMES.with(names.size(), Limits.MODULES_OF_STUDENT));
        return List.of();
    }

    private static Set<StudentField> givenFields(Value student) {
        Set<StudentField> fields = EnumSet.noneOf(StudentField.class);
        for (StudentField field : StudentField.values()) {
            if (student.node().has(field.label())) {
                fields.add(field);
            }
        }
        return fields;
    }

    private static List<String> fields(String... own) {
        return Stream.concat(Stream.of(own), Stream.of(StudentField.values()).map(StudentField::label))
                .toList();
    }
}
