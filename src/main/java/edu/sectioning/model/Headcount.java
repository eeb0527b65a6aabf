package edu.sectioning.model;

import java.util.HashMap;
import java.util.Map;

/** How many sit in each group of one module, in the order of {@link Groups#of}. */
final class Headcount {
    final int[] sizes;
    final int[] repeaters;
    final int[] extraChairs;
    private final Map<Team, Map<Object, Integer>> places = new HashMap<>();

    Headcount(int groups) {
        sizes = new int[groups];
        repeaters = new int[groups];
        extraChairs = new int[groups];
    }

    int splitsAdded(Student student, SubSlot subSlot) {
        int added = 0;
        for (Team team : student.teams()) {
            Map<Object, Integer> used = places.get(team);
            if (used != null && !used.containsKey(team.place(subSlot))) {
                added++;
            }
        }
        return added;
    }

    /** Counts a seat in ({@code step} 1) or out ({@code step} -1). */
    void count(Student student, SubSlot subSlot, int position, Seat seat, int step) {
        sizes[position] += step;
        repeaters[position] += student.repeats(subSlot.module().id()) ? step : 0;
        extraChairs[position] += seat.overbooked() ? step : 0;
        for (Team team : student.teams()) {
            Map<Object, Integer> used = places.computeIfAbsent(team, key -> new HashMap<>());
            used.merge(team.place(subSlot), step, (members, change) -> members + change == 0 ? null : members + change);
            if (used.isEmpty()) {
                places.remove(team);
            }
        }
    }
}
