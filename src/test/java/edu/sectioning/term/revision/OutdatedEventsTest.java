package edu.sectioning.term.revision;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.term.Story.adding;
import static edu.sectioning.term.Story.dropping;
import static edu.sectioning.term.Story.list;
import static edu.sectioning.term.Story.published;
import static edu.sectioning.term.Story.setting;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.input.Message;
import edu.sectioning.store.document.StudentDocument;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.upload.UploadMode;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OutdatedEventsTest {
    private final Story story = published(
            module("DB-V").course("DB").at("MON 8-10"),
            module("DB-P").course("DB").at("TUE 8-10"),
            module("MA").at("WED 8-10"));

    @Test
    void anOlderEventThatDiffersSaysWhatItWouldHaveChanged() {
        story.term.applyEvent(list("ada", "MA"), 900);

        assertThat(outdated(list("ada", "DB"), 5))
                .contains(new OutdatedEvent(5, 900, List.of("DB-P", "DB-V"), List.of("MA"), List.of()));
    }

    @Test
    void aNewerEventAndAnOlderOneThatAgreesAreNotOutdated() {
        story.term.applyEvent(list("ada", "MA"), 900);

        assertThat(outdated(list("ada", "DB"), 901)).isEmpty();
        assertThat(outdated(list("ada", "MA"), 900)).isEmpty();
        assertThat(outdated(dropping("ada", "DB"), 5)).isEmpty();
    }

    @Test
    void theRevisionThatStandsIsThatOfThePartInTheWay() {
        story.term.applyEvent(setting(StudentField.CAR_POOL, student("ada").carPool("north")), 20);
        story.term.applyEvent(adding("ada", "MA"), 900);

        assertThat(outdated(setting(StudentField.CAR_POOL, student("ada").carPool("south")), 5))
                .contains(new OutdatedEvent(5, 20, List.of(), List.of(), List.of("carPool")));
        assertThat(outdated(adding("ada", "DB"), 5)).isEmpty();
    }

    @Test
    void forgettingKeepsTheSeatsAndLetsTheLowestRevisionThrough() {
        story.term.applyEvent(list("ada", "MA"), 900);
        story.term.applyEvent(setting(StudentField.CAR_POOL, student("ada").carPool("north")), 901);
        story.term.commit();

        story.term.forgetRevisions("ada");
        story.term.forgetRevisions("ada");

        assertThat(story.term.uncommitted())
                .singleElement()
                .satisfies(once ->
                        assertThat(once.steps().get(0).forgottenRevision()).isEqualTo(901));
        assertThat(story.groupsOf("ada")).containsOnlyKeys("MA");
        story.term.applyEvent(StudentChange.of(student("ada", "DB").entry()), 1);
        assertThat(story.groupsOf("ada")).containsOnlyKeys("DB-V", "DB-P");
        assertThat(story.data("ada").details().carPool()).isNull();
    }

    @Test
    void anUploadWithoutARevisionStillLeavesAloneWhatAnEventHasSet() {
        story.term.applyEvent(list("ada", "MA"), 900);
        story.term.forgetRevisions("ada");

        story.upload(UploadMode.REPLACE, Consent.ANY, student("ada", "DB"));

        assertThat(story.groupsOf("ada")).containsOnlyKeys("MA");
    }

    @Test
    void aSnapshotStoresNothingAboutAnAddressUntilThereHasBeenOne() {
        story.upload(new UploadMode(false, 5), Consent.ANY, student("ada", "MA"));
        assertThat(StudentDocument.write(story.term.find("ada").orElseThrow())).doesNotContainIgnoringCase("email");

        story.upload(UploadMode.REPLACE, Consent.ANY, student("ada", "MA").email("ada@example.edu"));
        story.upload(new UploadMode(false, 9), Consent.ANY, student("ada", "MA"));
        assertThat(story.data("ada").details().email()).isNull();
        assertThat(outdated(setting(StudentField.EMAIL, student("ada").email("old@example.edu")), 7))
                .contains(new OutdatedEvent(7, 9, List.of(), List.of(), List.of("email")));
    }

    @Test
    void aRepeatIsNotOutdatedBecauseTheOfficeHasCorrectedIt() {
        story.term.applyEvent(Story.adding("zoe", "MA", "DB"), 10);
        story.term.patch(Story.dropping("zoe", "MA"), 0, Consent.ANY);
        var zoe = story.term.find("zoe").orElseThrow().revisioned();

        assertThat(OutdatedEvent.of(zoe, Story.adding("zoe", "MA", "DB"), 10, story.term.timetable()))
                .isEmpty();
        assertThat(OutdatedEvent.of(zoe, Story.adding("zoe", "MA"), 9, story.term.timetable()))
                .isPresent();
    }

    @Test
    void aNameInAnotherLetterCaseGetsASuggestion() {
        story.enrol("ada", "ma", "db", "NOPE");

        assertThat(story.placement("ada").content().unplaced())
                .extracting(unplaced -> unplaced.message().text().replaceFirst(" Your enrolment.*", ""))
                .containsExactlyInAnyOrder(
                        "The timetable has no module ma. Did you mean \"MA\"?",
                        "The timetable has no module db. Did you mean \"DB\"?",
                        "The timetable has no module NOPE.");
        assertThat(story.term
                        .timetable()
                        .misspelt(dropping("ada", "Db-p", "DB", "NOPE").moduleNames()))
                .extracting(Message::text)
                .containsExactly("The timetable has no module Db-p. Did you mean \"DB-P\"?");
    }

    private Optional<OutdatedEvent> outdated(StudentChange change, long revision) {
        return OutdatedEvent.of(
                story.term.find("ada").orElseThrow().revisioned(), change, revision, story.term.timetable());
    }
}
