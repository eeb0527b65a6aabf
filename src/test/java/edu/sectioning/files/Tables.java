package edu.sectioning.files;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.json.TermWriter;
import edu.sectioning.live.StudentChange;
import edu.sectioning.model.BadInput;
import edu.sectioning.model.Student;
import edu.sectioning.model.Term;
import edu.sectioning.model.Timetable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads tables for tests. Options are written as in a query. */
final class Tables {
    private Tables() {}

    static Imported read(TableKind kind, byte[] file, Timetable current, String query) {
        Map<String, String> parameters = Stream.of(query.split("&"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return TableFile.open(kind, file, ImportOptions.of(parameters))
                .read(current, "merge".equals(parameters.get("mode")));
    }

    static Imported read(TableKind kind, String file, Timetable current, String query) {
        return read(kind, file.getBytes(StandardCharsets.UTF_8), current, query);
    }

    static Timetable timetable(String file, String query) {
        return read(TableKind.TIMETABLE, file, null, query).upload().timetable();
    }

    /** The term that the example cohorts and timetable make. */
    static Timetable example() {
        return read(TableKind.TIMETABLE, TableKind.TIMETABLE.example().content(), exampleCohorts(), "")
                .upload()
                .timetable();
    }

    static Timetable exampleCohorts() {
        return read(TableKind.COHORTS, TableKind.COHORTS.example().content(), null, "")
                .upload()
                .timetable();
    }

    static List<Student> students(Imported imported) {
        return imported.upload().students().stream().map(StudentChange::values).toList();
    }

    /** Everything that an upload says, in a form that can be compared. */
    static JsonNode said(Imported imported) {
        return TermWriter.term(new Term(
                imported.upload().timetable(), imported.upload().students() == null ? List.of() : students(imported)));
    }

    /** Such as {@code A/a [MON 08:00-10:00]} for each slot. */
    static List<String> slots(Timetable timetable) {
        return timetable.modules().stream()
                .flatMap(module ->
                        module.slots().stream().map(slot -> module.id() + "/" + slot.id() + " " + slot.meetings()))
                .toList();
    }

    static BadInput refusal(Runnable reading) {
        return Objects.requireNonNull(catchThrowableOfType(BadInput.class, reading::run), "it was accepted");
    }

    /** Such as {@code 3 day} for each fault. */
    static List<String> places(Runnable reading) {
        return refusal(reading).faults().stream()
                .map(fault -> fault.row() + " " + fault.column())
                .toList();
    }
}
