package edu.sectioning.spreadsheet;

import static edu.sectioning.spreadsheet.Tables.example;
import static edu.sectioning.spreadsheet.Tables.read;
import static edu.sectioning.spreadsheet.Tables.refusal;
import static edu.sectioning.spreadsheet.Tables.slots;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.upload.Imported;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Timetables as campus systems and hand-kept lists have them. */
class CampusTimetablesTest {
    private static Imported timetable(String file, String query) {
        return read(TableKind.TIMETABLE, file.replace('~', '\n'), null, query);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Subject,Course Number,Section,Days,Time~CS,101,1,M,8-9~MA,101,1,T,8-9 | '' | CS 101/1 [MON 08:00-09:00], MA 101/1 [TUE 08:00-09:00]
            Subject,Course,Section,Days,Time~CS,101,1,M,8-9~,102L,1,T,8-9 | blanks=above | CS 101/1 [MON 08:00-09:00], CS 102L/1 [TUE 08:00-09:00]
            Subject,Course,Section,Days,Time~CS,101,1,M,8-9    | column.subject=- | 101/1 [MON 08:00-09:00]
            Subject,Section,Days,Time~CS,1,M,8-9               | ''               | CS/1 [MON 08:00-09:00]
            Modul;Modulnummer;Tag;Zeit~Analysis;A1;Mo;8-9      | ''               | A1/MON-0800 [MON 08:00-09:00]
            module,day,start,end~A,TBA,TBA,TBA~B,,n.V.,        | ''               | A/untimed [], B/untimed []
            module,day,start,duration~A,Mon,0.375,0.3333333333 | ''               | A/MON-0900 [MON 09:00-17:00]
            module,day,start,duration~A,Mon,9:00,0.25          | durations=days   | A/MON-0900 [MON 09:00-15:00]
            course,session,day,start time,duration,capacity~A,1,Mon,0.375,0.125,20~A,2,Tue,0.5833333333,0.0833333333,20 | column.slot=session | A/1 [MON 09:00-12:00], A/2 [TUE 14:00-16:00]
            """)
    void itSaysWhatItShows(String file, String query, String expected) {
        assertThat(String.join(", ", slots(timetable(file, query).upload().timetable())))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Modul;Tag;Beginn;Dauer (h)~A;Mo;8;1,30                 | ''              | 1:30
            Modul;Tag;Beginn;Dauer~A;Mo;8;1.45                     | durations=hours | 1:30
            Modul;Tag;Beginn;Dauer (h)~A;Mo;8;0,0833333            | ''              | ?durations=days
            Modul;Tag;Zeit;Wochen~A;Mo;8-10;ungerade KW            | parity=teaching | ?parity=calendar
            Modul;Tag;Zeit;Rhythmus~A;Mo;8-10;14-tägig (ungerade)  | ''              | ?parity=
            module,day,time~A,Mon,late                             | ''              | no range of times
            course,session,day,time~A,1,Mon,8-9~A,2,Tue,8-9        | ''              | ?column.slot=session
            """)
    void whatIsUnclearIsAsked(String file, String query, String cause) {
        assertThat(refusal(() -> timetable(file, query))).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            module,day,time,teacher~A,Mon,8-9,Ulme~A,Mon,8-9,Erle        | rows=alternatives | Rows 2 and 3
            module,day,time,frequency,groups~A,Mon,8-9,2,2~A,Tue,8-9,2,2 | ''                | 2 in all
            module,day,time,groups~A,Mon,8-9,2~A,Tue,8-9,                | rows=meetings     | despite ?rows=meetings
            module,day,time~A,Mon,02:00-04:00                            | ''                | at night
            """)
    void whatIsWorthALookIsNoted(String file, String query, String note) {
        assertThat(timetable(file, query).notes().stream().map(Message::text))
                .singleElement()
                .asString()
                .contains(note);
    }

    @Test
    void eachTeacherWithARowForAMeetingTeachesIt() {
        Timetable read = timetable(
                        "module;day;time;teacher~A;Mon;8-9;Ulme, Uta~A;Mon;8-9;Erle~B;TBA;TBA;Eibe~B;TBA;TBA;Erle",
                        "rows=meetings")
                .upload()
                .timetable();

        assertThat(read.subSlots())
                .extracting(SubSlot::teachers)
                .containsExactly(List.of("Erle", "Ulme, Uta"), List.of("Eibe", "Erle"));
    }

    @Test
    void aPlaceholderAmongSeveralTeachersIsNobody() {
        Timetable read = timetable(
                        "module,day,time,teacher~A,Mon,8-9,Erle; N.N.~B,Mon,8-9,TBA (P); Staff~C,Mon,8-9,Eibe;Ulme", "")
                .upload()
                .timetable();

        assertThat(read.subSlots())
                .extracting(subSlot -> subSlot.slot().resources().teacher())
                .containsExactly("Erle", null, "Eibe;Ulme");
    }

    @Test
    void manyRemarksCrowdOutNoOtherNote() {
        assertThat(timetable("module,day,time~" + "Note: draft~".repeat(60) + "A,Mon,02:00-04:00", "").notes().stream()
                        .map(Message::text))
                .hasSize(51)
                .last()
                .asString()
                .contains("at night");
    }

    @Test
    void aRhythmMayNameItsWeeks() {
        String header = "Modul;Tag;Zeit;Rhythmus;Wochen~A;Mo;8-10;";
        Timetable read = timetable(header + "14-tägig (gerade);1-6", "parity=teaching")
                .upload()
                .timetable();

        assertThat(Tables.meetings(read)).isEqualTo("A/MON-0800 MON 8-10 [2, 4, 6]");
        assertThat(read.modules().get(0).frequency()).isEqualTo(2);
    }

    @Test
    void theAnswerSaysWhatAFileTakesFromAModule() {
        String oneRow = "module,slot,day,time,capacity\nPRG-P,a,Mon,14-17,9";
        assertThat(read(TableKind.TIMETABLE, oneRow, example(), "mode=merge").notes().stream()
                        .map(Message::text))
                .satisfiesExactly(
                        note -> assertThat(note).contains("\"PRG-P:b\""),
                        note -> assertThat(note).contains("seats", "\"PRG-P\""));
        assertThat(read(TableKind.TIMETABLE, TableKind.TIMETABLE.example().content(), example(), "").notes().stream()
                        .map(Message::text))
                .isEmpty();
    }
}
