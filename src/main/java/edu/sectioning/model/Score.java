package edu.sectioning.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How good an assignment is. Lower is better, except for {@code companions}. */
public record Score(long unplaced, long splits, long imbalance, long repeaterSpread, long companions) {
    /** Repeaters may differ by one between groups for free. */
    public static final int REPEATER_SLACK = 1;

    /** Counts everything from scratch. {@code seats} gives the sub-slots in which a student sits. */
    public static Score recount(Term term, Collection<SubSlot> open, Function<Student, List<SubSlot>> seats) {
        int[] sizes = new int[term.timetable().subSlots().size()];
        int[] repeaters = new int[sizes.length];
        Map<List<Object>, Set<Object>> places = new HashMap<>();
        Map<Set<SubSlot>, Long> alike = new HashMap<>();
        long unplaced = 0;
        for (Student student : term.students()) {
            List<SubSlot> held = seats.apply(student);
            unplaced += student.modules().size() - held.size();
            alike.merge(Set.copyOf(held), 1L, Long::sum);
            for (SubSlot subSlot : held) {
                String module = subSlot.module().id();
                sizes[subSlot.index()]++;
                repeaters[subSlot.index()] += student.repeats(module) ? 1 : 0;
                for (Team team : student.teams()) {
                    places.computeIfAbsent(List.of(team, module), key -> new HashSet<>())
                            .add(team.place(subSlot));
                }
            }
        }
        alike.remove(Set.<SubSlot>of());
        return new Score(
                unplaced,
                places.values().stream().mapToLong(used -> used.size() - 1L).sum(),
                spreadByModule(open, sizes, term.timetable().slack()),
                spreadByModule(open, repeaters, REPEATER_SLACK),
                alike.values().stream()
                        .mapToLong(count -> count * (count - 1) / 2)
                        .sum());
    }

    /** (6), (7): over all pairs of a module's groups, the difference in size beyond the slack. */
    public static long spread(int[] sizes, int slack) {
        long sum = 0;
        for (int i = 0; i < sizes.length; i++) {
            for (int j = 0; j < i; j++) {
                sum += Math.max(0, Math.abs(sizes[i] - sizes[j]) - slack);
            }
        }
        return sum;
    }

    /** What one more student in this group adds to the {@link #spread}; it may be negative. */
    public static int spreadAdded(int[] sizes, int group, int slack) {
        int added = 0;
        for (int other = 0; other < sizes.length; other++) {
            int lead = sizes[group] - sizes[other];
            if (other != group && lead >= slack) {
                added++;
            } else if (-lead > slack) {
                added--;
            }
        }
        return added;
    }

    private static long spreadByModule(Collection<SubSlot> open, int[] counts, int slack) {
        return open.stream()
                .collect(Collectors.groupingBy(subSlot -> subSlot.module().id()))
                .values()
                .stream()
                .mapToLong(module -> spread(
                        module.stream()
                                .mapToInt(subSlot -> counts[subSlot.index()])
                                .toArray(),
                        slack))
                .sum();
    }
}
