package edu.sectioning.domain.rules;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rules that bind a student's seats. A new rule is one class and one entry in {@link #STANDARD}: the placer, the
 * solver, the reasons, the check and the audit all ask the book. {@link LinkRule}, {@link Capacity}, {@link KeptSeat}
 * and {@link GroupCount} shape the searches themselves, so every book has them. An explanation names the first
 * rule that refuses.
 */
public record RuleBook(List<SeatRule> seatRules, List<PairRule> pairRules, List<ChangeRule> changeRules) {
    public static final RuleBook STANDARD = new RuleBook(
            List.of(new Reservation(), new Availability()),
            List.of(new NoClash(), new TravelTime()),
            List.of(new Pin(), new Frozen()));

    /**
     * Which of a student's seats can stay.
     *
     * @param legal those that obey every rule, all together
     * @param unlinked those that lack only the seat which their slot requires
     */
    public record Review(List<Group> legal, List<Group> unlinked) {}

    /** How an enrolment takes part in a group. A search has an option for each way that is open to it. */
    public enum Presence {
        /** It has a seat, and the student comes. */
        ATTENDED,
        /** It has a seat that may overlap, and the student does not come. */
        MISSED,
        /** It has no seat, but the student's other seats leave them free to take one here. */
        AWAITED,
        /** It has no seat, and nothing is kept free for it. */
        NONE;

        public boolean isSeat() {
            return this == ATTENDED || this == MISSED;
        }
    }

    /** The book as it binds an admin who waives this rule. */
    public RuleBook waiving(String name) {
        return new RuleBook(
                seatRules,
                pairRules,
                changeRules.stream().filter(rule -> !rule.name().equals(name)).toList());
    }

    /** Whether the student need not attend this module in person. */
    public boolean mayOverlap(Student student, Module module) {
        return Overlap.isAllowed(student, module);
    }

    /** Whether every seat rule lets the student sit here. */
    public boolean admits(Student student, SubSlot subSlot) {
        for (SeatRule rule : seatRules) {
            if (refuses(rule, student, subSlot)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this rule keeps the student from sitting here, and they are not exempt from it. */
    public boolean refuses(SeatRule rule, Student student, SubSlot subSlot) {
        return !rule.admits(student, subSlot) && !(rule.needsPresence() && mayOverlap(student, subSlot.module()));
    }

    /** Whether the student could come to this sub-slot in person, their other seats aside. */
    public boolean attends(Student student, SubSlot subSlot) {
        for (SeatRule rule : seatRules) {
            if (rule.needsPresence() && !rule.admits(student, subSlot)) {
                return false;
            }
        }
        return true;
    }

    /**
     * For each of these modules that may overlap, the candidates that the student could attend. Students who have equal
     * candidates and an equal key have the same choices.
     */
    public Map<String, List<SubSlot>> overlapKey(Student student, Map<String, List<SubSlot>> candidates) {
        Map<String, List<SubSlot>> key = new HashMap<>();
        candidates.forEach((module, subSlots) -> {
            if (!subSlots.isEmpty() && mayOverlap(student, subSlots.get(0).module())) {
                key.put(
                        module,
                        subSlots.stream()
                                .filter(subSlot -> attends(student, subSlot))
                                .toList());
            }
        });
        return key;
    }

    /** Those of the sub-slots that admit the student. If all do, it is the same list. */
    public List<SubSlot> admitting(Student student, List<SubSlot> subSlots) {
        for (SubSlot candidate : subSlots) {
            if (!admits(student, candidate)) {
                return subSlots.stream()
                        .filter(subSlot -> admits(student, subSlot))
                        .toList();
            }
        }
        return subSlots;
    }

    /** Whether some pair rule keeps one student from attending both. */
    public boolean clash(SubSlot one, SubSlot other) {
        for (PairRule rule : pairRules) {
            if (rule.forbids(one, other)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the two clash, and this student must attend both. */
    public boolean clash(Student student, SubSlot one, SubSlot other) {
        return clash(one, other) && !mayOverlap(student, one.module()) && !mayOverlap(student, other.module());
    }

    /** Whether the group clashes for this student with any of these, which are of other modules. */
    public boolean clash(Student student, Group group, Collection<Group> others) {
        for (Group other : others) {
            if (clash(student, group.subSlot(), other.subSlot())) {
                return true;
            }
        }
        return false;
    }

    /** What a rule has to add about two sub-slots that clash, unless an earlier rule forbids them anyway. */
    public Optional<Message> remark(SubSlot one, SubSlot other) {
        for (int i = 0; i < pairRules.size(); i++) {
            Optional<Message> remark = pairRules.get(i).remark(one, other);
            if (remark.isPresent() && pairRules.subList(0, i).stream().noneMatch(rule -> rule.forbids(one, other))) {
                return remark;
            }
        }
        return Optional.empty();
    }

    /** Two sub-slots cannot clash unless their masks share a bit. */
    public long mask(SubSlot subSlot) {
        long mask = 0;
        for (PairRule rule : pairRules) {
            mask |= rule.mask(subSlot);
        }
        return mask;
    }

    /** Whether the student could add this group to those that they have in other modules, if it had room. */
    public boolean fitsBeside(Student student, Group group, Collection<Group> others) {
        return admits(student, group.subSlot())
                && !clash(student, group, others)
                && LinkRule.holds(student, group, others);
    }

    /** As {@link #fitsBeside}, for a sub-slot that has no group yet. A required seat that the student lacks may still be given. */
    public boolean couldFitBeside(Student student, SubSlot subSlot, Collection<SubSlot> others) {
        return admits(student, subSlot)
                && others.stream()
                        .noneMatch(other -> clash(student, other, subSlot) || LinkRule.isBlocked(subSlot, other));
    }

    /** Whether an enrolment with this seat, or with none, must stay as it is. */
    public boolean isFixed(Module module, @Nullable Seat seat) {
        for (ChangeRule rule : changeRules) {
            if (rule.fixes(module, seat)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the module gives no new seat, whoever asks. */
    public boolean isClosed(Timetable timetable, String module) {
        return timetable.module(module).filter(known -> isFixed(known, null)).isPresent();
    }

    /** Sorts out seats that may have come to break a rule. Of two that clash, the one that is listed first stays. */
    public Review review(Student student, List<Group> held) {
        List<Group> legal = new ArrayList<>();
        for (Group group : held) {
            if (admits(student, group.subSlot()) && !clash(student, group, legal)) {
                legal.add(group);
            }
        }
        List<Group> unlinked = new ArrayList<>();
        // A seat that goes may be the one that another requires.
        do {
            legal.stream()
                    .filter(group -> !LinkRule.holds(student, group, legal))
                    .forEach(unlinked::add);
        } while (legal.removeAll(unlinked));
        return new Review(legal, unlinked);
    }

    /** Those of the seats that obey every rule whichever others stay. Of two that clash, neither is one. */
    public List<Group> undisputed(Student student, List<Group> held) {
        List<Group> legal = review(student, held).legal();
        if (legal.size() == held.size()) {
            return legal;
        }
        List<Group> admitted =
                held.stream().filter(group -> admits(student, group.subSlot())).toList();
        return review(
                        student,
                        admitted.stream()
                                .filter(group -> clashes(student, group, admitted) == 0)
                                .toList())
                .legal();
    }

    /** With how many of the student's other groups this one of them clashes. */
    public long clashes(Student student, Group group, List<Group> held) {
        return held.stream()
                .filter(other -> !other.equals(group) && clash(student, group.subSlot(), other.subSlot()))
                .count();
    }

    /** Every rule that one student's groups break by themselves, which is all but capacity. */
    public List<Breach> breaches(Student student, List<Group> held) {
        List<Breach> breaches = new ArrayList<>();
        for (int i = 0; i < held.size(); i++) {
            Group group = held.get(i);
            breaches.addAll(seatBreaches(student, group));
            LinkRule.breach(student, group, held).ifPresent(breaches::add);
            for (Group earlier : held.subList(0, i)) {
                breaches.addAll(pairBreaches(student, earlier, group));
            }
        }
        return breaches;
    }

    /** Every rule that the student's seats would break with the {@code targets} in place of their own, if those had room. */
    public List<Breach> breachesInstead(Student student, Groups open, List<Group> targets) {
        return breaches(student, student.movedTo(targets).groups(open));
    }

    public List<Breach> seatBreaches(Student student, Group group) {
        return admits(student, group.subSlot())
                ? List.of()
                : seatRules.stream()
                        .filter(rule -> refuses(rule, student, group.subSlot()))
                        .map(rule -> Breach.of(rule.name(), student, rule.refusal(student, group), group.module()))
                        .toList();
    }

    public List<Breach> pairBreaches(Student student, Group one, Group other) {
        return clash(student, one.subSlot(), other.subSlot())
                ? pairRules.stream()
                        .filter(rule -> rule.forbids(one.subSlot(), other.subSlot()))
                        .map(rule -> Breach.of(
                                rule.name(), student, rule.refusal(student, one, other), one.module(), other.module()))
                        .toList()
                : List.of();
    }

    /** The rules that it would break to change an enrolment that has this seat, or none. */
    public List<Breach> changeBreaches(Student student, Module module, @Nullable Seat seat) {
        return changeRules.stream()
                .filter(rule -> rule.fixes(module, seat))
                .map(rule -> Breach.of(rule.name(), student, rule.refusal(student, module), module.id()))
                .toList();
    }
}
