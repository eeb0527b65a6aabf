package edu.sectioning.solver.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import edu.sectioning.search.BranchAndBound;
import edu.sectioning.search.CpSatFallback.Cheapest;
import edu.sectioning.solver.cpsat.HardParts;
import edu.sectioning.solver.lp.LinearProgram.Row;
import edu.sectioning.solver.state.EnrolmentState;
import edu.sectioning.solver.state.PartState;
import edu.sectioning.solver.state.Proposal;
import edu.sectioning.solver.state.RegionState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parts that the relaxation cannot tell apart. All start in the first one's choice, and a column counts those who take
 * another choice instead. A column therefore holds only the few entries in which the two choices differ.
 */
final class Pool {
    /** Prices are multiplied by this and rounded down, so that rounding can only lower the bound. */
    private static final double SCALE = 1 << 26;

    private static final double WORTHWHILE = 1e-6;
    private static final long STEPS = 5_000;

    /** A value this close to an integer counts as one. */
    static final double WHOLE = 1e-5;

    /** One legal choice, and how many take it. */
    static final class Column {
        final int[] choice;
        final MPVariable variable;
        double value;

        private Column(int[] choice, MPVariable variable) {
            this.choice = choice;
            this.variable = variable;
        }
    }

    private final LinearProgram program;
    private final MasterProblem master;
    private final List<PartState> members;
    private final PartState first;
    private final int[] base;
    private final MPConstraint limit;
    private final Map<List<Integer>, Column> columns = new LinkedHashMap<>();
    private int @Nullable [] cheapest;
    /** False once CP-SAT has failed to price it exactly, which is then not tried again. */
    private boolean solvable = true;

    Pool(LinearProgram program, MasterProblem master, List<PartState> members) {
        this.program = program;
        this.master = master;
        this.members = members;
        this.first = members.get(0);
        this.base = first.choice();
        this.limit = program.poolLimit(members.size());
        for (PartState member : members) {
            difference(member.choice()).forEach((row, entry) -> row.plusConstant(-entry));
            add(member.choice());
        }
    }

    Collection<Column> columns() {
        return columns.values();
    }

    /** Looks for the cheapest choice at the present duals, and returns the pool's share of the Lagrangian bound. */
    double price(RegionState state, HardParts hardParts) {
        BranchAndBound search = first.partOptions().search();
        double basePrice = 0;
        for (EnrolmentState enrolment : first.enrolments()) {
            for (int option = enrolment.firstOption(); option <= enrolment.unplacedOption(); option++) {
                double price = master.price(enrolment, option);
                search.setCost(
                        option,
                        master.allows(enrolment, option) ? (long) Math.floor(price * SCALE) : BranchAndBound.BANNED);
                basePrice += option == base[enrolment.index()] ? price : 0;
            }
        }
        double toBeat = basePrice + Math.min(0, limit.dualValue());
        boolean found = search.solveBelow((long) Math.ceil(toBeat * SCALE), STEPS);
        state.spend(first.part().options() * (4 + search.steps()));
        cheapest = found && search.cost() / SCALE < toBeat - WORTHWHILE ? search.choices() : null;
        long bound = search.bound();
        if (cheapest == null && !search.exact() && solvable && !program.isSpent()) {
            Optional<Cheapest> exact = hardParts.cheapest(search, base);
            solvable = exact.filter(one -> one.bound() == one.cost()).isPresent();
            cheapest = exact.filter(one -> one.cost() / SCALE < toBeat - WORTHWHILE)
                    .map(Cheapest::choice)
                    .orElse(null);
            bound = Math.max(bound, exact.map(Cheapest::bound).orElse(bound));
        }
        return members.size() * Math.min(0, bound / SCALE - basePrice);
    }

    /** Adds the choice that {@link #price} found, if it is new and has a negative reduced cost. */
    boolean addColumn() {
        return cheapest != null && add(cheapest);
    }

    private boolean add(int[] choice) {
        if (Arrays.equals(choice, base) || columns.containsKey(key(choice))) {
            return false;
        }
        Column column = new Column(choice, program.column());
        limit.setCoefficient(column.variable, 1);
        difference(choice).forEach((row, entry) -> row.handle.setCoefficient(column.variable, entry));
        columns.put(key(choice), column);
        return true;
    }

    private Map<Row, Integer> difference(int[] choice) {
        Map<Row, Integer> entries = new LinkedHashMap<>();
        for (EnrolmentState enrolment : first.enrolments()) {
            int module = enrolment.index();
            if (choice[module] != base[module]) {
                master.addEntries(enrolment, choice[module], 1, entries);
                master.addEntries(enrolment, base[module], -1, entries);
            }
        }
        return entries;
    }

    /** Fixes the integer part of each column's value as that column's lower limit. */
    void fixWholeParts() {
        columns.values().forEach(column -> column.variable.setLb(wholePart(column.value)));
        limit.setUb(members.size() - wholeInBase());
    }

    /** Takes back all that the rounding has fixed. */
    void release() {
        columns.values().forEach(column -> column.variable.setBounds(0, LinearProgram.INFINITY));
        limit.setUb(members.size());
    }

    static int wholePart(double value) {
        return (int) Math.floor(value + WHOLE);
    }

    private int wholeInBase() {
        double inBase = members.size();
        for (Column column : columns.values()) {
            inBase -= column.value;
        }
        return wholePart(inBase);
    }

    /** Assigns the integer part of the solution. Members keep their choice if they can, and some may stay undecided. */
    void assignWholeParts(Proposal proposal) {
        Deque<int[]> unclaimed = new ArrayDeque<>();
        Map<List<Integer>, Integer> quotas = new LinkedHashMap<>();
        columns.forEach((choice, column) -> quotas.put(choice, wholePart(column.value)));
        quotas.put(key(base), wholeInBase());
        List<PartState> changing = new ArrayList<>();
        for (PartState member : members) {
            if (quotas.merge(key(member.choice()), -1, Integer::sum) < 0) {
                changing.add(member);
            }
        }
        quotas.forEach((choice, left) -> unclaimed.addAll(Collections.nCopies(
                Math.max(0, left), choice.stream().mapToInt(Integer::intValue).toArray())));
        for (PartState member : changing) {
            if (unclaimed.isEmpty()) {
                proposal.undecided().add(member);
            } else {
                proposal.choices().put(member, unclaimed.remove());
            }
        }
    }

    private static List<Integer> key(int[] choice) {
        return Arrays.stream(choice).boxed().toList();
    }
}
