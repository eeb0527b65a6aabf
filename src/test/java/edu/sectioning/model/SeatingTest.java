package edu.sectioning.model;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.opened;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.synthetic.Sketch.timetable;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.synthetic.RandomTerms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SeatingTest {
    @Test
    void eachScoreCountsWhatItsDefinitionSays() {
        Seating seating = new Seating(opened(timetable(module("A").at("MON 8-10", "MON 8-10", "TUE 8-10"))));
        seating.put(
                student("ada", "A").repeats("A").learningGroup("L").carPool("C").build(),
                Map.of("A", new Seat(1, false, false)));
        seating.put(student("bo", "A").repeats("A").build(), Map.of("A", new Seat(1, false, false)));
        seating.put(student("cy", "A").learningGroup("L").carPool("C").build(), Map.of("A", new Seat(2, false, false)));
        seating.put(student("di", "A").build(), Map.of());

        // Sizes 2, 1, 0 and repeaters 2, 0, 0; the parallel groups part the learning group but not the car pool.
        assertThat(seating.score()).isEqualTo(new Score(1, 1, 4, 2, 1));
    }

    @Test
    void anOverbookedStudentBringsAChair() {
        Seating seating =
                new Seating(opened(timetable(module("A").at("MON 8-10").seats(1))));
        Group group = seating.groups().of("A").get(0);
        seating.put(student("ada", "A").build(), Map.of("A", new Seat(1, false, true)));

        assertThat(seating.size(group)).isOne();
        assertThat(seating.hasRoom(group)).isTrue();
        assertThat(seating.seats("ada").get("A").pinned()).isTrue();
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void theRunningScoreEqualsARecountAfterEveryChange(@ForAll long seed) {
        RandomTerms random = new RandomTerms(seed);
        Groups groups = random.groups(random.timetable(3));
        Seating seating = new Seating(groups);
        Map<String, Student> present = new HashMap<>();
        for (int change = 0; change < 40; change++) {
            Student student = random.student("s" + random.random().nextInt(12), groups.timetable());
            if (random.chance(25)) {
                seating.remove(student.id());
                present.remove(student.id());
            } else {
                Map<String, Seat> seats = new HashMap<>();
                student.modules().stream()
                        .filter(module -> !groups.of(module).isEmpty() && random.chance(85))
                        .forEach(module -> seats.put(module, Seat.in(random.pick(groups.of(module)))));
                seating.put(student, seats);
                present.put(student.id(), student);
            }
            Score recounted = Score.recount(
                    new Term(groups.timetable(), List.copyOf(present.values())),
                    groups.all().stream().map(Group::subSlot).toList(),
                    seated -> groups.holding(seating.seats(seated.id())).stream()
                            .map(Group::subSlot)
                            .toList());
            assertThat(seating.score()).isEqualTo(recounted);
        }
        assertThat(groups.all()).allMatch(group -> seating.roster(group).size() == seating.size(group));
    }
}
