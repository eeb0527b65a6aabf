package edu.sectioning.term.state;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.Exhaustive;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.Invariants;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Waiting lists under {@code makeRoom: own}. */
class OwnSeatsShiftTest {
    private static Story set(Story story, UnaryOperator<Timetable> change) {
        story.term.upload(new Upload(change.apply(story.term.timetable()), null), UploadMode.REPLACE, Consent.ANY);
        return story;
    }

    private static Story own(Story story) {
        return set(story, timetable -> timetable.with(timetable.settings().withMakeRoom(Settings.MakeRoom.OWN)));
    }

    /** Bo waits for Ada's seat in the lab, and sits in an exercise at its time. Cy is junior, and free. */
    private static Story inTheWay() {
        return Story.published(
                        module("LAB").at("MON 8-10").seats(1),
                        module("EX").at("MON 8-10", "TUE 8-10").seats(1))
                .enrol("ada", "LAB")
                .enrol("bo", "LAB", "EX")
                .move("bo", "EX", 1)
                .enrol("cy", "LAB");
    }

    @Test
    void onlyThoseWhomAFreedSeatCouldHelpHaveAPosition() {
        var story = inTheWay();
        assertThat(story.term.placementOf("bo").positions()).isEmpty();
        assertThat(story.term.placementOf("cy").positions()).containsEntry("LAB", 1);

        own(story);
        assertThat(story.term.placementOf("bo").positions()).containsEntry("LAB", 1);
        assertThat(story.term.placementOf("cy").positions()).containsEntry("LAB", 2);

        story.pin("bo", "EX", 1);
        assertThat(story.term.placementOf("bo").positions()).isEmpty();
        assertThat(story.term.placementOf("cy").positions()).containsEntry("LAB", 1);
    }

    @Test
    void aSeniorShiftsToTakeAFreedSeatAndTheSeatThatTheyLeaveIsGivenAway() {
        var story =
                own(inTheWay()).enrol(student("di", "EX").unavailable("TUE")).withdraw("ada");

        assertThat(story.groupsOf("bo")).isEqualTo(Map.of("LAB", 1, "EX", 2));
        assertThat(story.placement("bo").cause()).isEqualTo(Cause.MAKE_ROOM);
        assertThat(story.groupsOf("di")).isEqualTo(Map.of("EX", 1));
        assertThat(story.placement("di").cause()).isEqualTo(Cause.WAITLIST);
    }

    @Test
    void aSeniorShiftsToTakeASeatThatTheOfficeAdds() {
        var story = set(
                own(inTheWay()),
                timetable ->
                        timetable.with(module("LAB").at("MON 8-10").seats(2).build()));

        assertThat(story.seatedIn("LAB")).containsExactly("ada", "bo");
    }

    @Test
    void aSeatFreedInTheOtherModuleMakesTheTryDue() {
        var story = own(inTheWay()).enrol("di", "EX").withdraw("cy").withdraw("ada");
        assertThat(story.groupsOf("bo")).isEqualTo(Map.of("EX", 1));

        assertThat(story.withdraw("di").groupsOf("bo")).isEqualTo(Map.of("LAB", 1, "EX", 2));
    }

    @Test
    void switchingItOnServesTheListsButShiftsNoPin() {
        assertThat(own(inTheWay().withdraw("cy").withdraw("ada")).groupsOf("bo"))
                .isEqualTo(Map.of("LAB", 1, "EX", 2));
        assertThat(own(inTheWay().pin("bo", "EX", 1).withdraw("cy").withdraw("ada"))
                        .groupsOf("bo"))
                .isEqualTo(Map.of("EX", 1));
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void noSeatIdlesThatAShiftCouldUseAndASeatShiftsOnlyToSeatItsStudent(@ForAll long seed) {
        RandomTerms random = RandomTerms.mixed(seed);
        Story story = own(set(new Story(), empty -> random.timetable(4)));
        story.term.publish(story.solve(SolveOptions.DEFAULT));
        for (long revision = 1; revision <= 30; revision++) {
            Snapshot before = story.term.snapshot();
            Student student = random.student("s" + random.random().nextInt(8), before.timetable());
            if (random.chance(40) && before.student(student.id()).isPresent()) {
                moveAnywhere(random, story, student.id());
            } else {
                story.term.applyEvent(
                        random.chance(25) ? Story.list(student.id()) : StudentChange.of(student.entry()), revision);
            }

            Snapshot after = story.term.snapshot();
            Invariants.everyRuleHolds(after);
            after.students()
                    .forEach(record ->
                            assertThat(couldBeSeated(after, record.student())).isFalse());
            before.students().stream()
                    .filter(record -> !record.id().equals(student.id()))
                    .forEach(record -> shiftedOnlyForASeat(story, record));
        }
    }

    private static void moveAnywhere(RandomTerms random, Story story, String id) {
        Snapshot term = story.term.snapshot();
        Student student = story.data(id);
        List<Move> legal = term.groups().all().stream()
                .filter(group -> student.takes(group.module()) && term.size(group) < group.capacity())
                .filter(group -> RuleBook.STANDARD
                        .breaches(
                                student,
                                student.withSeat(group.module(), Seat.in(group)).groups(term.groups()))
                        .isEmpty())
                .map(group -> new Move(id, group.module(), group.number(), random.chance(20), false))
                .toList();
        if (!legal.isEmpty()) {
            story.term.move(List.of(random.pick(legal)), Consent.ANY);
        }
    }

    private static void shiftedOnlyForASeat(Story story, StudentRecord was) {
        Map<String, Seat> now = story.data(was.id()).seats();
        assertThat(now.keySet()).containsAll(was.seats().keySet());
        was.seats().forEach((module, seat) -> {
            if (!seat.equals(now.get(module))) {
                assertThat(RuleBook.STANDARD.isFixed(
                                story.term.timetable().module(module).orElseThrow(), seat))
                        .isFalse();
                assertThat(now).hasSizeGreaterThan(was.seats().size());
                assertThat(story.placement(was.id()).cause()).isEqualTo(Cause.MAKE_ROOM);
            }
        });
    }

    /** Whether some legal choice of own and free seats adds one module, and keeps the others and every fixed seat. */
    private static boolean couldBeSeated(Snapshot term, Student student) {
        List<Group> held = student.groups(term.groups());
        Predicate<Group> mayTake = group -> held.contains(group)
                || (term.size(group) < group.capacity()
                        && !RuleBook.STANDARD.isFixed(group.subSlot().module(), student.seat(group.module())));
        return !student.waitingFor().isEmpty()
                && Exhaustive.legalChoices(RuleBook.STANDARD, term.groups(), student).stream()
                        .filter(choice -> choice.size() == held.size() + 1
                                && choice.stream().allMatch(mayTake))
                        .anyMatch(choice -> choice.stream()
                                        .filter(group -> student.isSeatedIn(group.module()))
                                        .count()
                                == held.size());
    }
}
