package edu.sectioning.placing;

import edu.sectioning.model.Group;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import edu.sectioning.model.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A seat that a student had before being placed again, and what it still entitles them to.
 *
 * @param fixed whether the seat may not change while it is legal
 */
record Claim(Group group, Seat seat, boolean fixed, Standing standing) {
    private static final Comparator<Claim> STRONGEST_FIRST =
            Comparator.comparing(Claim::fixed).reversed().thenComparing(claim -> claim.group.module());

    /** Whether the seat obeys the rules. */
    enum Standing {
        LEGAL,
        /** Legal once the student gets the slot that it requires. */
        UNLINKED,
        BROKEN
    }

    /** Judges the seats of a student who is not in the seating. The legal ones are also legal all together. */
    static Map<String, Claim> judge(Seating seating, Student student, Map<String, Seat> held) {
        if (held.isEmpty()) {
            return Map.of();
        }
        List<Claim> ranked = new ArrayList<>(held.size());
        held.forEach((module, seat) -> {
            boolean fixed = seat.pinned() || seating.timetable().isFrozen(module);
            ranked.add(new Claim(seating.groups().get(module, seat), seat, fixed, Standing.LEGAL));
        });
        ranked.sort(STRONGEST_FIRST);
        Times busy = seating.timetable().busy(student);
        Map<String, Claim> claims = new HashMap<>();
        List<Group> legal = new ArrayList<>();
        for (Claim claim : ranked) {
            Group group = claim.group;
            boolean stands = (claim.seat.overbooked() || seating.hasRoom(group))
                    && Rules.admits(student, busy, group.subSlot())
                    && !Beside.clashes(group, legal);
            claims.put(group.module(), stands ? claim : claim.as(Standing.BROKEN));
            if (stands) {
                legal.add(group);
            }
        }
        List<Group> unlinked;
        do {
            unlinked = legal.stream()
                    .filter(group -> !Beside.isLinked(student, group, legal))
                    .toList();
            unlinked.forEach(
                    group -> claims.computeIfPresent(group.module(), (module, claim) -> claim.as(Standing.UNLINKED)));
        } while (legal.removeAll(unlinked));
        return claims;
    }

    /** Whether this is the student's own seat, and one that they may go on sitting in. */
    boolean covers(Group other) {
        return standing != Standing.BROKEN && group.number() == other.number();
    }

    private Claim as(Standing judged) {
        return new Claim(group, seat, fixed, judged);
    }
}
