package edu.sectioning.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.rules.Audit;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.export.Exports;
import edu.sectioning.export.GroupText;
import edu.sectioning.export.Selection;
import edu.sectioning.json.Json;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.json.view.AssignmentView;
import edu.sectioning.json.view.FaultView;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.solver.Solver;
import edu.sectioning.spreadsheet.assignment.SeatFile;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.takeover.TakenOver;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class TakeoverTest {

    private static final String LAB = slots("LAB", "\"capacity\": 2", "MON", "TUE", "WED");

    @Test
    void theOthersArePlacedAroundTheGivenSeats() {
        var term = term(LAB + "," + slots("LEC", "\"frozen\": true", "TUE"), "LAB", "LAB", "LAB", "LEC");

        var done = takeOver(term, "Matrikelnummer;Modul;Termin;fixiert~s1;lab;TUE;x~s2;LAB;tue;~s4;LEC;TUE;~s3;LAB;;");

        assertThat(seats(done.term()))
                .containsExactly("s1 LAB/TUE/1 2 pinned", "s2 LAB/TUE/1 2", "s3 LAB/MON/1 1", "s4 LEC/TUE/1 1");
        assertThat(done.taken()).isEqualTo(3);
        assertThat(done.placed()).extracting(Change::student).containsExactly("s3");
        assertThat(term.schedule().groups().of("LAB")).hasSize(3);
    }

    @Test
    void everySeatThatBreaksARuleIsNamedAndNothingIsStored() {
        var term = term(LAB + "," + slots("LEC", "\"capacity\": 9", "TUE"), "LAB", "LAB", "LAB", "LAB LEC");
        var before = term.snapshot();

        assertThat(
                        faults(
                                term,
                                "student,module,slot~s1,LAB,TUE~s2,LAB,TUE~s3,LAB,TUE~s4,LAB,TUE~s4,LEC,TUE~s1,LEC,TUE~s9,LAB,MON~s2,LAB,MON"))
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .startsWith(
                                        "4 slot: LAB group 2 has a capacity of 2 and would hold 4. No seat is left for s3."),
                        fault -> assertThat(fault).startsWith("5 slot:").contains("No seat is left for s4."),
                        fault -> assertThat(fault).startsWith("6 slot: s4 cannot be in both LAB"),
                        fault -> assertThat(fault).startsWith("7 slot: s1 is not enrolled in LEC"),
                        fault -> assertThat(fault).startsWith("8 slot: The term has no student \"s9\""),
                        fault -> assertThat(fault).startsWith("9 slot: s2 is in another group of LAB"));
        assertThat(term.snapshot()).isEqualTo(before);
    }

    @Test
    void namesThatTheTimetableLacksAreNamedAtTheirCells() {
        assertThat(faults(term(LAB, "LAB"), "student,module,slot,group~s1,LAP,MON,~s1,LAB,SUN,~s1,LAB,,blue~,LAB,MON,"))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("2 module:").contains("Did you mean \"LAB\"?"),
                        fault -> assertThat(fault).startsWith("3 slot:").contains("\"SUN\"", "\"WED\""),
                        fault -> assertThat(fault).startsWith("4 group: \"blue\" is neither"),
                        fault -> assertThat(fault).startsWith("5 student:"));
    }

    @Test
    void aNumberTellsTheSlotOnlyIfEverySlotHoldsAGroup() {
        assertThat(seats(takeOver(term(LAB, "LAB", "LAB"), "student,module,group~s1,LAB,3~s2,LAB,Group 2")
                        .term()))
                .containsExactly("s1 LAB/WED/1 3", "s2 LAB/TUE/1 2");
        assertThat(faults(term(LAB, "LAB"), "student,module,group~s1,LAB,4"))
                .singleElement()
                .asString()
                .contains("opens 3 groups");
        assertThat(faults(
                        term(slots("LAB", "\"groups\": 2", "MON", "TUE", "WED"), "LAB"),
                        "student,module,group~s1,LAB,2"))
                .singleElement()
                .asString()
                .contains("does not say when LAB group 2 meets");
    }

    @Test
    void groupsThatTakeTurnsNeedTheirSubSlotOrNumber() {
        var turns = slots("LAB", "\"frequency\": 2", "MON", "TUE");

        assertThat(faults(term(turns, "LAB"), "student,module,slot~s1,LAB,TUE"))
                .singleElement()
                .asString()
                .contains("take turns");
        assertThat(seats(takeOver(
                                term(turns, "LAB", "LAB"),
                                "student,module,slot,sub-slot,group~s1,LAB,TUE,1,~s2,LAB,TUE,,4")
                        .term()))
                .containsExactly("s1 LAB/TUE/1 3", "s2 LAB/TUE/2 4");
    }

    @Test
    void groupsKeepTheirNumbersAndNewOnesFollowTheHighest() {
        var term = term(LAB, "LAB");

        takeOver(term, "student,module,slot,group~s1,LAB,TUE,7");

        assertThat(groups(term.snapshot())).containsExactly("LAB/TUE/1 7", "LAB/MON/1 8", "LAB/WED/1 9");
    }

    @Test
    void groupsThatContradictEachOtherOrAreTooManyAreRefused() {
        var term = term(slots("LAB", "\"groups\": 1", "MON", "TUE"), "LAB", "LAB", "LAB", "LAB");

        assertThat(faults(term, "student,module,slot,group~s1,LAB,MON,1~s2,LAB,TUE,1~s3,LAB,MON,2~s4,LAB,TUE,3"))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("3 group: LAB group 1 is in slot \"TUE\" here"),
                        fault -> assertThat(fault).startsWith("4 group: Groups 2 and 1 of LAB"),
                        fault -> assertThat(fault).startsWith("5 group: LAB opens 1 group"));
    }

    @Test
    void faultsInJsonHavePointers() {
        var term = term(LAB, "LAB", "LAB");

        assertThat(faults(term, """
                {"groups": [{"module": "LAB", "group": 1, "slot": "SUN"}],
                 "students": [{"id": "s1", "groups": {"LAB": 2}}, {"id": "s2", "pinned": ["LAB"]}]}"""))
                .extracting(fault -> fault.split(":", 2)[0])
                .containsExactly("/groups/0/slot", "/students/0/groups/LAB", "/students/1/pinned/0");
        assertThat(faults(term, "{\"students\": [{\"id\": \"s3\", \"groups\": {\"LAB\": 2}}]}"))
                .singleElement()
                .asString()
                .startsWith("/students/0/groups/LAB");
        assertThat(faults(term, "{}")).singleElement().asString().contains("names no group");
    }

    @Test
    void aPublishedTermTakesNothingOver() {
        var term = term(LAB, "LAB");
        takeOver(term, "student,module,group~s1,LAB,1");

        assertThatThrownBy(() -> takeOver(term, "student,module,group~s1,LAB,2"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("published");
    }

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

    /** Each slot is named after its day. */
    private static String slots(String module, String fields, String... days) {
        return Stream.of(days)
                .map(day ->
                        "{\"id\": \"%1$s\", \"meetings\": [{\"day\": \"%1$s\", \"start\": \"08:00\", \"end\": \"10:00\"}]}"
                                .formatted(day))
                .collect(Collectors.joining(",", "{\"id\": \"" + module + "\", " + fields + ", \"slots\": [", "]}"));
    }

    /** The students are s1, s2 and so on, each with these modules. */
    private static Sectioning term(String modules, String... students) {
        var timetable = TermReader.term(Json.parse(utf8("{\"modules\": [" + modules + "]}")), null, false)
                .timetable();
        return uploaded(new Upload(
                timetable,
                IntStream.range(0, students.length)
                        .mapToObj(
                                n -> StudentChange.of(StudentEntry.of("s" + (n + 1), List.of(students[n].split(" ")))))
                        .toList()));
    }

    private static Sectioning uploaded(Upload upload) {
        var term = new Sectioning("t", 0, Schedule.EMPTY);
        term.upload(upload, UploadMode.REPLACE, Consent.NONE);
        return term;
    }

    private static TakenOver takeOver(Sectioning term, String file) {
        return takeOver(term, utf8(file.replace('~', '\n')));
    }

    private static TakenOver takeOver(Sectioning term, byte[] file) {
        return term.takeOver(new SeatFile(file, ImportOptions.of(Map.of())).read(term.timetable()), Consent.NONE)
                .value();
    }

    private static List<String> faults(Sectioning term, String file) {
        var faults = Tables.refusal(() -> takeOver(term, file)).faults();
        assertThat(faults)
                .allSatisfy(fault -> assertThat(fault.message().in(Locale.GERMAN))
                        .isNotEqualTo(fault.message().text()));
        return faults.stream()
                .map(FaultView::of)
                .map(fault -> (fault.row() == null ? fault.pointer() : fault.row() + " " + fault.column()) + ": "
                        + fault.detail())
                .toList();
    }

    private static List<String> groups(Snapshot term) {
        return term.groups().all().stream()
                .map(group -> group.subSlot() + " " + group.number())
                .toList();
    }

    private static List<String> seats(Snapshot term) {
        return term.students().stream()
                .flatMap(record -> record.student().groups(term.groups()).stream()
                        .map(group -> {
                            var seat = record.seats().get(group.module());
                            var pin = seat.pinned() ? " pinned" : "";
                            return record.id() + " " + group.subSlot() + " " + group.number()
                                    + (seat.overbooked() ? " extra chair" : pin);
                        }))
                .toList();
    }

    /** A roster does not name slots, so two that look alike may come back exchanged. */
    private static List<String> asStudentsSeeIt(Snapshot term) {
        return term.students().stream()
                .flatMap(record -> record.student().groups(term.groups()).stream()
                        .map(group -> record.id() + " " + group + " " + GroupText.of(group, Locale.ENGLISH)))
                .toList();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
