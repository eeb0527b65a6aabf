package edu.sectioning.console.desk;

import static edu.sectioning.synthetic.Sketch.meeting;
import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.revision.StudentField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StudentFieldsTest {
    private static final StudentEntry ADA = student("ada", "LAB", "SEM")
            .named("Ada\nÄhre", "ada1")
            .email("no address")
            .priority(-2)
            .repeats("LAB", "OLD")
            .waives("SEM")
            .unavailable("MON 8-10 1,3", "MON 8-10 2,4")
            .entry();

    /** The form as a browser sends it, with these fields edited. */
    private static Form sent(Map<String, List<String>> edits) {
        var fields = new HashMap<>(StudentFields.of(ADA).fields());
        fields.put("name", List.of("AdaÄhre"));
        fields.putAll(edits);
        return new Form(fields);
    }

    private static StudentFields read(Map<String, List<String>> edits) {
        var form = sent(edits);
        var input = new FormInput(form, Words.ENGLISH);
        var fields = new StudentFields(form, input, Settings.DEFAULT);
        input.throwIfFaulty();
        return fields;
    }

    @Test
    void anUntouchedFormChangesNothing() {
        assertThat(read(Map.of()).isEmpty()).isTrue();
    }

    @Test
    void onlyTheEditedFieldsAndModulesAreSent() {
        var change = read(Map.of("priority", List.of(""), "takes", List.of("LAB", "NEW")))
                .changeTo(ADA);

        assertThat(change.fields()).containsExactly(StudentField.PRIORITY);
        assertThat(change.values().details().priority()).isZero();
        assertThat(change.wholeList()).isFalse();
        assertThat(change.add()).containsExactly("NEW");
        assertThat(change.drop()).containsExactly("SEM");
    }

    @Test
    void anEditedListKeepsWhatAnEventHasAddedToIt() {
        var meanwhile = student("ada", "LAB", "SEM")
                .waives("SEM", "X")
                .unavailable("FRI", "MON 8-10 1,3", "MON 8-10 2,4")
                .entry();

        var details = read(Map.of(
                        "overlapWaivers", List.of("LAB"),
                        "unavailable", List.of(StudentFields.key(meeting("MON 8-10 2,4"))),
                        "addTimes", List.of("Di 14-16"),
                        "addWeeks", List.of("1-2")))
                .changeTo(meanwhile)
                .values()
                .details();

        assertThat(details.overlapWaivers()).containsExactly("X", "LAB");
        assertThat(details.unavailable())
                .containsExactly(meeting("FRI"), meeting("MON 8-10 2,4"), meeting("TUE 14-16 1,2"));
    }

    @Test
    void whatCannotBeReadIsNamed() {
        Map.of("email", "ada.example.org", "addTimes", "sometimes", "priority", "high")
                .forEach((field, typed) -> assertThatThrownBy(() -> read(Map.of(field, List.of(typed))))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(typed));
    }

    @Test
    void anAddressThatNoMailCouldGoToIsRefused() {
        assertThatThrownBy(() -> read(Map.of("email", List.of("ada,bo@example.org"))))
                .hasMessageContaining("is no email address");
    }

    @Test
    void typedNamesAddTheirModulesAllOrNone() {
        var timetable = Sketch.timetable(
                module("DB-V").course("DB").at("MON 8-10"),
                module("DB-P").course("DB").at("TUE 8-10"),
                module("A, B").at("WED 8-10"),
                module("C").at("THU 8-10"));
        var form = sent(Map.of());

        assertThat(ModuleChoice.adding(form, "DB, C", timetable).all("takes"))
                .containsExactlyInAnyOrder("LAB", "SEM", "DB-V", "DB-P", "C");
        assertThat(ModuleChoice.adding(form, "A, B", timetable).all("takes")).contains("A, B");
        assertThat(ModuleChoice.adding(form, "C, nothing", timetable)).isEqualTo(form);
    }
}
