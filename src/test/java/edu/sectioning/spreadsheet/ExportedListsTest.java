package edu.sectioning.spreadsheet;

import static edu.sectioning.spreadsheet.Tables.example;
import static edu.sectioning.spreadsheet.Tables.rows;
import static edu.sectioning.spreadsheet.Tables.said;
import static edu.sectioning.spreadsheet.Tables.students;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.upload.Imported;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.upload.Upload;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic lists of participants and of wishes, as campus systems and surveys export them. */
class ExportedListsTest {
    private static final Timetable TIMETABLE = example();

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            student,course,state~1,ENG,active~2,ENG,Inactive               ! ''                     ! "Inactive" in row 3
            student;Kurs;Belegung~1;ENG;zugelassen~2;ENG;storniert         ! ''                     ! "storniert" in row 3
            student,course,type~1,ENG,StudentEnrollment~2,ENG,TaEnrollment ! ''                     ! "TaEnrollment" in row 3
            student;Kurs;Rolle~1;ENG;Teilnehmer/in~2;ENG;Trainer/in        ! ''                     ! "Trainer/in" in row 3
            student,course,career goal~1,ENG,teacher                       ! ''                     ! ''
            student,course,RSTS~1,ENG,RE~2,ENG,DD                          ! skip.RSTS=DD           ! ?skip.RSTS=DD
            student,course,term~1,ENG,Fall 2027~2,ENG,Spring 2028          ! only.term=Fall 2027    ! ?only.term=Fall 2027
            Student;EMPLID;Kurs~Robin Erle;1;ENG                           ! column.student=EMPLID  ! ?column.student=EMPLID
            course,section_id,person,role~ENG,X1,1,student                 ! column.student=person  ! ?column.student=person
            """)
    void onlyTheStudentIsEnrolled(String file, String answer, String firstSaid) {
        assertThat(said(() -> rows(TableKind.ENROLMENTS, file, TIMETABLE, ""))).contains(firstSaid);
        assertThat(students(rows(TableKind.ENROLMENTS, file, TIMETABLE, answer)))
                .containsExactly(StudentEntry.of("1", List.of("ENG")));
    }

    @Test
    void theAdviceForALongStatusNamesItWholeAndCanBeFollowed() {
        var status = "On hold until the fees are paid. ".repeat(6).strip();
        var file = "student,course,status~1,ENG,active~2,ENG," + status;
        assertThat(said(() -> rows(TableKind.ENROLMENTS, file, TIMETABLE, ""))).contains("?skip.status=" + status);
        assertThat(students(rows(TableKind.ENROLMENTS, file, TIMETABLE, "skip.status=" + status)))
                .containsExactly(StudentEntry.of("1", List.of("ENG")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Matrikelnummer;Modul;1. Wunsch;2. Wunsch~1;mat-ü;C;b",
                "student,course,Choice 2,Choice 1~1,MAT,Wed,Fri 10:15",
                "student;MAT-Ü Erstwunsch;MAT-Ü Zweitwunsch~1;c;Mi 8:15-9:45",
                "student,1st choice,2nd choice~1,MAT-Ü:c,MAT-Ü b",
                "student;Modul;Gruppe;Priorität~1;MAT-Ü;b;2~1;MAT-Ü;c;1.~1;MAT-Ü;c;3~1;MAT-Ü;a;5",
                "student,module,slot,rank~1,MAT-Ü,c,1~1,MAT-Ü,b,2nd"
            })
    void wishesComeInRowsOrInColumns(String file) {
        Upload upload = rows(TableKind.WISHES, file, TIMETABLE, "").upload();

        assertThat(upload.students()).isNull();
        assertThat(upload.wishes().get(0).values().details().wishes())
                .containsExactlyInAnyOrder(new Wish("MAT-Ü", "c", 1), new Wish("MAT-Ü", "b", 2));
    }

    @Test
    void enrolmentsMayCarryWishesButASectionAloneIsNone() {
        Imported wished = rows(TableKind.ENROLMENTS, "student,module,wish 1~1,ENG,\"a, b\"", TIMETABLE, "");
        Imported plain = rows(TableKind.ENROLMENTS, "student,module,section~1,ENG,a", TIMETABLE, "");

        assertThat(students(wished).get(0).details().wishes())
                .containsExactly(new Wish("ENG", "a", 1), new Wish("ENG", "b", 1));
        assertThat(wished.upload().untouched()).doesNotContain(StudentField.WISHES);
        assertThat(plain.upload().untouched()).contains(StudentField.WISHES, StudentField.NAME, StudentField.EXEMPT);
        assertThat(plain.layout().ignoredColumns()).containsExactly("section");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            student,module,wish 1~1,ENG,z       ! no slot "z" of "ENG"
            student,wish 1~1,a                  ! Write it as module:slot
            student,module,slot,rank~1,ENG,a,0  ! is no rank
            student,module,slot~1,ENG,a         ! The column rank is missing
            student,module,wish 5~1,ENG,a       ! Only the ranks up to 4
            student,module~1,ENG                ! "Wish 1", "Wish 2"
            """)
    void aDoubtfulWishIsNamed(String file, String cause) {
        assertThat(said(() -> rows(TableKind.WISHES, file, TIMETABLE, ""))).contains(cause);
    }
}
