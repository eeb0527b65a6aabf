package edu.sectioning.spreadsheet.assignment;

import static edu.sectioning.spreadsheet.assignment.SeatFiles.groups;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.seats;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.slots;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.takeOver;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.term;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.uploaded;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.rules.Audit;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.export.Exports;
import edu.sectioning.export.GroupText;
import edu.sectioning.export.Selection;
import edu.sectioning.json.Json;
import edu.sectioning.json.view.AssignmentView;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.solver.Solver;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.upload.Upload;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The service takes over what it gives out itself. */
class OwnFilesTest {

    @Property(tries = 30, seed = "16", shrinking = ShrinkingMode.OFF)
    void whatATermGivesOutComesBackAsItWas(@ForAll long seed) {
        var random = RandomTerms.mixed(seed);
        var drawn = random.term(4, 8);
        var timetable = drawn.timetable()
                .with(drawn.timetable().settings().withLanguage(random.pick(List.of(Settings.Language.values()))));
        var upload = new Upload(
                timetable,
                drawn.students().stream()
                        .map(student -> StudentChange.of(student.entry()))
                        .toList());
        var source = uploaded(upload);
        var base = source.snapshot();
        source.publish(Draft.of(base, new Solver(base.asProblem(), SolveOptions.DEFAULT).solve()));
        var solved = source.snapshot();
        Assume.that(
                solved.students().stream().anyMatch(record -> !record.seats().isEmpty()));

        var fromJson = takeOver(uploaded(upload), utf8(Json.text(AssignmentView.of(solved))))
                .term();
        assertThat(seats(fromJson)).isEqualTo(seats(solved));
        assertThat(groups(fromJson)).isEqualTo(groups(solved));
        for (var file :
                List.of(Exports.assignmentCsv(solved, null, Selection.ALL), Exports.assignmentWorkbook(solved, null))) {
            var fromFile = takeOver(uploaded(upload), file.content()).term();
            assertThat(Audit.of(RuleBook.STANDARD, fromFile.assignment())).isEmpty();
            assertThat(asStudentsSeeIt(fromFile)).containsAll(asStudentsSeeIt(solved));
        }
    }

    @Test
    void pinsAndExtraChairsComeWithJsonAndExtraChairsWithTheWorkbook() {
        var one = slots("LAB", "\"capacity\": 1", "MON");
        var solved = takeOver(
                        term(one, "LAB", "LAB"), "student,module,group,pinned,extra chair~s1,LAB,1,x,~s2,LAB,1,,x")
                .term();

        assertThat(seats(takeOver(term(one, "LAB", "LAB"), utf8(Json.text(AssignmentView.of(solved))))
                        .term()))
                .containsExactly("s1 LAB/MON/1 1 pinned", "s2 LAB/MON/1 1 extra chair");
        assertThat(seats(takeOver(
                                term(one, "LAB", "LAB"),
                                Exports.assignmentWorkbook(solved, null).content())
                        .term()))
                .containsExactly("s1 LAB/MON/1 1", "s2 LAB/MON/1 1 extra chair");
    }

    /** A roster does not name slots, so two that look alike may come back exchanged. */
    private static List<String> asStudentsSeeIt(Snapshot term) {
        return term.students().stream()
                .flatMap(record -> record.student().groups(term.groups()).stream()
                        .map(group -> record.id() + " " + group + " " + GroupText.of(group, Locale.ENGLISH)))
                .toList();
    }
}
