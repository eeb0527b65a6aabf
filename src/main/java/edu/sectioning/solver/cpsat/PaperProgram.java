package edu.sectioning.solver.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import edu.sectioning.search.Part;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.Proposal;
import edu.sectioning.solver.state.SeatCosts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The program of Goebbels and Pfeiffer (OR 2019) for some parts, with everyone else where the incumbent has them.
 * Equations (1)-(3) and (8) are in {@link GroupTimes}, (4) and (5) here, and (6) and (7) in {@link Objectives}.
 *
 * <p>The paper numbers a module's groups, and has a(group, sub-slot) and b(student, group). Its ordering (9) makes the
 * numbers follow from the sub-slots. So here a group is known by its sub-slot t: a(t) says that t holds a group, and
 * b(s, t) that student s sits in it. That loses no assignment, and (5) no longer needs the a variables.
 */
final class PaperProgram extends Program {
    private final List<PartState> parts;
    private final Map<PartState, Literal[]> b = new HashMap<>();

    /** For each group, the options that lead to it. An enrolment has two if it may miss the seat. */
    private final Map<GroupState, Map<EnrolmentState, List<Integer>>> seatOptions = new HashMap<>();

    /** @param modules those of the parts, and any others whose times it is to choose */
    PaperProgram(List<PartState> parts, Set<ModuleState> modules, Predicate<ModuleState> timesFree, boolean mayMove) {
        super(modules, timesFree);
        this.parts = parts;
        for (PartState partState : parts) {
            b.put(partState, new Literal[partState.part().options()]);
            partState.enrolments().forEach(enrolment -> oneGroup(enrolment, mayMove));
            noClash(partState);
        }
        for (ModuleState module : modules) {
            module.candidates().stream()
                    .filter(times::mayOpen)
                    .forEach(group -> times.limit(group, count(group, anyone -> true)));
        }
    }

    static Set<ModuleState> modulesOf(List<PartState> parts) {
        Set<ModuleState> modules = new LinkedHashSet<>();
        parts.forEach(part -> part.enrolments().forEach(enrolment -> modules.add(enrolment.module())));
        return modules;
    }

    /** (4) A student is in one open group of the module, or else unplaced, which a kept seat rules out. */
    private void oneGroup(EnrolmentState enrolment, boolean mayMove) {
        List<Literal> options = new ArrayList<>();
        for (int option = enrolment.firstOption(); option <= enrolment.unplacedOption(); option++) {
            GroupState group = enrolment.groupAt(option);
            boolean offered = group.isWaitingList() ? !enrolment.isKept() : times.mayOpen(group);
            boolean possible = offered && (mayMove || !enrolment.isMove(option));
            Literal sits = possible ? Hinted.flag(model, option == enrolment.option()) : model.falseLiteral();
            Objects.requireNonNull(b.get(enrolment.partState()))[option] = sits;
            if (possible) {
                options.add(sits);
                seatOptions
                        .computeIfAbsent(group, key -> new LinkedHashMap<>())
                        .computeIfAbsent(enrolment, key -> new ArrayList<>(1))
                        .add(option);
            }
            if (possible && !group.isWaitingList() && times.mayClose(group)) {
                model.addImplication(sits, times.a(group));
            }
        }
        model.addExactlyOne(options);
    }

    /** (5) A seat rules out the groups of each other module that clash with it. A broken link counts as a clash. */
    private void noClash(PartState partState) {
        Part part = partState.part();
        for (int option = 0; option < part.options(); option++) {
            for (int module = 0; module < part.moduleOf(option) && isPossible(partState, option); module++) {
                List<Literal> exclusive = conflicting(partState, option, module, other -> other);
                if (!exclusive.isEmpty()) {
                    exclusive.add(b(partState, option));
                    model.addAtMostOne(exclusive);
                }
            }
        }
    }

    /** The b variables of this module's options that conflict with the given one, once both are replaced. */
    List<Literal> conflicting(PartState partState, int option, int module, IntUnaryOperator replaced) {
        Part part = partState.part();
        List<Literal> conflicting = new ArrayList<>();
        for (int other = part.first(module); other <= part.unplaced(module); other++) {
            if (isPossible(partState, other)
                    && part.conflict(replaced.applyAsInt(option), replaced.applyAsInt(other))) {
                conflicting.add(b(partState, other));
            }
        }
        return conflicting;
    }

    /** Enrolments outside the program count as constants, in their present groups. */
    @Override
    LinearExpr sum(GroupState group, ToIntFunction<EnrolmentState> amount) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        sum.add(group.members().stream()
                .filter(member -> !b.containsKey(member.partState()))
                .mapToInt(amount)
                .sum());
        seatOptions(group)
                .forEach((enrolment, options) -> options.forEach(
                        option -> sum.addTerm(b(enrolment.partState(), option), amount.applyAsInt(enrolment))));
        return sum.build();
    }

    @Override
    LinearExpr missed(ModuleState module) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        module.enrolments()
                .forEach(enrolment -> IntStream.range(enrolment.firstOption(), enrolment.unplacedOption())
                        .filter(enrolment.partState().part()::isMissed)
                        .forEach(option -> sum.addTerm(takes(enrolment, option), SeatCosts.MISSED)));
        return sum.build();
    }

    @Override
    LinearArgument takes(EnrolmentState member, int option) {
        return b.containsKey(member.partState())
                ? b(member.partState(), option)
                : LinearExpr.constant(option == member.option() ? 1 : 0);
    }

    Map<EnrolmentState, List<Integer>> seatOptions(GroupState group) {
        return seatOptions.getOrDefault(group, Map.of());
    }

    Proposal read(CpSolver solver) {
        Proposal proposal = Proposal.empty();
        modules.forEach(module -> times.readShifts(module, solver, proposal.shifts()));
        for (PartState partState : parts) {
            IntStream options = IntStream.range(0, partState.part().options());
            int[] choice = options.filter(option -> solver.booleanValue(b(partState, option)))
                    .toArray();
            proposal.choices().put(partState, choice);
        }
        return proposal;
    }

    Literal b(PartState partState, int option) {
        return Objects.requireNonNull(b.get(partState))[option];
    }

    private boolean isPossible(PartState partState, int option) {
        return b(partState, option).getIndex() != model.falseLiteral().getIndex();
    }
}
