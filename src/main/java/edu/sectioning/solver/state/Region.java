package edu.sectioning.solver.state;

import edu.sectioning.domain.goals.Goal;
import edu.sectioning.domain.goals.Goals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Modules, and all parts in them, that no rule and no goal above the companions ties to the rest of the term.
 *
 * @param goals in the order that this solve gives them
 */
public record Region(List<ModuleState> modules, List<PartState> parts, Goals goals, long maxMoves) {
    public static final long ANY_MOVES = Long.MAX_VALUE;

    /** Its independent regions, the smallest first. A positive limit on moves makes it one region. */
    public List<Region> split() {
        if (maxMoves != ANY_MOVES && maxMoves > 0) {
            return List.of(this);
        }
        UnionFind components = new UnionFind();
        for (PartState part : parts) {
            ModuleState first = part.enrolments().get(0).module();
            for (PartState joined : part.studentState().joinedTo(part)) {
                joined.enrolments().forEach(enrolment -> components.union(first, enrolment.module()));
            }
        }
        modules.stream()
                .filter(ModuleState::hasChoiceOfTimes)
                .forEach(module -> module.freeRivals().forEach(rival -> components.union(module, rival)));

        Map<ModuleState, Region> regions = new LinkedHashMap<>();
        Function<ModuleState, Region> regionOf = module -> regions.computeIfAbsent(
                components.find(module), key -> new Region(new ArrayList<>(), new ArrayList<>(), goals, maxMoves));
        modules.forEach(module -> regionOf.apply(module).modules.add(module));
        parts.forEach(
                part -> regionOf.apply(part.enrolments().get(0).module()).parts.add(part));
        return regions.values().stream()
                .sorted(Comparator.comparingInt(region -> region.parts.size()))
                .toList();
    }

    /** Its size: the options of all its enrolments. */
    public long options() {
        return parts.stream().mapToLong(part -> part.part().options()).sum();
    }

    public boolean hasTeams() {
        return modules.stream()
                .flatMap(module -> module.teams().stream())
                .anyMatch(team -> team.members().size() > 1);
    }

    public boolean hasChoiceOfTimes() {
        return modules.stream().anyMatch(ModuleState::hasChoiceOfTimes);
    }

    /** Whether a senior's takeover of a junior's seat can worsen a main goal: splits, overlaps, or an unequal seat cost. */
    public boolean seniorityCanCost() {
        return hasTeams()
                || modules.stream().anyMatch(module -> module.seatCosts().areUnequal())
                || seatCostRanks(List.of(Goals.OVERLAPS)).length > 0;
    }

    /** These goals, without the seat costs that nobody here can pay. */
    public List<Goal> payable(List<Goal> among) {
        int[] paid = seatCostRanks(among);
        return among.stream()
                .filter(goal -> !SeatCosts.tabulates(goal) || Arrays.binarySearch(paid, goals.rank(goal)) >= 0)
                .toList();
    }

    /** The ranks of those of these goals that are seat costs which somebody here can pay, the highest first. */
    public int[] seatCostRanks(Collection<Goal> among) {
        BitSet paid = new BitSet();
        modules.forEach(module -> Arrays.stream(module.seatCosts().ranks()).forEach(paid::set));
        return among.stream().mapToInt(goals::rank).filter(paid::get).sorted().toArray();
    }
}
