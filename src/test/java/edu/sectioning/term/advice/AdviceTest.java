package edu.sectioning.term.advice;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.json.Json;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.CrowdedTerms;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static Advice advice(Story story) {
        return new Advisor(story.term.snapshot(), Instant.EPOCH, () -> false).advise();
    }

    private static List<String> messages(Story story, Suggestion.Kind kind) {
        return advice(story).suggestions().stream()
                .filter(one -> one.kind() == kind)
                .map(one -> one.message().text())
                .toList();
    }

    @Test
    void seatsAreAddedOnlyWhereThoseWhoWaitCanSit() {
        var story = Story.published(module("A").at("MON 8-10", "TUE 8-10").seats(1))
                .enrol("ada", "A")
                .enrol("bo", "A");
        story.enrol(student("cy", "A").unavailable("MON 8-10"))
                .enrol(student("di", "A").unavailable("MON 8-10"));
        var best = advice(story).suggestions().get(0);
        assertThat(best.change().slots()).extracting(Slot::capacity).containsExactly(null, 3);
        assertThat(best.message().text()).isEqualTo("Add 2 seats to A. That places 2 more enrolments.");
        assertThat(best.message().in(Locale.GERMAN))
                .isEqualTo("Geben Sie A 2 Plätze mehr. Damit werden 2 weitere Anmeldungen eingeteilt.");
    }

    @Test
    void anOfferedTimeComesBeforeANewOne() {
        var story = Story.published(
                        module("A").at("MON 8-10", "TUE 8-10").groups(1).seats(1))
                .enrol("ada", "A")
                .enrol("bo", "A");
        assertThat(messages(story, Suggestion.Kind.ADD_GROUP))
                .singleElement()
                .asString()
                .contains("already offers");
    }

    @Test
    void aNewTimeLiesWithinTheTermsHoursAndBooksNobodyTwice() {
        var story = Story.published(
                module("A").at("MON 8-10").teacher("Ada"),
                module("B").at("MON 8-10"),
                module("C").at("TUE 8-10").teacher("Ada"));
        CrowdedTerms.set(story, settings -> settings.withExclusive(Set.of(Resources.Kind.TEACHER)));
        story.enrol("bo", "B").add("bo", "A");
        assertThat(messages(story, Suggestion.Kind.ADD_GROUP))
                .containsExactly(
                        "Open A group 2 (TUE 08:00-10:00) in a new slot, which still needs a room and a teacher. That places 1 more enrolment.");
        assertThat(advice(story).clashes()).containsExactly(new ClashTotal(List.of("A", "B"), 1));
    }

    @Test
    void aModuleWithAMinimumSizeGetsOneMoreGroup() {
        for (var lab : List.of(module("A"), module("A").groups(2), module("A").groups(3))) {
            var story = Story.published(
                    lab.at("MON 8-10", "TUE 8-10", "WED 8-10").seats(1).minSize(1));
            story.enrol("ada", "A").enrol("bo", "A");
            assertThat(messages(story, Suggestion.Kind.ADD_GROUP))
                    .singleElement()
                    .asString()
                    .contains("A group 2", "already offers");
        }
    }

    @Test
    void anOverlapIsAdvisedForRepeatersUnlessOthersGainToo() {
        var story = Story.published(module("A").at("MON 8-10"), module("B").at("MON 8-10"));
        story.enrol("ada", "B").enrol(student("ada", "A", "B").repeats("A"));
        assertThat(advice(story).suggestions().stream()
                        .filter(one -> one.kind() == Suggestion.Kind.ALLOW_OVERLAP)
                        .map(one -> one.module() + " " + one.change().mayOverlap()))
                .containsExactly("A REPEATERS", "B ANYONE");
        story.enrol("bo", "A", "B");
        assertThat(messages(story, Suggestion.Kind.ALLOW_OVERLAP))
                .hasSize(2)
                .allMatch(text -> text.startsWith("Let anyone"));
    }

    /** Its one seat is free again, while Bo stays on an extra chair. */
    private static void leaveOnlyAnExtraChair(Story story, String module, int group) {
        story.enrol("ada", module).move("ada", module, group).enrol("bo", module);
        story.term.move(List.of(new Move("bo", module, group, true, true)), Consent.ANY);
        story.withdraw("ada");
    }

    @Test
    void anOverlapIsAdvisedForTheFreeSeatBesideAnExtraChair() {
        var story =
                Story.published(module("A").at("MON 8-10").seats(1), module("B").at("MON 8-10"));
        leaveOnlyAnExtraChair(story, "A", 1);
        story.enrol("cy", "B").add("cy", "A");
        assertThat(messages(story, Suggestion.Kind.ALLOW_OVERLAP)).hasSize(2);
    }

    @Test
    void seatsAreAdvisedForAStudentWhoCanShiftToTheFreeSeatBesideAnExtraChair() {
        var story = Story.published(
                module("EX").at("MON 8-10", "TUE 8-10").seats(1),
                module("LAB").at("MON 8-10").seats(0));
        story.settings(settings -> settings.withMakeRoom(Settings.MakeRoom.OWN));
        leaveOnlyAnExtraChair(story, "EX", 2);
        story.enrol("cy", "EX").move("cy", "EX", 1).add("cy", "LAB");
        assertThat(messages(story, Suggestion.Kind.ADD_SEATS))
                .containsExactly("Add 1 seat to LAB. That places 1 more enrolment.");
    }

    @Test
    void aFrozenModuleGetsNoAdvice() {
        var story = Story.published(module("A").at("MON 8-10").seats(1))
                .enrol("ada", "A")
                .enrol("bo", "A");
        assertThat(advice(story).suggestions()).isNotEmpty();
        story.timetable(Consent.ANY, module("A").at("MON 8-10").seats(1).frozen());
        assertThat(advice(story).suggestions()).isEmpty();
    }

    @Test
    void everyGainIsWhatTheWriteOfItsJsonBrings() {
        var kinds = new EnumMap<Suggestion.Kind, Integer>(Suggestion.Kind.class);
        for (int seed = 0; seed < 12; seed++) {
            var setting = Settings.MakeRoom.values()[seed % 3];
            var story = CrowdedTerms.of(RandomTerms.mixed(seed), setting);
            story.term.commit();
            long before = story.term.score().unplaced();
            var suggestions = advice(story).suggestions();
            assertThat(suggestions).isSortedAccordingTo(Comparator.comparingInt(one -> -one.gain()));
            for (var one : suggestions) {
                var json = Json.parse(TermWriter.module(one.change()).toString().getBytes(StandardCharsets.UTF_8));
                var changed = TermReader.withModule(one.module(), json, story.term.timetable());
                story.term.upload(new Upload(changed, null), UploadMode.REPLACE, Consent.ANY);
                assertThat(before - story.term.score().unplaced())
                        .as("seed %d: %s", seed, one.message())
                        .isPositive()
                        .isEqualTo(one.gain());
                assertThat(one.change().frozen()).isFalse();
                story.term.rollBack();
                kinds.merge(one.kind(), 1, Integer::sum);
            }
        }
        assertThat(kinds)
                .hasSize(Suggestion.Kind.values().length)
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(5));
    }
}
