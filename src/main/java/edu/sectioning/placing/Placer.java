package edu.sectioning.placing;

import edu.sectioning.model.Group;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Times;
import edu.sectioning.placing.Claim.Standing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Places one student while all group times and all other students stay fixed. Seats are keyed by module. */
public final class Placer {
    private final Seating seating;
    private final Student student;
    private final Times busy;

    Placer(Seating seating, Student student) {
        this.seating = seating;
        this.student = student;
        this.busy = seating.timetable().busy(student);
    }

    /**
     * Places all modules of a student who is not in the seating.
     *
     * @param held the seats that they had in modules that they still take; some may have come to break a rule
     */
    public static Placed place(Seating seating, Student student, Map<String, Seat> held) {
        return new Placer(seating, student).solve(Claim.judge(seating, student, held), module -> true);
    }

    /** Tries only these modules, together, beside legal seats that all stay. The student may be in the seating. */
    public static Placed placeBeside(
            Seating seating, Student student, Map<String, Seat> held, Collection<String> modules) {
        Placer placer = new Placer(seating, student);
        if (!placer.anyFits(modules, held)) {
            return new Placed(held, true);
        }
        Map<String, Claim> claims = new HashMap<>();
        held.forEach((module, seat) ->
                claims.put(module, new Claim(seating.groups().get(module, seat), seat, true, Standing.LEGAL)));
        return placer.solve(claims, modules::contains);
    }

    /** Most tries for a waiting list end here. A link to another of the modules is left to the search. */
    private boolean anyFits(Collection<String> modules, Map<String, Seat> held) {
        for (String module : modules) {
            if (held.containsKey(module) || seating.timetable().isFrozen(module)) {
                continue;
            }
            for (Group group : seating.groups().of(module)) {
                if (isFree(group) && !Beside.clashes(group, seating.groups().holding(held))) {
                    return true;
                }
            }
        }
        return false;
    }

    private Placed solve(Map<String, Claim> claims, Predicate<String> tried) {
        List<Answer> answers = new ArrayList<>();
        boolean exact = true;
        for (Part part : parts(claims, tried)) {
            Answer answer = new Answer(new Prices(part, seating, student, claims));
            answers.add(answer);
            exact &= answer.exact();
        }
        Map<String, Seat> seats = new HashMap<>();
        for (Group group : Company.prefer(seating, answers)) {
            Claim claim = claims.get(group.module());
            seats.put(group.module(), claim != null && claim.covers(group) ? claim.seat() : Seat.in(group));
        }
        return new Placed(Map.copyOf(seats), exact);
    }

    List<Part> parts(Map<String, Claim> claims, Predicate<String> tried) {
        return Part.split(student.modules(), module -> candidates(module, claims, tried));
    }

    private List<SubSlot> candidates(String module, Map<String, Claim> claims, Predicate<String> tried) {
        Claim claim = claims.get(module);
        if (claim != null && claim.fixed() && claim.standing() == Standing.LEGAL) {
            return List.of(claim.group().subSlot());
        }
        boolean open = tried.test(module) && !seating.timetable().isFrozen(module);
        List<SubSlot> candidates = new ArrayList<>();
        for (Group group : seating.groups().of(module)) {
            if ((claim != null && claim.covers(group)) || (open && isFree(group))) {
                candidates.add(group.subSlot());
            }
        }
        return candidates;
    }

    private boolean isFree(Group group) {
        return seating.hasRoom(group) && Rules.admits(student, busy, group.subSlot());
    }
}
