package edu.sectioning.term.takeover;

import edu.sectioning.domain.input.Faults;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.takeover.GivenAssignment.GivenGroup;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the sub-slot of each group that an input names in one module. It reports what it would have to guess. */
final class NamedGroups {

    private final Timetable timetable;
    private final Module module;
    private final List<GivenGroup> given;
    private final Faults faults;
    private final List<SubSlot> inOrder;
    private final Map<GivenGroup, SubSlot> found = new HashMap<>();
    private final Map<Integer, SubSlot> byNumber = new HashMap<>();
    private final Map<SubSlot, Integer> numbers = new HashMap<>();
    private final Set<SubSlot> open = new LinkedHashSet<>();

    NamedGroups(List<GivenGroup> given, Faults faults) {
        SubSlot any = given.get(0).fitting().get(0);
        this.timetable = any.timetable();
        this.module = any.module();
        this.given = given;
        this.faults = faults;
        this.inOrder = timetable.subSlots(module.id()).stream()
                .sorted(SubSlot.NUMBERING)
                .toList();
        // Those that leave no choice go first, so that the others keep out of their way.
        given.stream()
                .sorted(Comparator.<GivenGroup, Boolean>comparing(
                                group -> group.fitting().size() > 1)
                        .thenComparing(GivenGroup::number, Comparator.nullsLast(Comparator.naturalOrder())))
                .forEach(group -> subSlotOf(group).ifPresent(subSlot -> open(group, subSlot)));
    }

    /** The sub-slot of each group that has no fault. */
    Map<GivenGroup, SubSlot> found() {
        return found;
    }

    /** The numbers that the input gives. */
    Map<SubSlot, Integer> numbers() {
        return numbers;
    }

    private Optional<SubSlot> subSlotOf(GivenGroup group) {
        List<SubSlot> fitting =
                inOrder.stream().filter(Set.copyOf(group.fitting())::contains).toList();
        Integer number = group.number();
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        if (number == null) {
            faults.add(
                    TakeoverMessage.WHICH_WEEKS.with(
                            Quote.of(fitting.get(0).slot().id()), module.id(), module.frequency()),
                    group.place());
            return Optional.empty();
        }
        SubSlot known = byNumber.get(number);
        return known != null && fitting.contains(known) ? Optional.of(known) : byOrder(group, number, fitting);
    }

    /** Groups are numbered in the order of their times, which tells a number's sub-slot only if none stays empty. */
    private Optional<SubSlot> byOrder(GivenGroup group, int number, List<SubSlot> fitting) {
        List<SubSlot> free = fitting.stream()
                .filter(subSlot -> !numbers.containsKey(subSlot))
                .toList();
        long rivals = given.stream()
                .filter(other -> other.fitting().equals(group.fitting()))
                .map(GivenGroup::number)
                .filter(other -> other != null && !byNumber.containsKey(other))
                .distinct()
                .count();
        boolean allOpen = module.minSize() == null && timetable.groupsToOpen(module) == inOrder.size();
        boolean counted =
                given.stream().map(GivenGroup::number).allMatch(other -> other == null || other <= inOrder.size());
        if (allOpen
                && number <= inOrder.size()
                && free.contains(inOrder.get(number - 1))
                && (counted || rivals != free.size())) {
            return Optional.of(inOrder.get(number - 1));
        }
        boolean parallel = free.stream().map(SubSlot::times).distinct().count() == 1;
        if (rivals == free.size() || parallel) {
            return free.stream().findFirst();
        }
        faults.add(
                free.isEmpty() || (allOpen && number > inOrder.size())
                        ? TakeoverMessage.NO_SUCH_NUMBER.with(module.id(), number, timetable.groupsToOpen(module))
                        : TakeoverMessage.WHICH_SLOT.with(
                                module.id(),
                                number,
                                Quote.list(free.stream()
                                        .map(subSlot -> subSlot.slot().id())
                                        .distinct()
                                        .toList())),
                group.place());
        return Optional.empty();
    }

    private void open(GivenGroup group, SubSlot subSlot) {
        Integer number = group.number();
        Optional<Message> fault =
                (number == null ? Optional.<Message>empty() : contradiction(number, subSlot)).or(() -> excess(subSlot));
        if (fault.isPresent()) {
            faults.add(fault.get(), group.place());
            return;
        }
        open.add(subSlot);
        found.put(group, subSlot);
        if (number != null) {
            byNumber.put(number, subSlot);
            numbers.put(subSlot, number);
        }
    }

    private Optional<Message> contradiction(int number, SubSlot subSlot) {
        SubSlot known = byNumber.getOrDefault(number, subSlot);
        if (!known.equals(subSlot)) {
            return Optional.of(TakeoverMessage.TWO_TIMES.with(module.id(), number, inWords(subSlot), inWords(known)));
        }
        int other = numbers.getOrDefault(subSlot, number);
        return other == number
                ? Optional.empty()
                : Optional.of(TakeoverMessage.TWO_GROUPS.with(module.id(), number, other, inWords(subSlot)));
    }

    private Optional<Message> excess(SubSlot subSlot) {
        if (open.contains(subSlot)) {
            return Optional.empty();
        }
        if (open.stream()
                        .filter(other -> other.slot().id().equals(subSlot.slot().id()))
                        .count()
                >= subSlot.maxGroups()) {
            return Optional.of(
                    TakeoverMessage.SLOT_FULL.with(Quote.of(subSlot.slot().id()), module.id(), subSlot.maxGroups()));
        }
        return open.size() < timetable.groupsToOpen(module)
                ? Optional.empty()
                : Optional.of(TakeoverMessage.TOO_MANY_GROUPS.with(
                        module.id(), timetable.groupsToOpen(module), inWords(subSlot)));
    }

    private Message inWords(SubSlot subSlot) {
        return (module.frequency() == 1 ? TakeoverMessage.SLOT : TakeoverMessage.SUB_SLOT)
                .with(Quote.of(subSlot.slot().id()), subSlot.number());
    }
}
