package edu.sectioning.placing;

import edu.sectioning.model.Meeting;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Times;
import edu.sectioning.model.Timetable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out what is possible for each student before any solve, once for students and parts that are alike. */
final class Outlooks {
    /** For a whole term; it bounds the check at some seconds, whatever is uploaded. */
    private static final long WORK = 2_000_000_000L;

    /** Entries in each memo, so that a term in which no two students are alike does not fill the heap. */
    private static final int REMEMBERED = 5_000;

    /** The modules that no slot admits a student to, and the parts of the others that have groups. */
    record Outlook(List<String> unavailable, List<Prospects> parts) {
        boolean canAttend(String module) {
            return parts.stream().anyMatch(part -> part.holds(module));
        }

        boolean allows(SubSlot subSlot) {
            for (Prospects part : parts) {
                if (part.holds(subSlot.module().id())) {
                    return part.allows(subSlot);
                }
            }
            return false;
        }
    }

    private record Profile(List<String> modules, @Nullable String cohort, List<Meeting> unavailable) {}

    private final Timetable timetable;
    private final Budget budget = new Budget(WORK);
    private final Map<String, List<SubSlot>> offered = new HashMap<>();
    private final Map<Profile, Outlook> byProfile = new HashMap<>();
    private final Map<Part, Prospects> byPart = new HashMap<>();

    Outlooks(Timetable timetable) {
        this.timetable = timetable;
        timetable.modules().stream()
                .filter(module -> timetable.groupsToOpen(module) > 0)
                .forEach(module -> offered.put(module.id(), timetable.subSlots(module.id())));
    }

    Outlook of(Student student) {
        Profile profile = new Profile(student.modules(), student.cohort(), student.unavailable());
        return remember(byProfile, profile, key -> workOut(student));
    }

    private Outlook workOut(Student student) {
        Times busy = timetable.busy(student);
        List<String> unavailable = new ArrayList<>();
        Map<String, List<SubSlot>> candidates = new HashMap<>();
        for (String module : student.modules()) {
            List<SubSlot> admitting = new ArrayList<>(offered.getOrDefault(module, List.of()));
            boolean shutOut = admitting.removeIf(subSlot -> !Rules.admits(student, busy, subSlot));
            if (!admitting.isEmpty()) {
                candidates.put(module, admitting);
            } else if (shutOut) {
                unavailable.add(module);
            }
        }
        List<Prospects> parts = new ArrayList<>();
        for (Part part : Part.split(candidates.keySet(), module -> candidates.getOrDefault(module, List.of()))) {
            parts.add(remember(byPart, part, key -> new Prospects(key, budget)));
        }
        return new Outlook(unavailable, parts);
    }

    private static <K, V> V remember(Map<K, V> memo, K key, Function<K, V> compute) {
        if (memo.size() >= REMEMBERED) {
            memo.clear();
        }
        return memo.computeIfAbsent(key, compute);
    }
}
