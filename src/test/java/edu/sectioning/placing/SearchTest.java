package edu.sectioning.placing;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.synthetic.Sketch.timetable;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Student;
import edu.sectioning.model.Timetable;
import edu.sectioning.synthetic.RandomTerms;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SearchTest {
    @Test
    void clashesAndLinksJoinModulesAndEqualPartsPool() {
        Timetable timetable = timetable(
                module("A").at("MON 8-10"),
                module("B").at("MON 9-11", "TUE 8-10"),
                module("C").at("WED 8-10").requires("B", "b"),
                module("D").at("MON 11-12"));
        List<Part> parts = Part.of(timetable, student("ada", "D", "C", "B", "A").build(), timetable::subSlots);

        assertThat(parts).extracting(Part::modules).containsExactly(List.of("A", "B", "C"), List.of("D"));
        assertThat(Part.of(timetable, student("bo", "A", "B", "C").build(), timetable::subSlots))
                .containsExactly(parts.get(0));
        assertThat(Part.of(
                        timetable,
                        student("cy", "A", "B", "C").unavailable("TUE").build(),
                        timetable::subSlots))
                .doesNotContain(parts.get(0));
    }

    @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
    void theCostIsTheLeastAndTheBoundIsValidWithAnyBudget(@ForAll long seed) {
        RandomTerms random = new RandomTerms(seed);
        Groups groups = random.groups(random.timetable(6));
        Student student = random.student("ada", groups.timetable());
        for (Part part : Part.of(
                groups.timetable(),
                student,
                module -> groups.of(module).stream().map(Group::subSlot).toList())) {
            Search search = new Search(part);
            List<int[]> legal = Exhaustive.legalChoices(groups, student.withModules(part.modules(), List.of())).stream()
                    .map(choice -> options(part, choice))
                    .toList();
            for (long steps : new long[] {0, 2, Long.MAX_VALUE}) {
                long[] costs = IntStream.range(0, part.options())
                        .mapToLong(option -> random.chance(10)
                                ? Search.BANNED
                                : random.random().nextInt(20) - 8)
                        .toArray();
                IntStream.range(0, costs.length).forEach(option -> search.setCost(option, costs[option]));
                long least = legal.stream()
                        .mapToLong(choice -> cost(costs, choice))
                        .min()
                        .orElseThrow();

                if (search.solve(steps)) {
                    assertThat(legal).contains(search.choices());
                    assertThat(search.cost()).isEqualTo(cost(costs, search.choices()));
                }
                assertThat(least).isBetween(search.bound(), search.cost());
                assertThat(search.exact()).isEqualTo(steps == Long.MAX_VALUE || search.bound() == search.cost());
            }
        }
    }

    private static int[] options(Part part, List<Group> choice) {
        int[] options = IntStream.range(0, part.size()).map(part::unplaced).toArray();
        for (Group group : choice) {
            int module = part.modules().indexOf(group.module());
            options[module] = part.option(module, group.subSlot());
        }
        return options;
    }

    private static long cost(long[] costs, int[] choice) {
        boolean banned = Arrays.stream(choice).anyMatch(option -> costs[option] == Search.BANNED);
        return banned
                ? Search.BANNED
                : Arrays.stream(choice).mapToLong(option -> costs[option]).sum();
    }
}
