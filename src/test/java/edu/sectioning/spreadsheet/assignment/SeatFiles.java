package edu.sectioning.spreadsheet.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.json.Json;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.json.view.FaultView;
import edu.sectioning.spreadsheet.Tables;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.result.Consent;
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

/** Small unpublished terms, and files that they take over. A tilde ends a row. */
final class SeatFiles {

    private SeatFiles() {}

    /** Each slot is named after its day. */
    static String slots(String module, String fields, String... days) {
        return Stream.of(days)
                .map(day ->
                        "{\"id\": \"%1$s\", \"meetings\": [{\"day\": \"%1$s\", \"start\": \"08:00\", \"end\": \"10:00\"}]}"
                                .formatted(day))
                .collect(Collectors.joining(",", "{\"id\": \"" + module + "\", " + fields + ", \"slots\": [", "]}"));
    }

    /** The students are s1, s2 and so on, each with these modules. */
    static Sectioning term(String modules, String... students) {
        var timetable = TermReader.term(Json.parse(utf8("{\"modules\": [" + modules + "]}")), null, false)
                .timetable();
        return uploaded(new Upload(
                timetable,
                IntStream.range(0, students.length)
                        .mapToObj(
                                n -> StudentChange.of(StudentEntry.of("s" + (n + 1), List.of(students[n].split(" ")))))
                        .toList()));
    }

    static Sectioning uploaded(Upload upload) {
        var term = new Sectioning("t", 0, Schedule.EMPTY);
        term.upload(upload, UploadMode.REPLACE, Consent.NONE);
        return term;
    }

    static TakenOver takeOver(Sectioning term, String file) {
        return takeOver(term, utf8(file.replace('~', '\n')));
    }

    static TakenOver takeOver(Sectioning term, byte[] file) {
        return term.takeOver(new SeatFile(file, ImportOptions.of(Map.of())).read(term.timetable()), Consent.NONE)
                .value();
    }

    static List<String> faults(Sectioning term, String file) {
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

    static List<String> groups(Snapshot term) {
        return term.groups().all().stream()
                .map(group -> group.subSlot() + " " + group.number())
                .toList();
    }

    static List<String> seats(Snapshot term) {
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

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
