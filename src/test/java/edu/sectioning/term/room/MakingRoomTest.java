package edu.sectioning.term.room;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.rules.Audit;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.solver.Solver;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.CrowdedTerms;
import edu.sectioning.term.Invariants;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.state.Cause;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MakingRoomTest {
    /** Late can sit only where ada does, and ada only where bo does. Bo could take the free seat on Wednesday. */
    private static Story chain() {
        var story = Story.published(
                module("A").at("MON 8-10", "TUE 8-10", "WED 8-10").seats(1));
        CrowdedTerms.set(story, settings -> settings.withMakeRoom(Settings.MakeRoom.ANYONE));
        return story.enrol(student("ada", "A").unavailable("WED 8-10"))
                .move("ada", "A", 1)
                .enrol(student("bo", "A").unavailable("MON 8-10"))
                .move("bo", "A", 2)
                .enrol(student("late", "A").unavailable("TUE 8-10", "WED 8-10"));
    }

    private static RoomPlan plan(Story story) {
        var base = story.term.snapshot();
        return RoomPlan.of(base, Solver.makingRoom(base.asProblem(), 10).solve());
    }

    @Test
    void aChainSeatsWhoWaitsAndLeavesTheScheduleAlone() {
        var story = chain();
        var schedule = story.term.schedule();
        assertThat(story.term.makeRoom(plan(story)))
                .containsExactlyInAnyOrder(
                        Change.ofSeat("late", "A", null, 1),
                        Change.ofSeat("ada", "A", 1, 2),
                        Change.ofSeat("bo", "A", 2, 3));
        assertThat(Stream.of("late", "ada", "bo").map(id -> story.placement(id).cause()))
                .containsExactly(Cause.WAITLIST, Cause.MAKE_ROOM, Cause.MAKE_ROOM);
        assertThat(story.term.schedule()).isSameAs(schedule);
    }

    @Test
    void aChainThatALaterChangeHasBrokenShiftsNobody() {
        List<Consumer<Story>> changes = List.of(
                story -> story.enrol("quicker", "A"),
                story -> story.pin("bo", "A", 2),
                story -> story.withdraw("late"),
                story -> story.enrol(student("bo", "A").unavailable("WED 8-10")),
                story -> story.timetable(
                        Consent.ANY, module("A").at("MON 8-10", "TUE 8-10").seats(1)),
                story -> CrowdedTerms.set(story, settings -> settings.withMakeRoom(Settings.MakeRoom.OWN)));
        var plan = plan(chain());
        for (var change : changes) {
            var story = chain();
            change.accept(story);
            long version = story.term.version();
            assertThat(story.term.makeRoom(plan)).isEmpty();
            assertThat(story.term.version()).isEqualTo(version);
        }
    }

    @Test
    void aShiftThatSeatsNobodyIsLeftOut() {
        var story = chain();
        var needless = new Shift("bo", "A", 2, 3);
        assertThat(story.term.makeRoom(new RoomPlan(List.of(needless), 0))).isEmpty();
    }

    @Test
    void aFullModuleAndAClashNeedNoSearch() {
        var story = Story.published(
                module("A").at("MON 8-10").seats(1),
                module("B").at("TUE 8-10"),
                module("C").at("TUE 8-10"));
        story.enrol("ada", "A").enrol("bo", "A", "B", "C");
        assertThat(story.term.score().unplaced()).isEqualTo(2);
        assertThat(Prospects.exist(story.term.snapshot())).isFalse();
    }

    @Test
    void anArrivalAfterAFruitlessSearchNeedsNoOtherButALiftedPinDoes() {
        var story = chain().pin("bo", "A", 2);
        var exhausted = story.term.snapshot();
        assertThat(Prospects.exist(exhausted)).isTrue();
        assertThat(Prospects.existSince(
                        exhausted, story.enrol("cy", "OTHER").term.snapshot()))
                .isFalse();
        assertThat(Prospects.existSince(exhausted, story.move("bo", "A", 2).term.snapshot()))
                .isTrue();
    }

    @Test
    void aPlanReachesTheProvenOptimumAndBreaksNoRuleWhenItIsOutdated() {
        int gained = 0;
        int gainedLater = 0;
        for (int seed = 0; seed < 24; seed++) {
            var random = RandomTerms.mixed(seed);
            var story = CrowdedTerms.of(random, Settings.MakeRoom.ANYONE);
            story.term.commit();
            var plan = plan(story);
            assertThat(Prospects.exist(story.term.snapshot()) || !plan.seatsAnybody())
                    .as("seed %d", seed)
                    .isTrue();
            gained += applyLegally(story, plan);
            assertThat(story.term.score().unplaced()).as("seed %d", seed).isEqualTo(plan.fewestUnplaced());
            for (int round = 0; round < 5 && plan.seatsAnybody(); round++) {
                story.term.rollBack();
                CrowdedTerms.arrive(story, random, "s" + random.random().nextInt(14));
                CrowdedTerms.arrive(story, random, "later");
                gainedLater += applyLegally(story, plan);
            }
        }
        assertThat(gained).isPositive();
        assertThat(gainedLater).isPositive();
    }

    private static int applyLegally(Story story, RoomPlan plan) {
        var before = story.term.snapshot();
        var changes = story.term.makeRoom(plan);
        var after = story.term.snapshot();
        assertThat(Audit.ofChange(RuleBook.STANDARD, before.assignment(), after.assignment(), Long.MAX_VALUE))
                .isEmpty();
        Invariants.noSeatIdles(after);
        int gained = (int) (before.score().unplaced() - after.score().unplaced());
        assertThat(changes.isEmpty()).isEqualTo(gained == 0);
        return gained;
    }
}
