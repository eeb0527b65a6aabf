package edu.sectioning.term.upload;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.term.Story.published;
import static edu.sectioning.term.Story.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.http.ConfirmToken;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Cause;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimetableChangeTest {
    @Test
    void whenAGroupShrinksTheMostJuniorWithoutAPinLeaves() {
        var story = published(module("LAB").at("MON 8-10").seats(3))
                .enrol("ada", "LAB")
                .enrol("bo", "LAB")
                .enrol("cy", "LAB")
                .pin("cy", "LAB", 1);
        story.timetable(Consent.ANY, module("LAB").at("MON 8-10").seats(2));
        assertThat(story.seatedIn("LAB")).containsExactly("ada", "cy");
    }

    @Test
    void thoseWhoLostASeatComeBeforeTheWaitingList() {
        var story = published(module("LAB").at("MON 8-10").seats(1))
                .enrol("ada", "LAB")
                .enrol(Sketch.student("bo", "LAB").priority(9));
        story.timetable(
                Consent.ANY,
                module("LAB").at("MON 8-10").slotSeats(0).at("TUE 8-10").seats(1));
        assertThat(story.seatedIn("LAB")).containsExactly("ada");
        assertThat(story.placement("ada").cause()).isEqualTo(Cause.TIMETABLE);
    }

    @Test
    void aTokenAcceptsOnlyTheChangesThatWereShown() {
        var story = published(module("LAB").at("MON 8-10")).enrol("ada", "LAB");
        var shown = Story.awaitingConsent(
                story.timetable(Consent.NONE, module("LAB").at("MON 10-12")));
        assertThat(shown).extracting(Change::kind).containsExactly(Change.Kind.RETIMED);
        var token = ConfirmToken.consent("t", ConfirmToken.of("t", shown));
        assertThat(Story.awaitingConsent(story.timetable(token, module("LAB").at("FRI 10-12"))))
                .isNotEqualTo(shown);
        assertThat(story.timetable(token, module("LAB").at("MON 10-12"))).isInstanceOf(Written.Applied.class);
    }

    @Test
    void aNewGroupTakesTheTimeThatTheWaitingCanAttendAndANumberNeverUsed() {
        var lecture = module("V").at("TUE 8-10");
        var story = published(module("LAB").at("MON 8-10", "FRI 8-10").seats(1), lecture)
                .enrol("ada", "LAB", "V")
                .enrol("bo", "LAB", "V");
        story.term.upload(
                new Upload(Removals.withoutGroup(story.term.schedule().groups(), "LAB", 2), null),
                UploadMode.REPLACE,
                Consent.ANY);
        story.timetable(
                Consent.NONE,
                module("LAB").at("MON 8-10", "TUE 8-10", "WED 8-10").groups(2).seats(1),
                lecture);
        assertThat(story.groupsOf("bo")).containsEntry("LAB", 3);
        assertThat(story.term.schedule().groups().of("LAB"))
                .extracting(group -> group.subSlot().slot().id())
                .containsExactly("a", "c");
    }

    @Test
    void aNewGroupAvoidsASlotThatRequiresAnotherLectureThanTheOneHeld() {
        var lecture = module("V").at("MON 8-10", "TUE 8-10");
        var story = published(lecture).enrol("ada", "V", "LAB").pin("ada", "V", 2);
        var lab = module("LAB").at("WED 8-10").requires("V", "a").at("THU 8-10").requires("V", "b");
        story.timetable(Consent.NONE, lecture, lab.groups(1));
        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("V", 2, "LAB", 1));
    }

    @Test
    void ofTwoSeatsThatComeToClashTheOneThatWasShiftedGoes() {
        var story = published(module("A").at("MON 8-10"), module("B").at("TUE 8-10"))
                .enrol("ada", "A", "B");
        story.timetable(Consent.ANY, module("A").at("TUE 8-10"), module("B").at("TUE 8-10"));
        assertThat(story.groupsOf("ada")).containsOnlyKeys("B");
    }

    @Test
    void aCourseThatAppearsLaterSeatsThoseWhoNamedItInTheirOrder() {
        var story = published().enrol("zoe", "DB").enrol("ada", "DB");
        story.timetable(
                Consent.NONE,
                module("DB-V").course("DB").at("MON 8-10"),
                module("DB-P").course("DB").at("TUE 8-10").seats(1));
        assertThat(story.seatedIn("DB-V")).containsExactly("ada", "zoe");
        assertThat(story.seatedIn("DB-P")).containsExactly("zoe");
    }

    @Test
    void anIgnoredEnrolmentIsNotUnplacedAndCountsAgainWhenItsModuleAppears() {
        var story = published();
        var ignoring = new Timetable(new Settings(null, 0, true, null), List.of(), List.of());
        story.term.upload(new Upload(ignoring, null), UploadMode.REPLACE, Consent.NONE);
        assertThat(story.enrol("ada", "LAB").placement("ada").content().ignored())
                .containsExactly("LAB");
        assertThat(story.term.score().unplaced()).isZero();
        story.term.upload(
                new Upload(ignoring.with(module("LAB").at("MON 8-10").build()), null),
                UploadMode.REPLACE,
                Consent.NONE);
        assertThat(story.seatedIn("LAB")).containsExactly("ada");
    }

    @Test
    void aModuleThatAnotherRequiresCannotBeDeleted() {
        var timetable = Sketch.timetable(
                module("V").at("MON 8-10"), module("LAB").at("TUE 8-10").requires("V", "a"));
        assertThat(refusalOf(() -> Removals.withoutModule(timetable, "V")).modules())
                .containsExactly("LAB", "V");
    }

    @Test
    void aSeatThatAShiftedModuleNowClashesWithGivesWayIfItHasAnotherGroup() {
        var exercise = module("A").at("MON 8-10", "TUE 8-10");
        var story = published(exercise, module("B").at("WED 8-10"))
                .enrol("ada", "A", "B")
                .move("ada", "A", 1);
        story.timetable(Consent.ANY, exercise, module("B").at("MON 8-10"));
        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("A", 2, "B", 1));
    }

    @Test
    void eventsThatNamedACourseStayRepeatsWhenItGainsOrLosesAModule() {
        var lecture = module("DB-V").course("DB").at("MON 8-10");
        var story = published(lecture, module("DB-U").course("DB").at("WED 8-10"));
        var events = List.of(Story.adding("ada", "DB"), Story.list("bo", "DB"));
        events.forEach(event -> story.term.applyEvent(event, 1));
        story.timetable(Consent.ANY, lecture, module("DB-P").course("DB").at("TUE 8-10"));
        assertThat(events).noneMatch(event -> story.term.applyEvent(event, 1));
        assertThat(story.term.applyEvent(Story.adding("ada", "DB"), 2)).isTrue();
        assertThat(story.seatedIn("DB-P")).containsExactly("ada");
    }

    @Test
    void aWithdrawnStudentWhoseCohortHasGoneCanComeBack() {
        var lab = module("LAB").at("MON 8-10");
        var story = published(lab);
        story.term.upload(
                new Upload(Sketch.timetable(0, List.of(Sketch.cohort("dual")), lab), null),
                UploadMode.REPLACE,
                Consent.NONE);
        story.enrol(Sketch.student("ada", "LAB").cohort("dual")).withdraw("ada").timetable(Consent.NONE, lab);
        assertThat(story.enrol("ada", "LAB").data("ada").details().cohort()).isNull();
    }
}
