package edu.sectioning.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.Tables;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.state.Snapshot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class RosterExportsTest {
    private static final Snapshot TERM = Seated.term("""
            {'calendar':{'weeks':8},
             'modules':[{'id':'LAB','course':'C','frequency':4,'capacity':1,'slots':[{'id':'a','subSlots':[2],'room':'@R',
                         'meetings':[{'day':'MON','start':'8:00','end':'10:00'}]}]},
                        {'id':'12','slots':[{'id':'a','meetings':[]}]}],
             'students':[{'id':'007','modules':['LAB','12'],'priority':1,'name':' =1+1, Jr.','username':'bond'},
                         {'id':'-8','modules':['LAB','LAW'],'name':'Föhre;\\nA'}]}""").snapshot();

    private static String text(Download file) {
        return new String(file.content(), StandardCharsets.UTF_8);
    }

    @Test
    void theCsvHasARowForEachEnrolmentAndNoFormula() {
        assertThat(text(Exports.assignmentCsv(TERM, ";", Selection.ALL))).isEqualTo("""
                \uFEFFstudent;name;module;group;status;reason;times;room;teacher\r
                '-8;"Föhre;\nA";LAB;;WAITING;FULL;;;\r
                '-8;"Föhre;\nA";LAW;;WAITING;UNKNOWN_MODULE;;;\r
                007;' =1+1, Jr.;12;1;PLACED;;;;\r
                007;' =1+1, Jr.;LAB;1;PLACED;;MON 08:00-10:00 (weeks 2, 6);'@R;\r
                """);
    }

    @Test
    void theCsvSaysWhichMeetingHasWhichRoom() {
        Snapshot term = Seated.term("""
                {'calendar':{'firstMonday':'2026-10-12','weeks':1},
                 'modules':[{'id':'A','slots':[{'id':'a','room':'Hall','site':'North','meetings':[
                  {'day':'TUE','start':'8:00','end':'10:00'},{'dates':['2027-02-19'],'start':'9:00','end':'16:00','room':'Boat'}]}]}],
                 'students':[{'id':'s','modules':['A']}]}""").snapshot();
        assertThat(text(Exports.assignmentCsv(term, "tab", Selection.ALL)))
                .endsWith("\tteacher\tsite\r\ns\t\tA\t1\tPLACED\t\tTUE 08:00-10:00, FRI 09:00-16:00 (2027-02-19)\t"
                        + "TUE 08:00-10:00: Hall; FRI 09:00-16:00 (2027-02-19): Boat\t\tNorth\r\n");
    }

    @Test
    void theCsvReadsBackAsEnrolments() {
        byte[] file = Exports.assignmentCsv(TERM, null, Selection.ALL).content();
        assertThat(Tables.students(Tables.read(TableKind.ENROLMENTS, file, TERM.timetable(), "")))
                .extracting(student -> student.id() + student.modules())
                .containsExactly("-8[LAB, LAW]", "007[12, LAB]");
    }

    @Test
    void noFormulaRunsWhenASpreadsheetSplitsByAnotherSeparator() {
        Snapshot term = Seated.term("{'modules':[],'students':[{'id':'1','modules':['A'],'name':'x;=1+1,@a\\n -2'}]}")
                .snapshot();
        assertThat(text(Exports.assignmentCsv(term, ",", Selection.ALL))).contains("x;'=1+1,@a\n' -2");
        assertThat(text(Exports.assignmentCsv(term, ";", Selection.ALL))).contains("x;=1+1,'@a\n' -2");
    }

    @Test
    void aRosterIsSortedBySurname() throws IOException {
        Snapshot term = Seated.term("""
                {'modules':[{'id':'A','slots':[{'id':'a','meetings':[]}]}],
                 'students':[{'id':'s1','modules':['A'],'name':'Ada Ulme'},{'id':'s2','modules':['A'],'name':'Föhre, Zoe'},
                             {'id':'s3','modules':['A'],'name':'Bo Erle'}]}""").snapshot();
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(Exports.assignmentWorkbook(term, null).content()))) {
            assertThat(book.findSheet("A").orElseThrow().read())
                    .extracting(row -> row.getCellText(2))
                    .containsSubsequence("s3", "s2", "s1");
        }
    }

    @Test
    void aModuleAndAGroupMakeARoster() {
        assertThat(text(Exports.assignmentCsv(TERM, null, new Selection("LAB", null, null))))
                .contains("FULL")
                .doesNotContain("LAW");
        assertThat(text(Exports.assignmentCsv(TERM, null, new Selection("LAB", 1, null)))
                        .lines())
                .hasSize(2);
        assertThatThrownBy(() -> Exports.assignmentCsv(TERM, null, new Selection("LAB", 2, null)))
                .isInstanceOf(Missing.class);
        assertThatThrownBy(() -> Exports.assignmentCsv(TERM, null, new Selection("NONE", null, null)))
                .isInstanceOf(Missing.class);
        assertThatThrownBy(() -> Exports.assignmentCsv(TERM, null, new Selection(null, 1, null)))
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> Exports.assignmentCsv(TERM, "x", Selection.ALL))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void moodleGetsSeatsUnderNamesThatAreNoNumbers() {
        assertThat(text(Exports.moodleCsv(TERM)).lines())
                .containsExactly("username,course1,group1", "bond,12,12 group 1", "bond,C,LAB group 1");
    }

    @Test
    void theWorkbookHasAnOverviewAndARosterForEachModule() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(Exports.assignmentWorkbook(TERM, null).content()))) {
            assertThat(book.getSheets().map(Sheet::getName)).containsExactly("Overview", "LAB", "12");
            List<Cell> cells = book.findSheet("LAB").orElseThrow().read().stream()
                    .flatMap(row -> row.stream().filter(Objects::nonNull))
                    .toList();
            assertThat(cells)
                    .allMatch(cell -> cell.getFormula() == null)
                    .extracting(Cell::getText)
                    .containsSubsequence(
                            "Group 1 · MON 08:00-10:00 (weeks 2, 6) · @R · Students: 1 of 1",
                            "007",
                            " =1+1, Jr.",
                            "Waiting, by seniority",
                            "-8",
                            "waits: no free seat");
        }
    }

    @Test
    void anyModuleGetsASheetNameThatExcelTakes() throws IOException {
        String modules = Stream.of(
                        "a/b", "A:B", "overview", "History", "x".repeat(40) + 1, "x".repeat(40) + 2, "\\u0027😀&<")
                .map(id -> "{'id':'" + id + "','slots':[]}")
                .collect(Collectors.joining(","));
        byte[] file = Exports.assignmentWorkbook(
                        Seated.term("{'modules':[" + modules + "]}").snapshot(), null)
                .content();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(book.getSheets().map(sheet -> sheet.getName().toLowerCase(Locale.ROOT)))
                    .hasSize(8)
                    .doesNotHaveDuplicates()
                    .doesNotContain("history")
                    .allMatch(name -> name.matches("[\\w ()-]{1,31}"));
        }
    }

    @Test
    void aFileNameCannotBreakItsHeader() {
        assertThat(new Download("Ü\"\r\n;.csv", Download.CSV, new byte[0]).disposition())
                .isEqualTo("attachment; filename=\"_-.csv\"; filename*=UTF-8''%C3%9C-.csv");
    }
}
