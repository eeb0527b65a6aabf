package edu.sectioning.live;

import edu.sectioning.model.Groups;
import edu.sectioning.model.Link;
import edu.sectioning.model.Seniority;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** No seat idles: gives freed seats to those who wait, by seniority, and moves nobody. */
final class WaitingLists {
    private WaitingLists() {}

    /** Tries the waiting list of every module that the edit has marked as freed. */
    static void serve(Edit edit) {
        Set<String> freed = edit.freed();
        Groups groups = edit.register().groups();
        while (!freed.isEmpty()) {
            // A lecture goes before its lab, or a senior who needs both would be passed over for the lab.
            String module = freed.stream()
                    .filter(id -> required(groups, id).noneMatch(freed::contains))
                    .findFirst()
                    .orElse(freed.iterator().next());
            freed.remove(module);
            serve(edit, module);
        }
    }

    static void serveAll(Edit edit) {
        edit.register().timetable().modules().forEach(module -> edit.freed().add(module.id()));
        serve(edit);
    }

    private static void serve(Edit edit, String module) {
        Register register = edit.register();
        NavigableSet<Seniority> list = register.waiting(module);
        Seniority next = list.isEmpty() || register.timetable().isFrozen(module) ? null : list.first();
        while (next != null && register.groups().of(module).stream().anyMatch(register.seating()::hasRoom)) {
            StudentRecord tried = register.placedBeside(register.get(next.student()), List.of(module));
            if (tried.seats().containsKey(module)) {
                edit.put(tried, Cause.WAITLIST);
                tried.waitingFor().stream()
                        .filter(other -> required(register.groups(), other).anyMatch(module::equals))
                        .forEach(edit.freed()::add);
            }
            next = list.higher(next);
        }
    }

    /** The modules that some group of this one requires. */
    static Stream<String> required(Groups groups, String module) {
        return groups.of(module).stream()
                .map(group -> group.subSlot().slot().requires())
                .filter(Objects::nonNull)
                .map(Link::module);
    }
}
