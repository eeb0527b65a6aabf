package edu.sectioning.console.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.json.read.ChangeReader;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.spreadsheet.cells.Absences;
import edu.sectioning.spreadsheet.cells.Dates;
import edu.sectioning.spreadsheet.cells.WeekLists;
import edu.sectioning.term.mail.EmailAddress;
import edu.sectioning.term.revision.StudentChange;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The fields of the form for one student. Each has a hidden twin with what the form showed at first, so that only the
 * user's own edits are sent, and whatever an event has set since then stays.
 */
final class StudentFields {
    static final String BEFORE = "Before";
    static final String TAKES = "takes";
    static final String UNAVAILABLE = "unavailable";

    /** The fields that hold one value, under their names in a PATCH. */
    static final List<String> SINGLE =
            List.of("name", "email", "username", "cohort", "priority", "learningGroup", "carPool");

    /** The fields that list modules, beside those that the student takes. */
    static final List<String> MODULE_LISTS = List.of("repeats", "overlapWaivers", "exempt");

    private final Form form;
    private final ObjectNode patch = JsonNodeFactory.instance.objectNode();
    private final List<Meeting> addedTimes;

    /** Reads the form, and leaves its faults in {@code input}. */
    StudentFields(Form form, FormInput input, Settings settings) {
        this.form = form;
        for (String field : SINGLE) {
            // A text box drops the line breaks of a stored value, which is no edit.
            if (!form.text(field).equals(form.text(field + BEFORE).replaceAll("\\R", ""))) {
                patch.set(field, "priority".equals(field) ? form.number(field) : form.string(field));
            }
        }
        if (patch.hasNonNull("email")
                && EmailAddress.parse(Ids.normal(form.text("email"))).isEmpty()) {
            input.fault("email", DeskMessage.EMAIL_ADDRESS.with(Quote.of(form.text("email"))));
        }
        if (patch.path("priority").isTextual()) {
            input.fault("priority", DeskMessage.PRIORITY.with(Quote.of(form.text("priority"))));
        }
        added(TAKES).forEach(module -> patch.withArrayProperty("add").add(module));
        removed(TAKES).forEach(module -> patch.withArrayProperty("drop").add(module));
        addedTimes = times(input, settings);
    }

    /** The form as it first shows this student. */
    static Form of(StudentEntry student) {
        JsonNode json = TermWriter.student(student);
        Map<String, List<String>> shown = new HashMap<>();
        SINGLE.forEach(field -> shown.put(field, List.of(json.path(field).asText())));
        List<String> listed = Stream.of(
                        student.modules(),
                        student.details().overlapWaivers(),
                        student.details().exempt())
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
        shown.put(TAKES, student.modules());
        MODULE_LISTS.forEach(field -> shown.put(
                field, modules(json, field).stream().filter(listed::contains).toList()));
        shown.put(
                UNAVAILABLE,
                student.details().unavailable().stream().map(StudentFields::key).toList());
        Map<String, List<String>> fields = new HashMap<>(shown);
        shown.forEach((field, values) -> fields.put(field + BEFORE, values));
        fields.put(ModuleChoice.LISTED, listed);
        fields.put("student", List.of(student.id()));
        return new Form(fields);
    }

    /** The hidden twins, which the form carries along unchanged. */
    static List<Form.Entry> twins(Form form) {
        return form.fields().entrySet().stream()
                .filter(field -> field.getKey().endsWith(BEFORE))
                .flatMap(field -> field.getValue().stream().map(value -> new Form.Entry(field.getKey(), value)))
                .toList();
    }

    /** Names an unavailable time in the form, however an event reorders the list. */
    static String key(Meeting time) {
        return time + " " + Long.toHexString(time.weeks().mask());
    }

    static List<String> modules(JsonNode student, String field) {
        return student.path(field).valueStream().map(JsonNode::asText).toList();
    }

    /** Whether the user has edited nothing. */
    boolean isEmpty() {
        return patch.isEmpty() && !editsTimes() && MODULE_LISTS.stream().noneMatch(this::edits);
    }

    /** The user's edits, as a change to the student as they stand now. */
    StudentChange changeTo(StudentEntry now) {
        ObjectNode json = patch.deepCopy();
        JsonNode stored = TermWriter.student(now);
        for (String field : MODULE_LISTS) {
            if (edits(field)) {
                Set<String> modules = new LinkedHashSet<>(modules(stored, field));
                modules.removeAll(removed(field));
                modules.addAll(added(field));
                modules.forEach(json.putArray(field)::add);
            }
        }
        if (editsTimes()) {
            Set<String> ended = removed(UNAVAILABLE);
            Stream<Meeting> kept = now.details().unavailable().stream().filter(time -> !ended.contains(key(time)));
            TermWriter.meetings(
                    json.putArray(UNAVAILABLE),
                    Stream.concat(kept, addedTimes.stream()).distinct().toList());
        }
        return ChangeReader.patch(now.id(), json);
    }

    /** Names the control for a fault that the reader of a PATCH found, or gives an empty text. */
    static String fieldAt(Fault.Path path) {
        String name = path.steps().get(0).toString();
        if (UNAVAILABLE.equals(name)) {
            return "addTimes";
        }
        return SINGLE.contains(name) ? name : "";
    }

    private static List<Meeting> times(FormInput input, Settings settings) {
        Weeks weeks = input.cell(
                "addWeeks",
                new WeekLists(WeekLists.Parity.TEACHING, settings.weeks(), List.of())::read,
                ConsoleMessage.WEEK_LIST.with(settings.weeks()));
        if (weeks != null && !input.has("addTimes")) {
            input.fault("addWeeks", DeskMessage.WEEKS_WITHOUT_TIMES.with());
        }
        LocalDate firstMonday =
                settings.calendar() == null ? null : settings.calendar().firstMonday();
        Dates dates = new Dates(() -> null, firstMonday == null ? null : firstMonday.plusWeeks(settings.weeks() / 2));
        List<Meeting> times =
                input.cell("addTimes", cell -> Absences.read(cell.shown(), dates), DeskMessage.TIMES.with());
        if (times == null) {
            return List.of();
        }
        if (firstMonday == null && times.stream().anyMatch(Meeting::isOnDates)) {
            input.fault("addTimes", ConsoleMessage.NEEDS_FIRST_MONDAY.with());
        }
        return weeks == null
                ? times
                : times.stream().map(time -> time.within(weeks)).toList();
    }

    private boolean editsTimes() {
        return !addedTimes.isEmpty() || edits(UNAVAILABLE);
    }

    private boolean edits(String field) {
        return !added(field).isEmpty() || !removed(field).isEmpty();
    }

    private Set<String> added(String field) {
        return form.difference(field, field + BEFORE);
    }

    private Set<String> removed(String field) {
        return form.difference(field + BEFORE, field);
    }
}
