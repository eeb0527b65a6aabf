package edu.sectioning.term.enrol;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static edu.sectioning.term.Story.adding;
import static edu.sectioning.term.Story.dropping;
import static edu.sectioning.term.Story.list;
import static edu.sectioning.term.Story.published;
import static edu.sectioning.term.Story.setting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.json.view.PlacementView;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.RevisionConflict;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EnrollingTest {
    private static Story database() {
        return published(
                module("DB-V").course("DB").at("MON 8-10"),
                module("DB-P").course("DB").at("TUE 8-10"),
                module("MA").at("WED 8-10"));
    }

    @Property(tries = 150, seed = "4")
    void anyOrderAndAnyRepeatsOfTheSameEventsEndAlike(@ForAll long seed) {
        var random = new RandomTerms(seed);
        var names = List.of("DB", "DB-V", "DB-P", "MA", "NOPE");
        var events = new ArrayList<Map.Entry<Integer, StudentChange>>();
        for (int revision = 1; revision <= 7; revision++) {
            events.add(Map.entry(
                    revision,
                    random.pick(List.of(
                            list("ada", random.pick(names), random.pick(names)),
                            list("ada"),
                            adding("ada", random.pick(names)),
                            dropping("ada", random.pick(names)),
                            setting(
                                    StudentField.CAR_POOL,
                                    student("ada").carPool(random.chance(30) ? null : "pool" + revision))))));
        }
        events.add(Map.entry(8, adding("ada", "LAST")));
        var inOrder = Story.uploaded(
                module("DB-V").course("DB").at("MON 8-10"),
                module("DB-P").course("DB").at("TUE 8-10"));
        var shuffled = Story.uploaded(
                module("DB-V").course("DB").at("MON 8-10"),
                module("DB-P").course("DB").at("TUE 8-10"));
        events.forEach(event -> inOrder.term.applyEvent(event.getValue(), event.getKey()));
        events.addAll(List.copyOf(events));
        Collections.shuffle(events, random.random());
        events.forEach(event -> shuffled.term.applyEvent(event.getValue(), event.getKey()));

        assertThat(shuffled.data("ada").modules())
                .containsExactlyInAnyOrderElementsOf(inOrder.data("ada").modules());
        assertThat(shuffled.data("ada").details().carPool())
                .isEqualTo(inOrder.data("ada").details().carPool());
        assertThat(events).noneMatch(event -> shuffled.term.applyEvent(event.getValue(), event.getKey()));
    }

    @Test
    void aPlacementSaysWhoTeachesEachMeeting() {
        var story = Story.published(module("A").at("MON 8-10").teacher("Roth")).enrol("ada", "A");

        assertThat(PlacementView.of(story.term.placementOf("ada")).timetable())
                .extracting(PlacementView.Lesson::teacher)
                .containsExactly("Roth");
    }

    @Test
    void aCourseEnrolsInAllItsModulesAndOneNamedOutrightBeatsIt() {
        var story = database().add("ada", "DB");
        story.term.applyEvent(
                new StudentChange(StudentEntry.of("bo", List.of()), Set.of(), false, List.of("DB"), List.of("DB-P")),
                1);
        assertThat(story.groupsOf("ada")).containsOnlyKeys("DB-V", "DB-P");
        assertThat(story.groupsOf("bo")).containsOnlyKeys("DB-V");
    }

    @Test
    void oneRevisionMaySetTwoModulesButNotContradictItself() {
        var story = database();
        story.term.applyEvent(adding("ada", "MA"), 5);
        story.term.applyEvent(adding("ada", "DB-V"), 5);
        assertThatThrownBy(() -> story.term.applyEvent(list("ada", "MA"), 5))
                .isInstanceOf(RevisionConflict.class)
                .hasMessageContaining("DB-V");
        assertThat(story.groupsOf("ada")).containsOnlyKeys("MA", "DB-V");
    }

    @Test
    void aConflictShowsTheSameRevisionAndModuleInBothLanguages() {
        var story = database();
        story.term.applyEvent(adding("ada", "MA"), 12_345);
        var message = Story.refusalOf(() -> story.term.applyEvent(dropping("ada", "MA"), 12_345))
                .message();
        assertThat(message.text()).contains("Revision 12345 of student ada", "the module MA");
        assertThat(message.in(Locale.GERMANY)).contains("Revision 12345 von ada", "das Modul MA");
    }

    @Test
    void aReplayDoesNotUndoAPatchButANewerEventDoes() {
        var story = database();
        story.term.applyEvent(list("ada", "MA"), 5);
        story.term.patch(list("ada", "DB-V"), 0, Consent.NONE);
        assertThat(story.term.applyEvent(list("ada", "MA"), 5)).isFalse();
        assertThat(story.placement("ada").content().revision()).isEqualTo(5);
        story.term.applyEvent(list("ada", "MA"), 6);
        assertThat(story.groupsOf("ada")).containsOnlyKeys("MA");
    }

    @Test
    void aPatchThatCostsASeatNeedsConsentAndDroppingDoesNot() {
        var story = database().enrol("ada", "MA", "DB");
        var busy = setting(StudentField.UNAVAILABLE, student("ada").unavailable("WED"));
        var lost = Story.awaitingConsent(story.term.patch(busy, 0, Consent.NONE));
        assertThat(lost).map(Change::module).containsExactly("MA");
        assertThat(story.groupsOf("ada")).containsKey("MA");

        story.term.patch(busy, 0, lost::equals);
        story.term.patch(dropping("ada", "DB-P"), 0, Consent.NONE);
        assertThat(story.groupsOf("ada")).containsOnlyKeys("DB-V");
    }

    @Test
    void anUnknownCohortAndTooManyModulesAreRefusedWithoutATrace() {
        var story = database();
        var many = IntStream.rangeClosed(0, Limits.MODULES_OF_STUDENT)
                .mapToObj(n -> "M" + n)
                .toArray(String[]::new);
        assertThatThrownBy(() -> story.enrol(student("ada", "MA").cohort("dual")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("dual");
        assertThatThrownBy(() -> story.add("ada", many))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("at most 200");
        assertThat(story.term.knows("ada")).isFalse();
    }
}
