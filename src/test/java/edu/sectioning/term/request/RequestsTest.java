package edu.sectioning.term.request;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.term.Story.refusalOf;
import static edu.sectioning.term.request.RequestEdit.Kind.ASK;
import static edu.sectioning.term.request.RequestEdit.Kind.DROP;
import static edu.sectioning.term.request.RequestEdit.Kind.PREFER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.student.Preferences;
import edu.sectioning.domain.student.Request;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.StoredCopy;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.RequestChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.upload.Removals;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestsTest {
    private static final Instant UNTIL = Instant.parse("2030-04-01T00:00:00Z");

    private static ModuleSketch lab(int seats) {
        return module("A").at("MON 8-10", "TUE 8-10", "WED 8-10").seats(seats);
    }

    /** Ada, Bo and Cy sit in the groups 1, 2 and 3. */
    private static Story threeSeated(ModuleSketch... modules) {
        return Story.opened(Sketch.timetable(modules))
                .enrol("ada", "A")
                .enrol("bo", "A")
                .enrol("cy", "A");
    }

    private static List<Integer> groups(Story story) {
        return story.seatedIn("A").stream()
                .map(id -> story.groupsOf(id).get("A"))
                .toList();
    }

    private static List<List<Integer>> requests(Story story, String student) {
        return story.placement(student).content().requests().stream()
                .map(Request::groups)
                .toList();
    }

    private static List<RequestChange.Kind> history(Story story, String student) {
        return story.term.uncommitted().stream()
                .flatMap(outcome -> outcome.steps().stream())
                .filter(step -> step.record().id().equals(student))
                .flatMap(step -> step.requests().stream())
                .map(RequestChange::kind)
                .toList();
    }

    @Test
    void aRingOfAnyLengthClosesWithItsLastRequest() {
        int size = 60;
        var story = Story.opened(Sketch.timetable(module("A")
                .at(Collections.nCopies(size, "MON 8-10").toArray(String[]::new))
                .seats(1)));
        IntStream.range(0, size).forEach(n -> story.enrol("s" + (100 + n), "A"));
        var before = groups(story);
        IntStream.range(1, size).forEach(n -> story.request("s" + (100 + n), "A", before.get(n - 1)));
        assertThat(groups(story)).isEqualTo(before);

        story.request("s100", "A", before.get(size - 1));

        var rotated = new ArrayList<>(before);
        Collections.rotate(rotated, 1);
        assertThat(groups(story)).isEqualTo(rotated);
        assertThat(story.placement("s130").cause()).isEqualTo(Cause.REQUEST);
        assertThat(history(story, "s130")).containsExactly(RequestChange.Kind.MADE, RequestChange.Kind.GRANTED);
    }

    @Test
    void aFreedSeatGoesToTheWaitingListAndOnlyThenDownAChain() {
        var story = threeSeated(lab(1))
                .slack(1)
                .request("ada", "A", 2)
                .request("bo", "A", 3)
                .enrol("di", "A");
        assertThat(story.withdraw("cy").groupsOf("di")).isEqualTo(Map.of("A", 3));
        assertThat(groups(story.withdraw("di"))).containsExactly(2, 3);
    }

    @Test
    void theSeatThatAChainFreesGoesToWhoeverWaitsAndNotToTheNextRequest() {
        var story = threeSeated(lab(1)).slack(1).request("ada", "A", 3).request("bo", "A", 1);
        story.enrol(student("di", "A").unavailable("TUE", "WED")).withdraw("cy");
        assertThat(groups(story)).containsExactly(3, 2, 1);
        assertThat(requests(story, "bo")).containsExactly(List.of(1));
    }

    @Test
    void aGrantEndsTheClashThatKeptItsStudentWaiting() {
        var story = threeSeated(lab(1), module("MON").at("MON 8-10")).add("ada", "MON");
        story.request("ada", "A", 2).request("bo", "A", 1);
        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("A", 2, "MON", 1));
    }

    @Test
    void aRequestThatWouldUnbalanceTheGroupsWaitsForMoreSlack() {
        var story = threeSeated(lab(9)).request("ada", "A", 2);
        assertThat(groups(story)).containsExactly(1, 2, 3);
        assertThat(groups(story.slack(2))).containsExactly(2, 2, 3);
    }

    @Test
    void noRequestIsGrantedOnceTheWindowForChangesHasEnded() {
        var story = threeSeated(lab(1)).changesUntil(UNTIL);
        story.term.setTime(UNTIL);
        assertThat(groups(story.request("ada", "A", 2).request("bo", "A", 1))).containsExactly(1, 2, 3);
        assertThat(groups(story.changesUntil(UNTIL.plusSeconds(1)))).containsExactly(2, 1, 3);
    }

    @Test
    void aRequestKeepsItsAgeUnlessItAsksForAFurtherGroup() {
        var story = threeSeated(lab(1)).request("ada", "A", 2, 3).request("bo", "A", 3);
        long version = story.term.version();
        assertThat(story.request("bo", "A", 3).term.version()).isEqualTo(version);
        assertThat(groups(story.request("ada", "A", 3).withdraw("cy"))).containsExactly(3, 2);

        var widened =
                threeSeated(lab(1)).request("ada", "A", 2).request("bo", "A", 3).request("ada", "A", 3, 2);
        assertThat(groups(widened.withdraw("cy"))).containsExactly(2, 3);
    }

    @Test
    void aStepFromAStalePageChangesOnlyWhatItNames() {
        var story = threeSeated(lab(1)).request("ada", "A", 2);
        story.term.editRequest("ada", "A", new RequestEdit(ASK, 3, 1));
        story.term.editRequest("ada", "A", new RequestEdit(ASK, 2, 1));
        assertThat(requests(story, "ada")).containsExactly(List.of(2, 3));
        story.term.editRequest("ada", "A", new RequestEdit(PREFER, 3, 1));
        assertThat(requests(story, "ada")).containsExactly(List.of(3, 2));
        story.term.editRequest("ada", "A", new RequestEdit(DROP, 2, 1));
        story.term.editRequest("ada", "A", new RequestEdit(PREFER, 2, 1));
        assertThat(requests(story, "ada")).containsExactly(List.of(3));

        story.request("cy", "A", 1).request("bo", "A", 3);
        story.term.editRequest("ada", "A", new RequestEdit(ASK, 2, 1));

        assertThat(groups(story)).as("Ada keeps the group that she liked best").containsExactly(3, 2, 1);
        assertThat(requests(story, "ada")).isEmpty();
    }

    @Test
    void aGroupCanBeDroppedEvenIfTheOthersDoNotFitForNow() {
        var story = threeSeated(lab(1), module("TUE").at("TUE 8-10"))
                .request("ada", "A", 2, 3)
                .add("ada", "TUE");

        story.term.editRequest("ada", "A", new RequestEdit(DROP, 3, 1));

        assertThat(requests(story, "ada")).containsExactly(List.of(2));
    }

    @Test
    void aRequestEndsWithItsSeatOrItsLastGroup() {
        var story = threeSeated(lab(1))
                .request("ada", "A", 2, 3)
                .request("bo", "A", 3)
                .withdraw("bo")
                .enrol("bo", "A");
        assertThat(history(story, "bo")).containsExactly(RequestChange.Kind.MADE, RequestChange.Kind.ENDED);

        var closing = threeSeated(lab(2)).request("ada", "A", 3, 2).request("bo", "A", 3);
        closing.term.upload(
                new Upload(Removals.withoutGroup(closing.term.schedule().groups(), "A", 3), null),
                UploadMode.REPLACE,
                Consent.ANY);
        assertThat(requests(closing, "bo")).isEmpty();
        assertThat(history(closing, "bo")).endsWith(RequestChange.Kind.ENDED);
    }

    @Test
    void aRequestSurvivesAnUploadAndAPublicationAndMakesNobodyLate() {
        var story = threeSeated(lab(1));
        var draft = story.solve(SolveOptions.DEFAULT);
        story.request("ada", "A", 2);
        assertThat(story.term.standingOf("ada").record().versions().changedAt()).isLessThanOrEqualTo(draft.version());
        story.term.publish(draft);
        story.upload(
                new UploadMode(false, 99),
                Consent.ANY,
                student("ada", "A").priority(1),
                student("bo", "A"),
                student("cy", "A"));
        story.timetable(Consent.ANY, lab(1), module("B").at("FRI 8-10"));
        assertThat(groups(story.request("bo", "A", 1))).containsExactly(2, 1, 3);
    }

    @Test
    void aCopyThatCatchesUpFromStoredRowsClosesTheRing() {
        var story = Story.published(lab(1)).enrol("ada", "A").enrol("bo", "A").request("ada", "A", 2);
        var stored = new StoredCopy();
        stored.store(story.term, List.of());
        var other = stored.reload();
        other.request("bo", "A", List.of(1));
        assertThat(other.standingOf("ada").record().seat("A").group()).isEqualTo(2);
    }

    @Test
    void aRequestThatCannotBeIsRefused() {
        var story = threeSeated(lab(1), module("TUE").at("TUE 8-10"))
                .add("ada", "TUE")
                .pin("cy", "A", 3)
                .enrol("di", "A");
        assertThat(refusalOf(() -> story.request("ada", "A", 2)).modules()).containsExactly("A", "TUE");
        assertThat(refusalOf(() -> story.request("cy", "A", 1)).rule()).isEqualTo("pin");
        assertThat(refusalOf(() -> story.request("di", "A", 1)).message().text())
                .startsWith("di has no seat in A");
        assertThatThrownBy(() -> story.request("bo", "A", 7))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("A has no group 7");
        assertThatThrownBy(() -> story.request("bo", "A", 1, 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> story.request("bo", "A"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no group of A");
        assertThatThrownBy(() -> story.request("bo", "B", 1)).isInstanceOf(Missing.class);
        assertThat(requests(story.request("ada", "A", 2, 3), "ada")).containsExactly(List.of(2, 3));
    }

    @Test
    void aWithdrawnOrPinnedRequestClosesNoRing() {
        var story =
                threeSeated(lab(1)).request("ada", "A", 2).request("cy", "A", 2).pin("cy", "A", 3);
        story.term.withdrawRequest("ada", "A");
        assertThat(groups(story.request("bo", "A", 1, 3))).containsExactly(1, 2, 3);
        assertThat(groups(story.move("cy", "A", 3))).containsExactly(1, 3, 2);
    }

    @Test
    void newWishesMoveNoSeatEvenIfThatWouldSeatTheStudent() {
        var story = threeSeated(lab(1), module("MON").at("MON 8-10"))
                .add("ada", "MON")
                .withdraw("bo");
        story.term.wish("ada", was -> new Preferences(List.of(new Wish("A", "b", 1)), was.avoids()));
        story.term.applyEvent(Story.setting(StudentField.AVOIDS, student("ada").avoids("MON")), 50);
        assertThat(story.groupsOf("ada")).isEqualTo(Map.of("A", 1));
        assertThat(Preferences.of(story.data("ada").details()))
                .isEqualTo(new Preferences(List.of(new Wish("A", "b", 1)), List.of(Sketch.meeting("MON"))));
        assertThatThrownBy(() -> story.term.wish("nobody", was -> was)).isInstanceOf(Missing.class);
    }
}
