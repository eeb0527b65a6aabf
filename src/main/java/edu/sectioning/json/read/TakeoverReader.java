package edu.sectioning.json.read;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Range;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.takeover.CopyOrder;
import edu.sectioning.term.takeover.Fitting;
import edu.sectioning.term.takeover.GivenAssignment;
import edu.sectioning.term.takeover.GivenAssignment.GivenGroup;
import edu.sectioning.term.takeover.GivenAssignment.GivenSeat;
import edu.sectioning.term.takeover.TakeoverMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads an assignment in the form in which it is given out, and the request to copy a term. */
public final class TakeoverReader {

    /** The lists include what the service works out itself. Those fields are accepted, and not read. */
    private static final List<String> ASSIGNMENT = List.of("groups", "students", "term", "version", "score", "choices");

    private static final List<String> GROUP = List.of("module", "group", "slot", "subSlot", "size");
    private static final List<String> STUDENT = List.of("id", "groups", "pinned", "overbooked", "unplaced", "requests");
    private static final List<String> COPY = List.of("to", "name", "students");
    private static final Range NUMBER = new Range(1, GivenAssignment.HIGHEST_NUMBER);

    private record Key(String module, int number) {}

    private final Timetable timetable;
    private final List<GivenGroup> groups = new ArrayList<>();
    private final List<GivenSeat> seats = new ArrayList<>();
    private final Set<String> incomplete = new HashSet<>();
    /** A group with a fault is empty, so that its seats do not report it again. */
    private final Map<Key, Optional<GivenGroup>> byNumber = new HashMap<>();

    private TakeoverReader(Timetable timetable) {
        this.timetable = timetable;
    }

    /** Without a list of {@code groups}, the students' numbers alone must tell them. */
    public static GivenAssignment assignment(JsonNode body, Timetable timetable) {
        Value root = Value.strict(body).object(ASSIGNMENT);
        TakeoverReader reader = new TakeoverReader(timetable);
        root.get("groups").items(Limits.SUB_SLOTS).forEach(reader::group);
        boolean listed = root.get("groups").isPresent();
        root.get("students").items(Limits.STUDENTS).forEach(student -> reader.student(student, listed));
        return new GivenAssignment(
                List.copyOf(reader.groups),
                List.copyOf(reader.seats),
                root.faults().all(),
                Set.copyOf(reader.incomplete));
    }

    public static CopyOrder copy(JsonNode body) {
        Value order = Value.strict(body).object(COPY);
        String to = order.get("to").id();
        if (!to.isEmpty()) {
            Ids.newTermFault(to).ifPresent(order.get("to")::fault);
        }
        CopyOrder read = new CopyOrder(
                to, order.get("name").text(), order.get("students").flag(false));
        order.faults().throwIfAny();
        return read;
    }

    private void group(Value value) {
        if (!value.isObject(GROUP)) {
            return;
        }
        int before = value.faults().count();
        Key key = new Key(value.get("module").id(), value.get("group").integer(NUMBER));
        String slot = value.get("slot").optionalId();
        Integer subSlot = value.get("subSlot").count();
        Fitting fitting = value.faults().count() > before
                ? new Fitting(List.of())
                : Fitting.ofModule(timetable, key.module, value.get("module")::fault)
                        .inSlot(slot, value.get("slot")::fault)
                        .inSubSlot(subSlot, value.get("subSlot")::fault);
        add(key, fitting, value);
    }

    private void add(Key key, Fitting fitting, Value source) {
        Optional<GivenGroup> group = Optional.of(fitting.subSlots())
                .filter(subSlots -> !subSlots.isEmpty())
                .map(subSlots -> new GivenGroup(key.number, subSlots, source.path()));
        group.ifPresent(groups::add);
        byNumber.putIfAbsent(key, group);
    }

    private void student(Value value, boolean listed) {
        if (!value.isObject(STUDENT)) {
            return;
        }
        String id = value.get("id").id();
        Value held = value.get("groups");
        if (held.isPresent() && !held.node().isObject()) {
            held.expected(ValueMessage.AN_OBJECT.with());
            return;
        }
        Map<String, Value> numbers = new LinkedHashMap<>();
        held.node().fieldNames().forEachRemaining(module -> numbers.put(Ids.normal(module), held.get(module)));
        numbers.values().removeIf(number -> !number.isPresent());
        List<String> pinned = flagged(value.get("pinned"), id, numbers.keySet());
        List<String> overbooked = flagged(value.get("overbooked"), id, numbers.keySet());
        numbers.forEach((module, number) -> groupOf(module, number, listed)
                .filter(group -> !id.isEmpty())
                .ifPresentOrElse(
                        group -> seats.add(new GivenSeat(
                                id,
                                group,
                                pinned.contains(module),
                                overbooked.contains(module),
                                number.path(),
                                value.get("id").path())),
                        () -> incomplete.add(id)));
    }

    private Optional<GivenGroup> groupOf(String module, Value number, boolean listed) {
        int before = number.faults().count();
        Key key = new Key(module, number.integer(NUMBER));
        if (number.faults().count() == before && !byNumber.containsKey(key)) {
            Fitting fitting = Fitting.ofModule(timetable, module, number::fault);
            if (!listed) {
                add(key, fitting, number);
            } else if (!fitting.subSlots().isEmpty()) {
                number.fault(TakeoverMessage.UNLISTED_GROUP.with(module, key.number));
            }
        }
        return byNumber.getOrDefault(key, Optional.empty());
    }

    private static List<String> flagged(Value list, String student, Set<String> seated) {
        return list.list(Limits.MODULES_OF_STUDENT, item -> {
            String module = item.id();
            if (!module.isEmpty() && !seated.contains(module)) {
                item.fault(TakeoverMessage.FLAG_WITHOUT_SEAT.with(student, module));
            }
            return module;
        });
    }
}
