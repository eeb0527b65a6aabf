package edu.sectioning.domain.goals;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.opened;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.synthetic.Sketch.timetable;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.Exhaustive;
import edu.sectioning.placement.SeatingStory;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.synthetic.StudentSketch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class CampusGoalsTest {
    private static final RuleBook RULES = RuleBook.STANDARD;

    private static Student inFirstGroups(StudentSketch sketch) {
        Student student = sketch.build();
        return student.seated(student.modules().stream()
                .collect(Collectors.toMap(module -> module, module -> new Seat(1, false, false))));
    }

    @Test
    void oneLongLectureIsMissedRatherThanTwoShortOnes() {
        Groups groups = opened(timetable(
                module("A").at("MON 8-10"),
                module("B").at("MON 10-12"),
                module("LONG").at("MON 8-12")));
        Student ada = inFirstGroups(student("ada", "A", "B", "LONG").waives("A", "B", "LONG"));

        assertThat(Overlaps.missed(RULES, ada, ada.groups(groups)))
                .extracting(Group::module)
                .containsExactly("LONG");
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void theMissedSeatsAreALeastSetWithoutWhichAllOthersCanBeAttended(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<String> hour = () -> {
            int start = 8 + random.nextInt(9);
            return "MON " + start + "-" + (start + 1);
        };
        // Two meetings for each module make cycles of clashes, on which the search has to branch.
        Groups groups = opened(timetable(IntStream.range(0, 8)
                .mapToObj(n -> module("M" + n).at(hour.get() + "+" + hour.get()))
                .toArray(ModuleSketch[]::new)));
        String[] all = SeatingStory.names(8);
        Student ada = inFirstGroups(student("ada", all).waives(Arrays.copyOf(all, 7 + random.nextInt(2))));
        List<List<Group>> ways = Exhaustive.waysToMiss(RULES, ada, ada.groups(groups));

        assertThat(Overlaps.missed(RULES, ada, ada.groups(groups)))
                .isIn(ways)
                .hasSize(ways.stream().mapToInt(List::size).min().orElseThrow());
    }

    @Test
    void aPairThatSharesBothTeacherAndRoomIsOneDoubleBookingAndAlternateWeeksAreNone() {
        Timetable timetable = timetable(
                module("A").at("MON 8-10").teacher("Weber").room("1"),
                module("B").at("MON 9-11").teacher("Weber").room("1"),
                module("C").at("MON 10-12").room("1"),
                module("D").every(2).at("TUE 8-10").teacher("Weber"));

        assertThat(Stream.of(Set.<Resources.Kind>of(), Set.of(Resources.Kind.TEACHER), Set.of(Resources.Kind.values()))
                        .map(kinds -> opened(timetable.with(Settings.DEFAULT.withExclusive(kinds))))
                        .map(groups ->
                                new Seating(groups, Goals.STANDARD).score().get(Goals.DOUBLE_BOOKINGS)))
                .containsExactly(0L, 1L, 2L);
    }

    @Test
    void aTeacherIsBookedByAGroupThatTheyShareWithAnother() {
        Timetable timetable = timetable(
                module("A").at("MON 8-10").teacher("Weber, Max; Noether"),
                module("B").at("MON 8-10").teacher("Noether"),
                module("C").at("MON 8-10").teacher("Max"));
        Groups groups = opened(timetable.with(Settings.DEFAULT.withExclusive(Set.of(Resources.Kind.TEACHER))));

        assertThat(new Seating(groups, Goals.STANDARD).score().get(Goals.DOUBLE_BOOKINGS))
                .isOne();
    }

    @Test
    void gapsInTheRanksAndWishesForUnknownSlotsGainNothing() {
        Timetable timetable = timetable(module("A").at("MON 8-10", "TUE 8-10", "WED 8-10", "THU 8-10"));
        StudentDetails ada = student("ada", "A")
                .wishes("A", "gone", 1)
                .wishes("A", "c", 2)
                .wishes("A", "a", 4)
                .wishes("A", "b", 4)
                .build()
                .details();

        assertThat(timetable.subSlots().stream().map(seat -> Regret.choice(ada, seat)))
                .containsExactly(2, 2, 1, 3);
    }

    @Test
    void regretSquaresTheChoiceAndOnlySeatsWithAWishAreCountedAsChoices() {
        Groups groups = opened(timetable(
                module("A").at("MON 8-10", "TUE 8-10", "WED 8-10"), module("B").at("FRI 8-10")));
        Assignment assignment = new Assignment(
                groups,
                List.of(
                        inFirstGroups(
                                student("ada", "A", "B").wishes("A", "b", 1).wishes("A", "c", 2)),
                        inFirstGroups(
                                student("bo", "A", "B").wishes("A", "a", 3).avoids("FRI"))));

        assertThat(Goals.STANDARD.count(assignment).get(Goals.REGRET)).isEqualTo(8);
        assertThat(Regret.choices(assignment)).containsExactly(1, 0, 1, 0, 0);
    }

    @Test
    void eachOrderRanksTheGoalsAsTheModelSays() {
        Goals goals = Goals.STANDARD;

        assertThat(goals.inOrder())
                .extracting(Goal::name)
                .containsExactly(
                        "doubleBookings",
                        "unplaced",
                        "keyUnplaced",
                        "overlaps",
                        "splits",
                        "imbalance",
                        "moves",
                        "regret",
                        "shutOut",
                        "repeaterSpread",
                        "companions");
        assertThat(goals.forOneStudent().inOrder())
                .extracting(Goal::name)
                .containsExactly(
                        "unplaced",
                        "keyUnplaced",
                        "moves",
                        "overlaps",
                        "shutOut",
                        "splits",
                        "imbalance",
                        "regret",
                        "repeaterSpread",
                        "companions");
        assertThat(goals.movesFirst().inOrder()).containsSequence(Goals.UNPLACED, Goals.MOVES);
        assertThat(goals.forWishes().inOrder()).containsSequence(Goals.IMBALANCE, Goals.REGRET, Goals.MOVES);
        assertThat(goals.bounded()).endsWith(Goals.IMBALANCE);
        assertThat(goals.forWishes().bounded()).endsWith(Goals.IMBALANCE, Goals.REGRET);
    }
}
