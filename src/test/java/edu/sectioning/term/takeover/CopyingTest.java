package edu.sectioning.term.takeover;

import static edu.sectioning.synthetic.Sketch.module;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.state.Schedule;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class CopyingTest {

    private final Story source = Story.published(
                    module("LAB").at("MON 8-10").at("TUE 8-10").seats(1))
            .enrol("ada", "LAB")
            .enrol("bo", "LAB")
            .enrol("cy", "LAB")
            .enrol("gone", "LAB")
            .withdraw("gone");
    private final Story copy = new Story();

    @Test
    void withStudentsTheSeatsAndPinsComeTooAndLaterArrivalsAreJunior() {
        source.pin("ada", "LAB", source.groupsOf("ada").get("LAB"));

        copy.term.copy(source.term.snapshot(), new CopyOrder("t", null, true), Consent.NONE);

        assertThat(copy.data("ada")).isEqualTo(source.data("ada"));
        assertThat(copy.term.knows("gone")).isFalse();
        // The copy's events count from 1, although the source has seen higher revisions of Bo.
        assertThat(copy.enrol("di", "LAB").withdraw("bo").seatedIn("LAB")).containsExactly("ada", "cy");
        assertThat(source.seatedIn("LAB")).containsExactly("ada", "bo");
    }

    @Test
    void withoutStudentsNothingIsPublishedOrFrozen() {
        var frozen = Story.published(module("LAB").at("MON 8-10").frozen()).enrol("ada", "LAB");

        copy.term.copy(frozen.term.snapshot(), new CopyOrder("t", "Next year", false), Consent.NONE);

        assertThat(copy.term.records()).isEmpty();
        assertThat(copy.term.schedule().published()).isFalse();
        assertThat(copy.term.timetable().modules())
                .containsExactly(module("LAB").at("MON 8-10").build());
        assertThat(copy.term.timetable().settings().name()).isEqualTo("Next year");
    }

    @Test
    void aCopyMailsNobodyAndOpensNoWindow() {
        source.changesUntil(Instant.parse("2030-01-01T00:00:00Z"))
                .settings(was -> was.withNotify(true).withLanguage(Settings.Language.DE));

        copy.term.copy(source.term.snapshot(), new CopyOrder("t", null, true), Consent.NONE);

        assertThat(copy.term.timetable().settings()).isEqualTo(Settings.DEFAULT.withLanguage(Settings.Language.DE));
    }

    @Test
    void versionsGoOnFromThoseOfADeletedTermOfTheSameId() {
        var deleted = new Sectioning("t", 500, Schedule.EMPTY);

        deleted.copy(source.term.snapshot(), new CopyOrder("t", null, true), Consent.NONE);

        assertThat(deleted.placementOf("ada").placement().version()).isEqualTo(501);
    }

    @Test
    void aTermThatExistsIsNotReplaced() {
        var before = source.term.snapshot();

        assertThat(Story.refusalOf(() -> source.term.copy(before, new CopyOrder("t", null, false), Consent.NONE))
                        .rule())
                .isEqualTo("new term");
        assertThat(source.term.snapshot()).isEqualTo(before);
    }
}
