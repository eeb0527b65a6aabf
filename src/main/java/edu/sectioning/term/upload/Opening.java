package edu.sectioning.term.upload;

import edu.sectioning.domain.goals.Bookings;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.state.StudentRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Chooses sub-slots for the groups that a changed timetable adds. The best one makes the fewest double bookings, and then
 * seats the most students who have no seat in the module, and then the most of them without an overlap. Among equals, it
 * is the one that most of the module's students could take. A time that the office chose comes before all that.
 */
final class Opening {
    /** A student, and the sub-slots in which they sit or are expected to, by module. */
    private record Candidate(Student student, Map<String, SubSlot> held) {}

    private final RuleBook rules;
    private final Groups staying;
    private final Bookings bookings;
    private final ToIntFunction<Module> wanted;
    private final Set<SubSlot> first;

    Opening(RuleBook rules, Groups staying, ToIntFunction<Module> wanted, Set<SubSlot> first) {
        this.wanted = wanted;
        this.first = first;
        this.rules = rules;
        this.staying = staying;
        this.bookings = new Bookings(staying.timetable().settings().exclusive());
        staying.all().forEach(group -> bookings.add(group.subSlot()));
    }

    List<SubSlot> choose(Collection<StudentRecord> records) {
        Timetable timetable = staying.timetable();

        List<Module> lacking = timetable.modules().stream()
                .filter(module -> staying.of(module.id()).size() < wanted.applyAsInt(module))
                .toList();
        Map<String, List<Candidate>> enrolled = new HashMap<>();
        lacking.forEach(module -> enrolled.put(module.id(), new ArrayList<>()));
        for (StudentRecord record : records) {
            Candidate candidate = new Candidate(record.student(), new HashMap<>());
            record.groupsStillOpen(staying).forEach(group -> candidate.held.put(group.module(), group.subSlot()));
            record.student().modules().stream()
                    .map(enrolled::get)
                    .filter(Objects::nonNull)
                    .forEach(list -> list.add(candidate));
        }
        List<SubSlot> chosen = new ArrayList<>();
        OpeningOrder order = new OpeningOrder(timetable, lacking, wanted);
        staying.all().forEach(group -> order.book(group.subSlot()));
        for (Module module = order.next(); module != null; module = order.next()) {
            List<SubSlot> opened = choose(module, enrolled.getOrDefault(module.id(), List.of()));
            opened.forEach(order::book);
            chosen.addAll(opened);
        }
        return chosen;
    }

    private List<SubSlot> choose(Module module, List<Candidate> students) {
        FreeSubSlots free =
                new FreeSubSlots(staying.timetable(), module, wanted.applyAsInt(module), staying.of(module.id()));
        BitSet unplaced = matching(students, student -> !student.held.containsKey(module.id()));
        Map<SubSlot, BitSet> able = new HashMap<>();
        Function<SubSlot, BitSet> ableAt =
                subSlot -> able.computeIfAbsent(subSlot, key -> matching(students, student -> canAttend(student, key)));
        Function<SubSlot, BitSet> helpedAt = subSlot -> {
            BitSet helped = (BitSet) ableAt.apply(subSlot).clone();
            helped.and(unplaced);
            return helped;
        };
        Comparator<SubSlot> better = Comparator.<SubSlot, Boolean>comparing(first::contains)
                .thenComparingInt(subSlot -> -bookings.sharing(subSlot).size())
                .thenComparingInt(subSlot ->
                        Math.min(subSlot.capacity(), helpedAt.apply(subSlot).cardinality()))
                .thenComparingLong(subSlot -> helpedAt.apply(subSlot).stream()
                        .filter(position -> !overlaps(students.get(position), subSlot))
                        .limit(subSlot.capacity())
                        .count())
                .thenComparingInt(subSlot ->
                        subSlot.capacity() == 0 ? -1 : ableAt.apply(subSlot).cardinality())
                .thenComparing(SubSlot.NUMBERING.reversed());
        List<SubSlot> chosen = new ArrayList<>();
        for (List<SubSlot> left = free.list(); !left.isEmpty(); left = free.list()) {
            SubSlot best = Collections.max(left, better);
            free.take(best);
            bookings.add(best);
            chosen.add(best);
            helpedAt.apply(best).stream().limit(best.capacity()).forEach(position -> {
                unplaced.clear(position);
                students.get(position).held.put(module.id(), best);
            });
        }
        return chosen;
    }

    private boolean canAttend(Candidate candidate, SubSlot subSlot) {
        List<SubSlot> others = new ArrayList<>(candidate.held.values());
        others.remove(candidate.held.get(subSlot.module().id()));
        return rules.couldFitBeside(candidate.student, subSlot, others);
    }

    private boolean overlaps(Candidate candidate, SubSlot subSlot) {
        return !rules.attends(candidate.student, subSlot)
                || candidate.held.values().stream().anyMatch(other -> rules.clash(other, subSlot));
    }

    private static BitSet matching(List<Candidate> students, Predicate<Candidate> test) {
        BitSet matching = new BitSet(students.size());
        for (int position = 0; position < students.size(); position++) {
            matching.set(position, test.test(students.get(position)));
        }
        return matching;
    }
}
