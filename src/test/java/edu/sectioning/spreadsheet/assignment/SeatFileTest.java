package edu.sectioning.spreadsheet.assignment;

import static edu.sectioning.spreadsheet.assignment.SeatFiles.faults;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.groups;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.seats;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.slots;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.takeOver;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.term;
import static edu.sectioning.spreadsheet.assignment.SeatFiles.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.Message;
import edu.sectioning.export.Exports;
import edu.sectioning.export.Selection;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.Tables;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SeatFileTest {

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
                        fault -> assertThat(fault).startsWith("8 student: The term has no student \"s9\""),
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
    void aRowThatCannotBeReadHidesNoBrokenRule() {
        var term = term(LAB, "LAB", "LAB", "LAB", "LAB");

        assertThat(faults(term, "student,module,slot~s1,LAB,TUE~s2,LAB,TUE~s3,LAB,TUE~s4,LAB,SUN~s9,LAB,MON"))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("4 slot:").contains("No seat is left for s3."),
                        fault -> assertThat(fault).startsWith("5 slot: LAB has no slot"),
                        fault -> assertThat(fault).startsWith("6 student: The term has no student"));
        assertThat(faults(term, """
                {"students": [{"id": "s1", "groups": {"LAB": "one"}}, {"id": "s9", "groups": {"LAB": 1}}]}"""))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("/students/0/groups/LAB:"),
                        fault -> assertThat(fault).startsWith("/students/1/id: The term has no student"));
    }

    @Test
    void aLinkIsNotCalledBrokenBecauseItsLectureCouldNotBeRead() {
        var linked = """
                {"id": "LAB", "slots": [{"id": "a", "requires": {"module": "LEC", "slot": "TUE"}, "meetings": []}]}""";
        var term = term(linked + "," + slots("LEC", "\"capacity\": 9", "TUE", "WED"), "LAB LEC", "LAB LEC");

        assertThat(faults(term, "student,module,slot~s1,LAB,a~s1,LEC,SUN~s2,LAB,a~s2,LEC,WED"))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("3 slot: LEC has no slot"),
                        fault -> assertThat(fault).startsWith("4 slot:").contains("s2", "LEC"));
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
                .startsWith("/students/0/id");
        assertThat(faults(term, "{}")).singleElement().asString().contains("names no group");
    }

    @Test
    void theFileOfAnUnpublishedTermCanBeFilledIn() {
        var term = term(LAB.replace("]}]}", "]}, {\"id\": \"online\", \"meetings\": []}]}"), "LAB", "LAB");
        var blank = new String(
                Exports.assignmentCsv(term.snapshot(), null, Selection.ALL).content(), StandardCharsets.UTF_8);

        assertThat(seats(
                        takeOver(term, blank.replace("s1,,LAB,,", "s1,,LAB,2,")).term()))
                .contains("s1 LAB/TUE/1 2");
    }

    @Test
    void theRowsOfStudentsWhoWaitGetOneNote() {
        var file = new SeatFile(
                utf8("student,module,group,status,reason\ns1,LAB,1,PLACED,\ns2,LAB,,WAITING,CLASH\n"),
                ImportOptions.of(Map.of()));

        assertThat(file.read(term(LAB, "LAB", "LAB").timetable()).seats()).hasSize(1);
        assertThat(file.notes())
                .extracting(Message::text)
                .containsExactly("1 row names no group, and so gives no seat.");
    }

    @Test
    void aPublishedTermTakesNothingOver() {
        var term = term(LAB, "LAB");
        takeOver(term, "student,module,group~s1,LAB,1");

        assertThatThrownBy(() -> takeOver(term, "student,module,group~s1,LAB,2"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("published");
    }

    @Test
    void bothExampleFilesGiveTheSameSeatsInTheExampleTerm() {
        var enrolments = Tables.read(
                        TableKind.ENROLMENTS, TableKind.ENROLMENTS.example().content(), Tables.example(), "")
                .upload();

        var fromCsv = takeOver(
                SeatFiles.uploaded(enrolments), TableKind.ASSIGNMENT.example().content());
        var fromWorkbook = takeOver(
                SeatFiles.uploaded(enrolments),
                TableKind.ASSIGNMENT.exampleWorkbook().content());

        assertThat(fromCsv.taken()).isEqualTo(8);
        assertThat(seats(fromCsv.term())).contains("0104301 PRG-P/a/1 1 pinned").isEqualTo(seats(fromWorkbook.term()));
    }
}
