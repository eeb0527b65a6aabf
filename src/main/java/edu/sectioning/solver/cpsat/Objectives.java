package edu.sectioning.solver.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.util.Domain;
import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.goals.RepeaterSpread;
import edu.sectioning.domain.goals.SeatCost;
import edu.sectioning.solver.bounds.LowerBounds;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.GroupState;
import edu.sectioning.solver.state.ModuleState;
import edu.sectioning.solver.state.TeamState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The goals as sums over a program's variables. Each counts the modules that the program touches, and no others. */
final class Objectives {
    private static final long MOST_PAIRS = 20_000;

    private final Program program;
    private final CpModel model;
    private final LowerBounds bounds;
    private final Map<Goal, LinearExpr> stated = new LinkedHashMap<>();

    Objectives(Program program, LowerBounds bounds) {
        this.program = program;
        this.model = program.model;
        this.bounds = bounds;
    }

    /** Whether these modules have few enough pairs of groups for (6) and (7) to be written out. */
    static boolean canState(Collection<ModuleState> modules) {
        return modules.stream()
                        .mapToLong(module -> module.candidates().size())
                        .map(groups -> groups * (groups - 1) / 2)
                        .sum()
                <= MOST_PAIRS;
    }

    LinearExpr of(Goal goal) {
        return stated.computeIfAbsent(goal, key -> sum(program.modules.stream().map(module -> share(goal, module))));
    }

    private static LinearExpr sum(Stream<LinearArgument> terms) {
        return LinearExpr.sum(terms.toArray(LinearArgument[]::new));
    }

    /** Its value in the incumbent. */
    long now(Goal goal) {
        return program.modules.stream().mapToLong(module -> module.cost(goal)).sum();
    }

    private LinearExpr share(Goal goal, ModuleState module) {
        if (goal instanceof SeatCost) {
            return seatCost(module.goals().rank(goal), module);
        }
        if (goal.equals(Goals.DOUBLE_BOOKINGS)) {
            return program.times.doubleBookings(module);
        }
        if (goal.equals(Goals.OVERLAPS)) {
            return program.missed(module);
        }
        if (goal.equals(Goals.SHUT_OUT) && program instanceof PaperProgram whole) {
            return ShutOutObjective.of(whole, module);
        }
        if (goal.equals(Goals.SPLITS)) {
            return sum(module.teams().stream().map(this::splits));
        }
        if (goal.equals(Goals.IMBALANCE)) {
            return imbalance(module);
        }
        if (goal.equals(Goals.REPEATER_SPREAD)) {
            return spread(module, EnrolmentState::repeats, RepeaterSpread.SLACK);
        }
        throw new IllegalArgumentException("The program cannot state the goal " + goal.name() + ".");
    }

    private LinearExpr seatCost(int rank, ModuleState module) {
        if (Arrays.stream(module.seatCosts().ranks()).noneMatch(paid -> paid == rank)) {
            return LinearExpr.constant(0);
        }
        return sum(Stream.concat(module.candidates().stream(), Stream.of(module.waiting()))
                .map(group -> program.sum(group, enrolment -> enrolment.costs().get(rank, group))));
    }

    private LinearExpr imbalance(ModuleState module) {
        LinearExpr imbalance = spread(module, enrolment -> true, module.slack());
        model.addGreaterOrEqual(imbalance, bounds.of(Goals.IMBALANCE, module));
        if (module.slack() > 0 || module.groups() < 3 || module.hasSurplusGroups()) {
            return imbalance;
        }
        IntVar value = model.newIntVarFromDomain(valuesWithoutSlack(module), "");
        model.addHint(value, module.cost(Goals.IMBALANCE));
        model.addEquality(value, imbalance);
        return value.build();
    }

    /**
     * With slack 0, each size that c of the n groups reach adds c(n - c), so the imbalance is a sum of such products.
     * Four groups can have 0, 3 or 4, and never 1 or 2. Only the small values are listed, since they decide a proof.
     */
    private static Domain valuesWithoutSlack(ModuleState module) {
        int groups = module.groups();
        int listed = 4 * groups;
        BitSet sums = new BitSet();
        sums.set(0);
        for (int sum = 0; sum >= 0 && sum < listed; sum = sums.nextSetBit(sum + 1)) {
            for (int reaching = 1; reaching < groups; reaching++) {
                sums.set(sum + reaching * (groups - reaching));
            }
        }
        long most = Math.max(listed, (long) groups * module.demand());
        return Domain.fromValues(sums.stream().asLongStream().toArray()).unionWith(new Domain(listed, most));
    }

    /** (6), (7) Of two open groups, neither exceeds the other by more than the slack and their excess. */
    private LinearExpr spread(ModuleState module, Predicate<EnrolmentState> kind, int slack) {
        LinearExprBuilder spread = LinearExpr.newBuilder();
        List<GroupState> groups = module.groups() < 2
                ? List.of()
                : module.candidates().stream().filter(program.times::mayOpen).toList();
        List<IntVar> sizes = new ArrayList<>();
        long[] now = groups.stream()
                .mapToLong(group -> group.members().stream().filter(kind).count())
                .toArray();
        for (int one = 0; one < groups.size(); one++) {
            sizes.add(Hinted.number(model, groups.get(one).capacity(), now[one]));
            model.addEquality(sizes.get(one), program.count(groups.get(one), kind));
            for (int other = 0; other < one; other++) {
                boolean bothOpen = groups.get(one).isOpen() && groups.get(other).isOpen();
                long excessNow = bothOpen ? Math.max(0, Math.abs(now[one] - now[other]) - slack) : 0;
                IntVar excess = Hinted.number(model, module.demand(), excessNow);
                limitLead(sizes.get(one), sizes.get(other), groups.get(other), LinearExpr.affine(excess, 1, slack));
                limitLead(sizes.get(other), sizes.get(one), groups.get(one), LinearExpr.affine(excess, 1, slack));
                spread.add(excess);
            }
        }
        return spread.build();
    }

    /** A closed sub-slot is empty and so exceeds no other. Only the smaller group has to be open. */
    private void limitLead(IntVar leading, IntVar trailing, GroupState trailer, LinearExpr limit) {
        model.addLessOrEqual(LinearExpr.newBuilder().add(leading).addTerm(trailing, -1), limit)
                .onlyEnforceIf(program.times.a(trailer));
    }

    /** The places that the team's members are in, less one. */
    private LinearArgument splits(TeamState team) {
        if (team.members().size() < 2) {
            return LinearExpr.constant(0);
        }
        Set<Integer> usedNow = new HashSet<>();
        team.members().stream()
                .filter(member -> !member.waits())
                .forEach(member -> usedNow.add(team.place(member.group())));
        Map<Integer, BoolVar> used = new TreeMap<>();
        for (EnrolmentState member : team.members()) {
            Map<Integer, LinearExprBuilder> there = new TreeMap<>();
            for (int option = member.firstOption(); option < member.unplacedOption(); option++) {
                int place = team.place(member.groupAt(option));
                there.computeIfAbsent(place, key -> LinearExpr.newBuilder()).add(program.takes(member, option));
            }
            there.forEach((place, sits) -> model.addLessOrEqual(
                    sits, used.computeIfAbsent(place, key -> Hinted.flag(model, usedNow.contains(key)))));
        }
        IntVar splits = Hinted.number(model, team.members().size() - 1, Math.max(0, usedNow.size() - 1));
        model.addLessOrEqual(LinearExpr.sum(used.values().toArray(BoolVar[]::new)), LinearExpr.affine(splits, 1, 1));
        return splits;
    }
}
