package edu.sectioning.solving.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import edu.sectioning.placing.Natives;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Menu;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Outline;
import edu.sectioning.solving.draft.Roster;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * A few modules with whole students, teams and times, and the rest of the region reduced to what it lets each student
 * do. Every legal assignment casts a solution of it, so its optimum is a floor for those modules' share of a goal.
 * Students with the same shadow are counted together, which keeps it small whatever their number.
 */
final class Spotlight implements Program {

    private static final int MOST_VARIABLES = 20_000;

    /** Students who are alike in the lit modules. The member of a team is like nobody else. */
    private record Likeness(Shadow shadow, Set<Offering> kept, List<Roster> published, Optional<Bundle> teamMember) {}

    private record Takers(Bundle example, List<Roster> rosters, IntVar count) {}

    private final CpModel model = new CpModel();
    private final Set<Offering> lit;
    private final GroupTimes times;
    private final Map<Roster, List<Takers>> takers = new HashMap<>();

    private final Map<List<Bundle>, List<Takers>> pools = new LinkedHashMap<>();

    private Spotlight(Set<Offering> lit, Map<Likeness, List<Bundle>> alike, long spare) {
        this.lit = lit;
        this.times = new GroupTimes(model, lit, offering -> true);
        LinearExprBuilder extra = LinearExpr.newBuilder();
        alike.forEach((likeness, bundles) -> share(likeness, bundles, extra));
        model.addLessOrEqual(extra, spare);
        lit.forEach(offering ->
                offering.candidates().forEach(roster -> times.limit(roster, count(roster, anyone -> true))));
    }

    /**
     * Empty if it would be too large.
     *
     * @param spare how many may be unplaced in the region beyond the least of each bundle
     */
    static Optional<Spotlight> on(
            Set<Offering> lit, long spare, boolean countsMoves, Draft draft, Deadline deadline, long budget) {
        if (!Objectives.canState(lit.stream())) {
            return Optional.empty();
        }
        Natives.load();
        long end = draft.work() + budget;
        BooleanSupplier giveUp = () -> draft.work() > end || deadline.hasPassed();
        Map<Menu, Shadow> shadows = new HashMap<>();
        Map<Likeness, List<Bundle>> alike = new LinkedHashMap<>();
        for (Bundle bundle : lit.stream()
                .flatMap(Offering::enrolments)
                .map(Enrolment::bundle)
                .distinct()
                .toList()) {
            List<Enrolment> seen = seen(bundle, lit);
            Shadow shadow = shadows.computeIfAbsent(
                    bundle.menu(),
                    menu -> Shadow.of(menu, seen.stream().map(Enrolment::module).toList(), spare, draft, giveUp));
            if (!shadow.isComplete() || giveUp.getAsBoolean()) {
                return Optional.empty();
            }

            Set<Offering> kept = seen.stream()
                    .filter(Enrolment::isKept)
                    .map(Enrolment::offering)
                    .collect(Collectors.toSet());
            List<Roster> published =
                    countsMoves ? seen.stream().map(Enrolment::publishedRoster).toList() : List.of();
            alike.computeIfAbsent(
                            new Likeness(
                                    shadow, kept, published, Optional.of(bundle).filter(Bundle::hasTeammates)),
                            key -> new ArrayList<>())
                    .add(bundle);
        }
        int variables = alike.keySet().stream()
                .mapToInt(likeness -> likeness.shadow.extraUnplaced().size())
                .sum();
        return variables > MOST_VARIABLES ? Optional.empty() : Optional.of(new Spotlight(lit, alike, spare));
    }

    private static List<Enrolment> seen(Bundle bundle, Set<Offering> lit) {
        return bundle.enrolments().stream()
                .filter(enrolment -> lit.contains(enrolment.offering()))
                .toList();
    }

    /** (4), (5) The students share themselves out among the combinations that their shadow allows. */
    private void share(Likeness likeness, List<Bundle> bundles, LinearExprBuilder extra) {
        Map<List<Roster>, Long> now =
                bundles.stream().collect(Collectors.groupingBy(this::rosters, Collectors.counting()));
        List<Takers> pool = pools.computeIfAbsent(bundles, key -> new ArrayList<>());
        LinearExprBuilder all = LinearExpr.newBuilder();
        likeness.shadow.extraUnplaced().forEach((rosters, unplaced) -> {
            if (rosters.stream()
                    .noneMatch(roster -> roster.isWaitingList() && likeness.kept.contains(roster.offering()))) {
                IntVar count = Hinted.number(model, bundles.size(), now.getOrDefault(rosters, 0L));
                all.add(count);
                extra.addTerm(count, unplaced);
                Takers some = new Takers(bundles.get(0), rosters, count);
                pool.add(some);
                rosters.forEach(roster ->
                        takers.computeIfAbsent(roster, key -> new ArrayList<>()).add(some));
            }
        });
        model.addEquality(all, bundles.size());
    }

    private List<Roster> rosters(Bundle bundle) {
        return seen(bundle, lit).stream().map(Enrolment::roster).toList();
    }

    /** The solution, in which as many as possible stay where they are. */
    Outline read(CpSolver solver) {
        Outline outline = new Outline(new LinkedHashMap<>(), new LinkedHashMap<>());
        lit.forEach(offering -> times.readShifts(offering, solver, outline.shifts()));
        pools.forEach((bundles, pool) -> {
            Map<List<Roster>, Long> left = new LinkedHashMap<>();
            pool.forEach(some -> left.put(some.rosters, solver.value(some.count)));
            Iterator<Bundle> changing = bundles.stream()
                    .filter(bundle -> left.merge(rosters(bundle), -1L, Long::sum) < 0)
                    .toList()
                    .iterator();
            left.forEach((rosters, count) ->
                    LongStream.range(0, count).forEach(i -> outline.seats().put(changing.next(), rosters)));
        });
        return outline;
    }

    /** It tells enrolments apart only by their published seats, and by those only if it counts moves. */
    @Override
    public LinearExpr count(Roster roster, Predicate<Enrolment> kind) {
        return sum(
                roster,
                example -> kind.test(seen(example, Set.of(roster.offering())).get(0)));
    }

    @Override
    public LinearArgument takes(Enrolment member, int option) {
        return sum(member.bundle().menu().roster(option), member.bundle()::equals);
    }

    private LinearExpr sum(Roster roster, Predicate<Bundle> among) {
        return LinearExpr.sum(takers.getOrDefault(roster, List.of()).stream()
                .filter(some -> among.test(some.example))
                .map(Takers::count)
                .toArray(IntVar[]::new));
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public Collection<Offering> offerings() {
        return lit;
    }

    @Override
    public GroupTimes times() {
        return times;
    }
}
