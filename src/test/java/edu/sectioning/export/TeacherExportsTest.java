package edu.sectioning.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.term.result.Missing;
import edu.sectioning.term.state.Snapshot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.component.VEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

/** The summaries, the term's language, and the files that hold one teacher's groups. */
class TeacherExportsTest {
    /** Ørsted has group 1 of LAB and shares SEM, whose second meeting a guest takes. Dee waits for LAB. */
    private static final String TERM = """
            {'language':'en','calendar':{'firstMonday':'2026-10-12','weeks':2},
             'cohorts':[{'id':'dual','unavailable':[{'day':'TUE'}]},{'id':'evening','unavailable':[{'day':'MON'}]}],
             'modules':[
              {'id':'LAB','capacity':2,'slots':[
                {'id':'a','teacher':'Ørsted','meetings':[{'day':'MON','start':'8:00','end':'10:00','weeks':[2]}]},
                {'id':'b','teacher':'Zuse','room':'Annex','meetings':[{'day':'TUE','start':'8:00','end':'10:00'}]}]},
              {'id':'SEM','slots':[{'id':'a','teacher':'Ørsted; Pauli','meetings':[{'day':'WED','start':'8:00','end':'10:00'},
                {'dates':['2026-10-30'],'start':'8:00','end':'10:00','teacher':'Guest'}]}]},
              {'id':'MATH','slots':[{'id':'a','meetings':[]}]}],
             'students':[{'id':'ada','name':'Ada Zeder','cohort':'dual','modules':['LAB','SEM'],'priority':2},
                         {'id':'bo','name':'Bo Łoś','cohort':'dual','modules':['LAB'],'priority':1},
                         {'id':'cyril','name':'Cyril Other','cohort':'evening','modules':['LAB','MATH']},
                         {'id':'deedee','name':'Dee Waits','cohort':'dual','modules':['LAB']},
                         {'id':'emil','modules':['MATH']}]}""";

    private static final Snapshot ENGLISH = Seated.term(TERM).snapshot();
    private static final Snapshot GERMAN =
            Seated.term(TERM.replace("'en'", "'de'")).snapshot();

    @Test
    void theSummaryByCohortCountsStudents() throws IOException {
        assertThat(sheets(ENGLISH, null).get("Cohorts"))
                .endsWith(
                        "Cohort|Module|Groups (students)|Students|Placed|Waiting",
                        "dual|All modules|3|2|1",
                        "dual|LAB|1 (2)|3|2|1",
                        "dual|SEM|1 (1)|1|1|0",
                        "evening|All modules|1|1|0",
                        "evening|LAB|2 (1)|1|1|0",
                        "evening|MATH|1 (1)|1|1|0",
                        "No cohort|All modules|1|1|0",
                        "No cohort|MATH|1 (1)|1|1|0");
    }

    @Test
    void theSummaryByTeacherHasASharedGroupUnderEachOfThem() throws IOException {
        assertThat(sheets(ENGLISH, null).get("Teachers"))
                .filteredOn(row -> row.contains("Groups: "))
                .containsExactly(
                        "Guest|Groups: 1|1",
                        "Ørsted|Groups: 2|3",
                        "Pauli|Groups: 1|1",
                        "Zuse|Groups: 1|1",
                        "No teacher named|Groups: 1|2");
    }

    @Test
    void aTeachersWorkbookHoldsNothingOfOtherGroupsInAnyPart() throws IOException {
        Map<String, List<String>> sheets = sheets(ENGLISH, "Ørsted");
        assertThat(sheets.keySet()).containsExactly("Overview", "LAB", "SEM", "Cohorts", "Teachers");
        assertThat(sheets.get("Overview").get(1)).startsWith("Students: 2 · Groups: 2 · Version");
        assertThat(sheets.get("LAB")).endsWith("1|1|bo|Bo Łoś", "1|2|ada|Ada Zeder");
        assertThat(sheets.get("Cohorts")).endsWith("dual|All modules|2", "dual|LAB|1 (2)|2", "dual|SEM|1 (1)|1");
        assertThat(sheets.get("Teachers"))
                .filteredOn(row -> row.contains("Groups: "))
                .containsExactly("Ørsted|Groups: 2|3");
        assertThat(parts(Exports.assignmentWorkbook(ENGLISH, "Ørsted")).values())
                .allSatisfy(part -> assertThat(part)
                        .doesNotContain("Zuse", "Annex", "cyril", "deedee", "emil", "MATH", "evening", "Waiting"));
    }

    @Test
    void aTeachersCsvHasOnlyTheirSeats() {
        assertThat(text(Exports.assignmentCsv(ENGLISH, null, new Selection(null, null, "Ørsted")))
                        .lines()
                        .skip(1))
                .extracting(line -> line.substring(0, line.indexOf(",PLACED")))
                .containsExactly("ada,Ada Zeder,LAB,1", "ada,Ada Zeder,SEM,1", "bo,Bo Łoś,LAB,1");
        assertThat(text(Exports.assignmentCsv(ENGLISH, null, new Selection("LAB", 2, "Ørsted")))
                        .lines())
                .hasSize(1);
    }

    @Test
    void anUnknownTeacherIsNamed() {
        assertThatThrownBy(() -> Exports.assignmentWorkbook(ENGLISH, "Orsted"))
                .isInstanceOf(Missing.class)
                .hasMessageContaining("\"Orsted\"");
    }

    @Test
    void aTeachersCalendarHasTheMeetingsThatTheyTake() throws IOException, ParserException {
        assertThat(events(ENGLISH, "Ørsted"))
                .containsExactly(
                        "20261019T080000 LAB group 1", "20261014T080000 SEM group 1", "20261021T080000 SEM group 1");
        assertThat(events(GERMAN, "Guest")).containsExactly("20261030T080000 SEM Gruppe 1");
    }

    @Test
    void aGermanTermHasAGermanWorkbookAndTheSameCsv() throws IOException {
        Map<String, List<String>> sheets = sheets(GERMAN, null);
        assertThat(sheets.keySet()).containsExactly("Übersicht", "LAB", "SEM", "MATH", "Kohorten", "Lehrende");
        assertThat(sheets.get("LAB"))
                .containsSubsequence(
                        "Gruppe|Nr.|Matrikelnummer|Name|Hinweis",
                        "Gruppe 1 · Mo 08:00-10:00 (Woche 2) · Ørsted · Studierende: 2 von 2",
                        "1|deedee|Dee Waits|wartet: kein freier Platz");
        assertThat(sheets.get("SEM").get(3)).contains("Fr 08:00-10:00 (30.10.2026)");
        assertThat(Exports.assignmentCsv(GERMAN, null, Selection.ALL).content())
                .isEqualTo(Exports.assignmentCsv(ENGLISH, null, Selection.ALL).content());
    }

    @Test
    void whoeverWaitsForAModuleWithoutGroupsIsListedWithThatReason() throws IOException {
        String closed = TERM.replace("{'id':'MATH',", "{'id':'MATH','groups':0,");

        assertThat(sheets(Seated.term(closed).snapshot(), null).get("MATH"))
                .anyMatch(row -> row.endsWith("emil|waits: the module has no groups"));
        assertThat(sheets(Seated.term(closed.replace("'en'", "'de'")).snapshot(), null)
                        .get("MATH"))
                .anyMatch(row -> row.endsWith("emil|wartet: das Modul hat keine Gruppen"));
    }

    @Test
    void everyPrintedPageNamesItsGroupAndItsNumber() throws IOException {
        Map<String, String> parts = parts(Exports.assignmentWorkbook(GERMAN, null));
        assertThat(parts.get("xl/worksheets/sheet2.xml")).contains("Seite &amp;P von &amp;N</oddFooter>");
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(
                        Exports.assignmentWorkbook(GERMAN, null).content()),
                new ReadingOptions(true, false))) {
            assertThat(book.findSheet("LAB")
                            .orElseThrow()
                            .read()
                            .get(4)
                            .getCell(0)
                            .getDataFormatString())
                    .isEqualTo("\"Gruppe \"0");
        }
    }

    @Test
    void aRowWhoseTextWrapsIsTallEnoughForIt() throws IOException {
        Snapshot term = Seated.term(TERM.replace("Bo Łoś", "Bartholomew ".repeat(5) + "Łoś"))
                .snapshot();
        assertThat(parts(Exports.assignmentWorkbook(term, null)).get("xl/worksheets/sheet2.xml"))
                .containsPattern("<row r=\"5\"[^>]* ht=\"45")
                .doesNotContainPattern("<row r=\"6\"[^>]* ht=");
    }

    private static List<String> events(Snapshot term, String teacher) throws IOException, ParserException {
        Download file = Exports.teacherCalendar("t", term.schedule(), teacher);
        List<VEvent> events = new CalendarBuilder()
                .build(new ByteArrayInputStream(file.content()))
                .getComponents(Component.VEVENT);
        assertThat(events)
                .extracting(event -> event.getUid().orElseThrow().getValue())
                .doesNotHaveDuplicates();
        return events.stream()
                .map(event -> event.getDateTimeStart().getValue() + " "
                        + event.getSummary().getValue())
                .toList();
    }

    /** Each sheet's rows, with a bar between the cells that are not empty. */
    private static Map<String, List<String>> sheets(Snapshot term, String teacher) throws IOException {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(
                Exports.assignmentWorkbook(term, teacher).content()))) {
            for (Sheet sheet : book.getSheets().toList()) {
                List<String> rows = new ArrayList<>();
                for (Row row : sheet.read()) {
                    rows.add(row.stream()
                            .filter(Objects::nonNull)
                            .map(Cell::getText)
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining("|")));
                }
                sheets.put(sheet.getName(), rows);
            }
        }
        return sheets;
    }

    private static Map<String, String> parts(Download book) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(book.content()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    private static String text(Download file) {
        return new String(file.content(), StandardCharsets.UTF_8);
    }
}
