package edu.sectioning.solving.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import edu.sectioning.placing.Part;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Plan;
import edu.sectioning.solving.draft.Roster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The program of Goebbels and Pfeiffer (OR 2019) for some bundles, with everyone else where the draft has them.
 *
 * <p>The paper numbers a module's groups, and has a(group, sub-slot) and b(student, group). Here a group is known by its
 * sub-slot: a(t) is the paper's a summed over the groups, and b(s, t) says that student s sits in sub-slot t. The
 * ordering (9) makes that a one-to-one change of variables, and it shrinks (5) from four variables a row to two. The
 * numbers of (9) are given when the answer is published.
 */
final class PaperProgram {
    private final CpModel model = new CpModel();
    private final List<Bundle> bundles;
    private final Map<Roster, Literal> a = new HashMap<>();
    private final Map<Bundle, Literal[]> b = new HashMap<>();

    /** For each roster, the b variables that lead to it. */
    private final Map<Roster, Map<Enrolment, Literal>> sitters = new HashMap<>();

    private final Set<Offering> offerings = new LinkedHashSet<>();

    PaperProgram(List<Bundle> bundles, Predicate<Offering> timesFree, boolean mayMove) {
        this.bundles = bundles;
        bundles.forEach(bundle -> bundle.enrolments().forEach(enrolment -> offerings.add(enrolment.offering())));
        for (Offering offering : offerings) {
            if (offering.hasChoiceOfTimes() && timesFree.test(offering)) {
                chooseTimes(offering);
            } else {
                fixTimes(offering);
            }
        }
        for (Bundle bundle : bundles) {
            b.put(bundle, new Literal[bundle.part().options()]);
            bundle.enrolments().forEach(enrolment -> oneGroup(enrolment, mayMove));
            noClash(bundle);
        }
        offerings.forEach(offering -> offering.candidates().forEach(this::capacity));
    }

    private void chooseTimes(Offering offering) {
        Map<String, List<Roster>> slots = new LinkedHashMap<>();
        // (2) A sub-slot holds at most one group.
        for (Roster roster : offering.candidates()) {
            a.put(roster, roster.isAnchored() ? model.trueLiteral() : hinted(roster.isOpen()));
            slots.computeIfAbsent(roster.subSlot().slot().id(), id -> new ArrayList<>())
                    .add(roster);
        }
        // (1) Each of the module's groups has a sub-slot.
        model.addEquality(opened(offering.candidates()), offering.groups());
        // (3) A slot holds at most maxGroups groups.
        slots.values()
                .forEach(slot ->
                        model.addLessOrEqual(opened(slot), slot.get(0).subSlot().maxGroups()));
    }

    /** (8) Where there is no choice of times, the a variables are constants. */
    private void fixTimes(Offering offering) {
        offering.candidates()
                .forEach(roster -> a.put(roster, roster.isOpen() ? model.trueLiteral() : model.falseLiteral()));
    }

    /** (4) A student is in one open group of the module, or else unplaced, which a kept seat rules out. */
    private void oneGroup(Enrolment enrolment, boolean mayMove) {
        List<Literal> options = new ArrayList<>();
        for (int option = enrolment.firstOption(); option <= enrolment.unplacedOption(); option++) {
            Roster roster = enrolment.bundle().menu().roster(option);
            boolean possible = (roster.isWaitingList() ? !enrolment.isKept() : mayOpen(roster))
                    && (mayMove || !enrolment.isMove(option));
            Literal sits = possible ? hinted(option == enrolment.option()) : model.falseLiteral();
            Objects.requireNonNull(b.get(enrolment.bundle()))[option] = sits;
            sitters.computeIfAbsent(roster, key -> new LinkedHashMap<>()).put(enrolment, sits);
            if (possible) {
                options.add(sits);
            }
            if (possible && !roster.isWaitingList() && !isTrue(a(roster))) {
                model.addImplication(sits, a(roster));
            }
        }
        model.addExactlyOne(options);
    }

    /** (5) A seat rules out the groups of each other module that clash with it. A broken link counts as a clash. */
    private void noClash(Bundle bundle) {
        Part part = bundle.part();
        for (int option = 0; option < part.options(); option++) {
            for (int module = 0; module < part.moduleOf(option) && !isFalse(b(bundle, option)); module++) {
                List<Literal> exclusive = conflicting(bundle, option, module);
                if (!exclusive.isEmpty()) {
                    exclusive.add(b(bundle, option));
                    model.addAtMostOne(exclusive);
                }
            }
        }
    }

    /** No group holds more than its seats, and a closed sub-slot holds nobody. */
    private void capacity(Roster roster) {
        if (mayOpen(roster)) {
            model.addLessOrEqual(count(roster, enrolment -> true), LinearExpr.term(a(roster), roster.capacity()));
        }
    }

    /** The b variables of this module's options that conflict with the given one. */
    List<Literal> conflicting(Bundle bundle, int option, int module) {
        Part part = bundle.part();
        List<Literal> conflicting = new ArrayList<>();
        for (int other = part.first(module); other <= part.unplaced(module); other++) {
            if (!isFalse(b(bundle, other)) && part.conflict(option, other)) {
                conflicting.add(b(bundle, other));
            }
        }
        return conflicting;
    }

    /** How many enrolments of some kind the roster holds, those outside the program included. */
    LinearExpr count(Roster roster, Predicate<Enrolment> kind) {
        LinearExprBuilder count = LinearExpr.newBuilder();
        count.add(roster.members().stream()
                .filter(member -> !has(member.bundle()) && kind.test(member))
                .count());
        sitters(roster).forEach((enrolment, sits) -> count.addTerm(sits, kind.test(enrolment) ? 1 : 0));
        return count.build();
    }

    Map<Enrolment, Literal> sitters(Roster roster) {
        return sitters.getOrDefault(roster, Map.of());
    }

    Plan read(CpSolver solver) {
        Plan plan = Plan.empty();
        for (Offering offering : offerings) {
            Iterator<Roster> opening = offering.candidates().stream()
                    .filter(roster -> !roster.isOpen() && solver.booleanValue(a(roster)))
                    .iterator();
            offering.open().stream()
                    .filter(roster -> !solver.booleanValue(a(roster)))
                    .forEach(roster -> plan.shifts().put(roster, opening.next()));
        }
        for (Bundle bundle : bundles) {
            plan.choices()
                    .put(
                            bundle,
                            IntStream.range(0, bundle.part().options())
                                    .filter(option -> solver.booleanValue(b(bundle, option)))
                                    .toArray());
        }
        return plan;
    }

    CpModel model() {
        return model;
    }

    Set<Offering> offerings() {
        return offerings;
    }

    boolean has(Bundle bundle) {
        return b.containsKey(bundle);
    }

    Literal a(Roster roster) {
        return Objects.requireNonNull(a.get(roster));
    }

    Literal b(Bundle bundle, int option) {
        return Objects.requireNonNull(b.get(bundle))[option];
    }

    boolean mayOpen(Roster roster) {
        return !isFalse(a(roster));
    }

    boolean isTrue(Literal literal) {
        return literal.getIndex() == model.trueLiteral().getIndex();
    }

    boolean isFalse(Literal literal) {
        return literal.getIndex() == model.falseLiteral().getIndex();
    }

    private LinearExpr opened(List<Roster> rosters) {
        return LinearExpr.sum(rosters.stream().map(this::a).toArray(Literal[]::new));
    }

    /** A variable that the search first tries at the draft's value. */
    BoolVar hinted(boolean value) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, value);
        return variable;
    }
}
