package edu.sectioning.solving;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Student;
import edu.sectioning.model.Term;
import edu.sectioning.solving.Problem.Entrant;
import edu.sectioning.synthetic.RandomTerms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Baselines and re-solves of random terms, each with the referee who knows its options. */
final class RandomProblems {
    private RandomProblems() {}

    static Referee of(long seed, int modules, int students) {
        RandomTerms random = new RandomTerms(seed);
        Term term = random.term(modules, students);
        if (random.chance(40)) {
            return new Referee(Problem.baselineOf("t", term), new SolveOptions(60, seed, true, true, null));
        }
        Integer maxMoves = random.chance(30) ? random.random().nextInt(3) : null;
        return new Referee(
                published(term, random), new SolveOptions(60, seed, random.chance(50), random.chance(65), maxMoves));
    }

    /** Legal but careless seats, some pinned and some overbooked. */
    static Problem published(Term term, RandomTerms random) {
        Groups groups = random.groups(term.timetable());
        Map<Group, Integer> seated = new HashMap<>();
        List<Entrant> entrants = new ArrayList<>();
        for (Student student : term.students()) {
            Map<String, Seat> seats = new HashMap<>();
            Map<String, Long> arrivals = new HashMap<>();
            for (String module : student.modules()) {
                arrivals.put(module, (long) random.random().nextInt(3));
                if (groups.of(module).isEmpty() || random.chance(20)) {
                    continue;
                }
                Group group = random.pick(groups.of(module));
                boolean overbooked = random.chance(8);
                seats.put(module, new Seat(group.number(), random.chance(12), overbooked));
                boolean fits = overbooked || seated.getOrDefault(group, 0) < group.capacity();
                if (fits
                        && Rules.ofStudent(term.timetable(), student, groups.holding(seats))
                                .isEmpty()) {
                    seated.merge(group, overbooked ? 0 : 1, Integer::sum);
                } else {
                    seats.remove(module);
                }
            }
            entrants.add(new Entrant(student, seats, arrivals));
        }
        return new Problem("t", groups, false, entrants);
    }
}
