package edu.sectioning.term.publish;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.term.Story.published;
import static edu.sectioning.term.Story.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.solver.Progress;
import edu.sectioning.solver.Solution;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.CrowdedTerms;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.room.RoomPlan;
import edu.sectioning.term.room.Shift;
import edu.sectioning.term.state.Cause;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PublishingTest {
    private static Story lopsided() {
        return published(
                        module("A").at("MON 8-10", "TUE 8-10").seats(2),
                        module("MON").at("MON 8-10"))
                .enrol("ada", "A")
                .enrol("bo", "A")
                .move("ada", "A", 1)
                .move("bo", "A", 1);
    }

    @Test
    void atTheBaselineThoseWhoCameMeanwhileArePlacedAsLateStudents() {
        var story = Story.uploaded(
                        module("A").at("MON 8-10", "TUE 8-10").seats(1),
                        module("B").at("MON 8-10"))
                .enrol("gone", "A");
        var draft = story.solve(SolveOptions.DEFAULT);
        story.withdraw("gone").enrol("late", "A", "B").term.publish(draft);
        assertThat(story.groupsOf("late")).isEqualTo(Map.of("A", 2, "B", 1));
        assertThat(story.placement("late").cause()).isEqualTo(Cause.SOLVE);
    }

    @Test
    void aMoveWhoseSeatALatecomerTookIsSkipped() {
        var story = lopsided();
        var draft = story.solve(SolveOptions.DEFAULT);
        story.enrol("x", "A", "MON").enrol("y", "A", "MON");
        assertThat(story.term.publish(draft).skipped()).hasSize(1).isEqualTo(draft.changes());
        assertThat(story.term.score().unplaced()).isZero();
    }

    @Test
    void aDraftOutlastsAChangeToMakeRoomButNotToSlack() {
        var story = lopsided();
        var draft = story.solve(SolveOptions.DEFAULT);
        CrowdedTerms.set(story, settings -> settings.withMakeRoom(Settings.MakeRoom.ANYONE));
        assertThat(story.term.publish(draft).changes())
                .isEqualTo(draft.changes())
                .hasSize(1);
        assertThat(story.term.timetable().settings().makeRoom()).isEqualTo(Settings.MakeRoom.ANYONE);
        var next = story.solve(SolveOptions.DEFAULT);
        CrowdedTerms.set(story, settings -> new Settings(null, 5, false, null));
        assertThat(next.isOutdatedBy(story.term.schedule())).isTrue();
    }

    @Test
    void aDraftOutlastsANewNameAndTheSettingsForMail() {
        var story = lopsided();
        var draft = story.solve(SolveOptions.DEFAULT);
        story.settings(settings -> settings.withName("Summer"));
        story.settings(settings -> settings.withLanguage(Settings.Language.DE).withNotify(true));
        assertThat(story.term.publish(draft).changes()).hasSize(1);
        assertThat(story.term.timetable().settings().name()).isEqualTo("Summer");
    }

    @Test
    void aDraftOutlastsAChangeThatWasTakenBack() {
        var story = lopsided();
        var draft = story.solve(SolveOptions.DEFAULT);
        var settings = story.term.timetable().settings();
        story.settings(current -> current.withName("Summer"));
        story.settings(current -> settings);
        assertThat(draft.isOutdatedBy(story.term.schedule())).isFalse();
        story.slack(5);
        assertThat(draft.isOutdatedBy(story.term.schedule())).isTrue();
        story.settings(current -> settings);
        assertThat(story.term.publish(draft).changes()).isEqualTo(draft.changes());
    }

    @Test
    void aStudentForWhomRoomWasMadeDoesNotBlockADraftWithOtherTimes() {
        var story = published(
                module("A").at("MON 8-10", "TUE 8-10").groups(1).seats(1),
                module("B").at("MON 8-10", "TUE 8-10"));
        CrowdedTerms.set(story, settings -> settings.withMakeRoom(Settings.MakeRoom.ANYONE));
        var base = story.enrol("ada", "A").enrol("bo", "A", "B").term.snapshot();
        var open = base.groups().of("A").get(0).subSlot();
        var retimed = base.timetable().subSlots().stream()
                .filter(subSlot -> !subSlot.equals(open))
                .toList();
        var nobodySeated = base.assignment().students().stream()
                .map(student -> student.seated(Map.of()))
                .toList();
        var progress = new Progress(base.score(), base.score(), 0, 0, 0);
        var draft = Draft.of(
                base, new Solution(new Assignment(Groups.numbered(base.timetable(), retimed), nobodySeated), progress));
        story.withdraw("ada");
        int before = story.groupsOf("bo").get("B");
        story.term.publish(draft);
        assertThat(story.groupsOf("bo")).isEqualTo(Map.of("A", 2, "B", 3 - before));
    }

    /** A draft that opens these slots of the only module, and gives each student the group with this place among them. */
    private static Draft drafted(Story story, List<Integer> slots, Map<String, Integer> seats) {
        var base = story.term.snapshot();
        var groups = Groups.numbered(
                base.timetable(),
                slots.stream().map(base.timetable().subSlots()::get).toList());
        var students = base.assignment().students().stream()
                .map(student -> student.seated(
                        seats.containsKey(student.id())
                                ? Map.of("A", Seat.in(groups.get("A", seats.get(student.id()))))
                                : Map.of()))
                .toList();
        return Draft.of(
                base,
                new Solution(new Assignment(groups, students), new Progress(base.score(), base.score(), 0, 0, 0)));
    }

    /** Monday and Tuesday are open. Ada holds Monday's seat, which is the only one that late can take. */
    private static Story crowded() {
        var story = Story.uploaded(
                module("A").at("MON 8-10", "TUE 8-10", "WED 8-10").groups(2).seats(1));
        story.term.publish(drafted(story, List.of(0, 1), Map.of()));
        CrowdedTerms.set(story, settings -> settings.withMakeRoom(Settings.MakeRoom.ANYONE));
        return story.enrol(Sketch.student("ada", "A").unavailable("WED 8-10"))
                .move("ada", "A", 1)
                .enrol(Sketch.student("late", "A").unavailable("TUE 8-10"));
    }

    private static void makeRoom(Story story) {
        story.term.makeRoom(new RoomPlan(List.of(new Shift("late", "A", null, 1), new Shift("ada", "A", 1, 2)), 0));
        assertThat(story.seatedIn("A")).containsExactly("ada", "late");
    }

    @Test
    void whoWasSeatedByMakingRoomKeepsASeatThatTheDraftMeantForAnother() {
        var story = crowded().enrol(Sketch.student("other", "A").unavailable("MON 8-10", "TUE 8-10"));
        var draft = drafted(story, List.of(1, 2), Map.of("ada", 1, "other", 2));
        makeRoom(story);

        assertThat(story.term.publish(draft).skipped()).containsExactly(Change.ofSeat("other", "A", null, 3));
        assertThat(List.of(story.groupsOf("ada"), story.groupsOf("late")))
                .containsExactly(Map.of("A", 2), Map.of("A", 3));
    }

    @Test
    void aShiftedSeatYieldsToTheDraftIfItWouldCostAnotherStudentTheirs() {
        var story = crowded();
        var draft = drafted(story, List.of(0, 2), Map.of("ada", 1, "late", 2));
        makeRoom(story);
        story.term.publish(draft);

        assertThat(List.of(story.groupsOf("ada"), story.groupsOf("late")))
                .containsExactly(Map.of("A", 1), Map.of("A", 3));
    }

    @Test
    void aPinSetMeanwhileWins() {
        var story = lopsided();
        var draft = story.solve(SolveOptions.DEFAULT);
        var mover = draft.changes().get(0).student();
        assertThat(story.pin(mover, "A", 1).term.publish(draft).skipped()).isEqualTo(draft.changes());
        assertThat(story.groupsOf(mover)).containsEntry("A", 1);
    }

    @Test
    void aDraftIsStaleOnceTheTimetableChangesOrAnotherIsPublished() {
        var story = lopsided();
        var first = story.solve(SolveOptions.DEFAULT);
        story.term.publish(story.solve(SolveOptions.DEFAULT));
        assertThat(refusalOf(() -> story.term.publish(first)).message().text()).contains("Another solve");
        var second = story.solve(SolveOptions.DEFAULT);
        story.timetable(
                Consent.NONE,
                module("A").at("MON 8-10", "TUE 8-10").seats(3),
                module("MON").at("MON 8-10"));
        assertThat(refusalOf(() -> story.term.publish(second)).message().text()).contains("timetable has changed");
    }

    @Test
    void newTimesThatWouldCostALatecomerTheirSeatAreRefused() {
        var story = published(module("LAB").at("MON 8-10", "TUE 8-10").groups(1));
        var open = story.term
                        .schedule()
                        .groups()
                        .of("LAB")
                        .get(0)
                        .subSlot()
                        .slot()
                        .id()
                        .equals("a")
                ? "MON"
                : "TUE";
        var draft = story.enrol(Sketch.student("ada", "LAB").unavailable(open))
                .solve(new SolveOptions(5, 0, false, true, null));
        assertThat(draft.result().groups().of("LAB")).extracting(Group::number).containsExactly(2);
        story.enrol(Sketch.student("bo", "LAB").unavailable("MON".equals(open) ? "TUE" : "MON"));
        var refusal = refusalOf(() -> story.term.publish(draft));
        assertThat(refusal.rule()).isEqualTo("kept seat");
        assertThat(refusal.students()).containsExactly("bo");
    }

    @Test
    void enrolmentsThatCameDuringTheBaselineKeepTheirSeniority() {
        var story = Story.uploaded(
                        module("A").at("MON 8-10").seats(1),
                        module("B").at("TUE 8-10").seats(1),
                        module("C").at("WED 8-10"))
                .enrol("early", "C");
        var draft = story.solve(SolveOptions.DEFAULT);
        story.enrol("ada", "A")
                .enrol("bo", "A")
                .enrol(Sketch.student("ada", "A").named("Synthetic Ada", "ada"))
                .enrol("cy", "B")
                .add("early", "B")
                .term
                .publish(draft);
        assertThat(story.seatedIn("A")).containsExactly("ada");
        assertThat(story.seatedIn("B")).containsExactly("cy");
    }
}
