package edu.sectioning.term.takeover;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.Capacity;
import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Edit;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import edu.sectioning.term.takeover.GivenAssignment.GivenGroup;
import edu.sectioning.term.takeover.GivenAssignment.GivenSeat;
import edu.sectioning.term.upload.Admission;
import edu.sectioning.term.upload.Regrouping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Publishes groups that exist already as the baseline. The groups and seats that the input leaves open are filled in around them. */
public final class TakingOver {

    private record Taken(GivenSeat given, SubSlot subSlot) {}

    private final Edit edit;
    private final TermState old;
    private final GivenAssignment given;
    private final Faults faults = new Faults();
    private final Map<GivenGroup, SubSlot> subSlots = new HashMap<>();
    private final Map<SubSlot, Integer> numbers = new HashMap<>();
    /** The students with a seat that has a fault. It may be the one that another of their seats requires. */
    private final Set<String> incomplete;
    /** By student, and then by module. */
    private final Map<String, Map<String, Taken>> taken = new LinkedHashMap<>();

    /** The input must have been read against the timetable that the term has now. */
    public TakingOver(Edit edit, GivenAssignment given) {
        this.edit = edit;
        this.old = edit.state();
        this.given = given;
        this.incomplete = new HashSet<>(given.incomplete());
    }

    /** Refuses a term whose students have their groups already. */
    public static void requireUnpublished(String term, Schedule schedule) {
        if (schedule.published()) {
            throw new Refusal("baseline", TakeoverMessage.PUBLISHED.with(term));
        }
    }

    public void run() {
        requireUnpublished(old.term(), old.schedule());
        if (given.groups().isEmpty() && given.faults().isEmpty()) {
            throw new BadInput(Fault.of(TakeoverMessage.NO_GROUPS.with()));
        }
        given.faults().forEach(faults::add);
        findGroups();
        given.seats().forEach(this::take);
        Set<SubSlot> open = new HashSet<>(subSlots.values());
        Groups named = numbered(open);
        open.addAll(Regrouping.lacking(old.rules(), named, seated(named)));
        Schedule schedule = old.schedule().published(numbered(open), edit.version());
        checkStudents(schedule.groups());
        checkCapacities(schedule.groups());
        if (faults.count() > 0) {
            throw BadInput.byRow(faults.refusal(), List.of());
        }

        List<StudentRecord> records = seated(schedule.groups());
        TermState before = new TermState(old.term(), schedule);
        records.forEach(before::put);
        edit.replace(new TermState(old.term(), schedule), Cause.MANUAL);
        records.forEach(record -> edit.put(record, Cause.MANUAL));
        new Admission(edit, before).run();
    }

    private void findGroups() {
        given.groups().stream()
                .collect(Collectors.groupingBy(GivenGroup::module, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(ofModule -> {
                    NamedGroups groups = new NamedGroups(ofModule, faults);
                    subSlots.putAll(groups.found());
                    numbers.putAll(groups.numbers());
                });
    }

    private void take(GivenSeat seat) {
        String module = seat.group().module();
        StudentRecord record = old.getOrBlank(seat.student());
        SubSlot subSlot = subSlots.get(seat.group());
        if (record.withdrawn()) {
            faults.add(TakeoverMessage.NO_STUDENT.with(Quote.of(seat.student())), seat.placeOfStudent());
        } else if (!record.student().takes(module)) {
            faults.add(TakeoverMessage.NOT_ENROLLED.with(seat.student(), module), seat.place());
        } else if (subSlot == null) {
            incomplete.add(seat.student());
        } else {
            Taken first = taken.computeIfAbsent(seat.student(), id -> new LinkedHashMap<>())
                    .putIfAbsent(module, new Taken(seat, subSlot));
            if (first != null && !first.subSlot.equals(subSlot)) {
                faults.add(TakeoverMessage.TWO_SEATS.with(seat.student(), module), seat.place());
            }
        }
    }

    /** A breach between two seats is reported at the later one, and a link's at the seat that needs the other. */
    private void checkStudents(Groups groups) {
        taken.forEach((id, seats) -> {
            List<Group> held = seats.values().stream()
                    .map(seat -> groups.in(seat.subSlot).orElseThrow())
                    .toList();
            for (Breach breach : old.rules().breaches(old.get(id).student(), held)) {
                boolean link = LinkRule.NAME.equals(breach.rule());
                if (link && incomplete.contains(id) && !seats.keySet().containsAll(breach.modules())) {
                    continue;
                }
                String module = breach.modules().get(link ? 0 : breach.modules().size() - 1);
                faults.add(
                        breach.message(),
                        Objects.requireNonNull(seats.get(module)).given.place());
            }
        });
    }

    /** Each seat beyond a group's capacity is reported. */
    private void checkCapacities(Groups groups) {
        Map<SubSlot, List<GivenSeat>> rosters = new LinkedHashMap<>();
        taken.values().stream()
                .flatMap(seats -> seats.values().stream())
                .filter(seat -> !seat.given.overbooked())
                .forEach(seat -> rosters.computeIfAbsent(seat.subSlot, key -> new ArrayList<>())
                        .add(seat.given));
        rosters.forEach((subSlot, roster) -> Capacity.breach(groups.in(subSlot).orElseThrow(), roster.size(), List.of())
                .ifPresent(breach -> roster.stream()
                        .skip(subSlot.capacity())
                        .forEach(seat -> faults.add(
                                TakeoverMessage.NO_SEAT_LEFT.with(breach.message(), seat.student()), seat.place()))));
    }

    /** Groups keep the numbers that the input gives. If those are not the usual ones, the module's other groups follow the highest. */
    private Groups numbered(Set<SubSlot> open) {
        Groups usual = Groups.numbered(old.timetable(), open);
        List<Group> all = new ArrayList<>();
        for (Module module : old.timetable().modules()) {
            List<Group> groups = usual.of(module.id());
            boolean asUsual = groups.stream()
                    .allMatch(group -> numbers.getOrDefault(group.subSlot(), group.number()) == group.number());
            int last = groups.stream()
                    .mapToInt(group -> numbers.getOrDefault(group.subSlot(), 0))
                    .max()
                    .orElse(0);
            for (Group group : groups) {
                Integer number = asUsual ? Integer.valueOf(group.number()) : numbers.get(group.subSlot());
                last += number == null ? 1 : 0;
                all.add(new Group(number == null ? last : number, group.subSlot()));
            }
        }
        return new Groups(old.timetable(), all);
    }

    private List<StudentRecord> seated(Groups groups) {
        return old.records().stream()
                .map(record -> {
                    Map<String, Seat> seats = new HashMap<>();
                    taken.getOrDefault(record.id(), Map.of())
                            .forEach((module, seat) -> seats.put(
                                    module,
                                    new Seat(
                                            groups.in(seat.subSlot)
                                                    .orElseThrow()
                                                    .number(),
                                            seat.given.pinned(),
                                            seat.given.overbooked())));
                    return record.seated(seats);
                })
                .toList();
    }
}
