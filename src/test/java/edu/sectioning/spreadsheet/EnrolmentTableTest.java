package edu.sectioning.spreadsheet;

import static edu.sectioning.spreadsheet.Tables.example;
import static edu.sectioning.spreadsheet.Tables.places;
import static edu.sectioning.spreadsheet.Tables.read;
import static edu.sectioning.spreadsheet.Tables.refusal;
import static edu.sectioning.spreadsheet.Tables.students;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.spreadsheet.upload.Imported;
import edu.sectioning.spreadsheet.upload.UnknownCourses;
import edu.sectioning.term.result.Missing;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnrolmentTableTest {
    private static final Timetable TIMETABLE = example();

    private static Imported enrolments(String file, String query) {
        return read(TableKind.ENROLMENTS, file.replace('~', '\n'), TIMETABLE, query);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,module~007,MAT-Ü~8.0,ENG~007,eng~007,ENG                  | ''
            Matr.-Nr.;Kurs;Art~007;mat;ü~8;ENG;~007;ENG;                      | ''
            Matr.-Nr.;Veranstaltung;Art~007;MAT;Ü~8;ENG;V~007;ENG;V           | ''
            student number,modules~007,"mat-ü, ENG"~8,ENG                     | ''
            student,module~007,MAT-Ü; ENG~8,ENG                               | ''
            student,courses~007,MAT-Ü ENG~8,ENG                               | ''
            student,numCourses,course1,course2,course3~007,2,MAT-Ü,ENG~8,1,,ENG | ''
            student,module,module~007,MAT-Ü,ENG~8,,ENG                        | ''
            Student ID,course,mat-ü,ENG,PRG~007,BSc,x,1,0~8,BSc,,X,-          | ''
            Nr,Paper 1,Paper 2~007,MAT-Ü,ENG~8,ENG,                           | column.student=Nr&column.module=Paper
            student,module~007,MAT-Ü~,ENG~8,                                  | blanks=above
            """)
    void everyLayoutSaysTheSame(String file, String query) {
        assertThat(students(enrolments(file, query)))
                .containsExactly(StudentEntry.of("007", List.of("MAT-Ü", "ENG")), StudentEntry.of("8", List.of("ENG")));
    }

    @Test
    void aStudentsRowsAddUp() {
        Imported imported = enrolments("""
                Matrikelnummer;Name;Vorname;Modul;Wiederholer;Kohorte;Lerngruppe;Fahrgemeinschaft;unavailable;Priorität;Ort
                1;Eibe;Student;PRG;x;DUAL;3.0;keine;Mon;;K
                1;;;ENG;nein;;;;Tue 8-12;-1;K
                2;;;ENG
                """, "");
        assertThat(TermWriter.student(students(imported).get(0)).toString().replace('"', '\''))
                .isEqualTo(
                        "{'id':'1','modules':['PRG','ENG'],'repeats':['PRG'],'cohort':'dual','unavailable':[{'day':'MON','start':'00:00','end':'24:00'},{'day':'TUE','start':'08:00','end':'12:00'}],'learningGroup':'3','priority':-1,'name':'Student Eibe'}");
        assertThat(imported.upload().students().get(1).fields())
                .as("an empty cell clears nothing in a merge")
                .isEmpty();
        assertThat(imported.layout().ignoredColumns()).containsExactly("Ort");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,module~,ENG                        | 2 student  | is empty
            student,module~1,                          | 2 module   | is empty
            student;module~1,04322E+06;ENG             | 2 student  | lost its last digits
            student,module,cohort~1,ENG,duel           | 2 cohort   | Did you mean "dual"?
            student,module,name~1,ENG,Ulme~1,PRG,Erle  | 3 name     | "Ulme" in row 2
            student,module,repeat~1,ENG,PRG            | 2 repeat   | neither a mark nor a module
            student,module,car pool~1,ENG,yes          | 2 car pool | one team
            student,ENG~1,maybe                        | 2 ENG      | no mark
            student,module,unavailable~1,ENG,Mon 12    | 2 unavailable | "mon 12"
            Nr,module~1,ENG                            | 1 student  | ?column.student=
            """)
    void aFaultNamesItsCell(String file, String place, String cause) {
        assertThat(places(() -> enrolments(file, ""))).containsExactly(place);
        assertThat(refusal(() -> enrolments(file, ""))).hasMessageContaining(cause);
    }

    @Test
    void unknownCoursesAreSummedUpWithTheWayOut() {
        UnknownCourses unknown = enrolments("student,module~1,LAW~2,law~2,\"Art, modern\"~3,PRG", "")
                .unknownCourses();
        assertThat(unknown.courses())
                .containsExactly(
                        new UnknownCourses.Course("LAW", 2, null), new UnknownCourses.Course("Art, modern", 1, null));
        assertThat(unknown.message()).startsWith("3 of 4 enrolments").contains("ignoreUnknown");
        assertThat(enrolments("student,module~3,PRG", "").unknownCourses()).isNull();
    }

    @Test
    void aMarkedColumnOfNoModuleIsPointedOut() {
        Imported imported = enrolments("student,ENG,LAW,town~1,x,x,K", "");
        assertThat(imported.layout().ignoredColumns()).containsExactly("LAW", "town");
        assertThat(imported.notes().stream().map(Message::text))
                .singleElement()
                .asString()
                .contains("\"LAW\"")
                .doesNotContain("town");
    }

    @Test
    void limitsAreRefusedWithTheirNumbers() {
        assertThat(refusal(() -> enrolments("student,module~" + rows(201, "1,M%d"), "")))
                .hasMessageContaining("200 modules");
        assertThat(refusal(() -> enrolments("student,module~" + rows(100_001, "%d,ENG"), "")))
                .hasMessageContaining("100,000");
    }

    @Test
    void enrolmentsNeedATerm() {
        assertThatThrownBy(() -> read(TableKind.ENROLMENTS, "student,module\n1,A", null, ""))
                .isInstanceOf(Missing.class);
    }

    private static String rows(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(number -> format.replace("%d", Integer.toString(number)))
                .collect(Collectors.joining("~"));
    }
}
