package edu.sectioning.live;

import edu.sectioning.model.Seat;
import edu.sectioning.model.Seniority;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Gives out seats after an upload, beside those that stay: first to those who lost one, then to all by seniority. */
final class Admission {
    private record Claim(Seniority rank, String module) {}

    private static final Comparator<Claim> SENIORS_FIRST =
            Comparator.comparing(Claim::rank).thenComparing(Claim::module);

    private final Edit edit;
    private final Register register;

    Admission(Edit edit) {
        this.edit = edit;
        this.register = edit.register();
    }

    void run() {
        List<Claim> claims = register.timetable().modules().stream()
                .flatMap(module -> register.waiting(module.id()).stream().map(rank -> new Claim(rank, module.id())))
                .sorted(SENIORS_FIRST)
                .toList();
        admit(claims.stream().filter(this::wasSeated).toList(), Cause.TIMETABLE);
        admit(claims.stream().filter(this::isWaiting).toList(), Cause.WAITLIST);
        WaitingLists.serveAll(edit);
    }

    /**
     * A student's modules are placed together where that takes nothing from a senior: a module with more claims than
     * seats waits for the student's turn in it.
     */
    private void admit(List<Claim> claims, Cause cause) {
        Map<String, Integer> untried = new HashMap<>();
        Map<String, Set<String>> claimed = new HashMap<>();
        for (Claim claim : claims) {
            untried.merge(claim.module, 1, Integer::sum);
            claimed.computeIfAbsent(claim.rank.student(), id -> new TreeSet<>()).add(claim.module);
        }
        for (Claim claim : claims) {
            Set<String> own = claimed.getOrDefault(claim.rank.student(), new HashSet<>());
            if (!own.contains(claim.module)) {
                continue;
            }
            Set<String> needed =
                    WaitingLists.required(register.groups(), claim.module).collect(Collectors.toSet());
            StudentRecord record = register.get(claim.rank.student());
            Set<String> modules = new TreeSet<>(Set.of(claim.module));
            own.stream()
                    .filter(other -> needed.contains(other) || untried.getOrDefault(other, 0) <= freeSeats(other))
                    .forEach(modules::add);
            modules.forEach(module -> untried.merge(module, -1, Integer::sum));
            own.removeAll(modules);
            record.waitingFor().stream()
                    .filter(other -> needed.contains(other) && wasSeated(claim))
                    .forEach(modules::add);
            modules.removeAll(record.seats().keySet());
            seat(record, modules, cause);
        }
    }

    private void seat(StudentRecord record, Set<String> modules, Cause cause) {
        StudentRecord placed = register.placedBeside(record, modules);
        if (placed.seats().size() > record.seats().size()) {
            StudentRecord before = edit.original().getOrBlank(record.id());
            Map<String, Seat> seats = new HashMap<>(placed.seats());
            // Back in the same group, a seat has its pin again.
            before.seats()
                    .forEach((module, old) -> seats.computeIfPresent(
                            module, (key, seat) -> seat.group() == old.group() && !old.overbooked() ? old : seat));
            edit.put(placed.seated(seats), cause == Cause.WAITLIST && isNewModule(modules) ? Cause.TIMETABLE : cause);
        }
    }

    private boolean isNewModule(Set<String> modules) {
        return modules.stream()
                .allMatch(module -> edit.original().timetable().module(module).isEmpty());
    }

    private long freeSeats(String module) {
        return register.groups().of(module).stream()
                .mapToLong(group -> (long) group.capacity() - register.seating().seated(group))
                .sum();
    }

    private boolean wasSeated(Claim claim) {
        return edit.original().seating().seats(claim.rank.student()).containsKey(claim.module);
    }

    private boolean isWaiting(Claim claim) {
        return !register.seating().seats(claim.rank.student()).containsKey(claim.module);
    }
}
