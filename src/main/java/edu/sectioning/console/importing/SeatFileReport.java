package edu.sectioning.console.importing;

import edu.sectioning.console.importing.FileReport.Remark;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.assignment.SeatFile;
import edu.sectioning.spreadsheet.reading.TableMessage;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What was read from a file of seats, or what is wrong with it.
 *
 * @param choices the code of the choices that the form sends again
 * @param made a box for each of them, which takes it back
 */
public record SeatFileReport(
        String name,
        String choices,
        List<Picker.Entry> made,
        List<Remark> faults,
        List<Remark> notes,
        List<String> ignoredColumns) {

    static SeatFileReport of(FormFile file, SeatFile read, Words words) {
        return of(file, List.of(), read.notes().stream().map(Fault::of).toList(), read.ignoredColumns(), words);
    }

    static SeatFileReport of(FormFile file, BadInput bad, Words words) {
        return of(file, bad.faults(), List.of(), List.of(), words);
    }

    /** Whether the file may have more faults than are shown. */
    public boolean mayHaveMore() {
        return faults.size() >= Limits.FAULTS_SHOWN;
    }

    private static SeatFileReport of(
            FormFile file, List<Fault> faults, List<Fault> notes, List<String> ignored, Words words) {
        Controls controls = new Controls(words);
        Map<String, String> choices = new TreeMap<>(file.choices());
        choices.values().removeIf(String::isEmpty);
        // Many rows may have the same fault, and its answer is offered only once.
        Set<Picker.Entry> offered = new HashSet<>();
        Function<Fault, Remark> remark = fault -> new Remark(
                place(fault, words),
                isMissingColumn(fault) ? missingColumn(fault.message(), words) : controls.say(fault.message()),
                controls.answers(fault.message(), choices).stream()
                        .filter(offered::add)
                        .toList());
        return new SeatFileReport(
                file.name(),
                ChoiceCode.of(choices),
                choices.entrySet().stream()
                        .map(choice -> new Picker.Entry(
                                ChoiceCode.of(choice.getKey(), ""),
                                words.say(
                                        "takeBack", controls.label(Parameter.of(choice.getKey(), choice.getValue())))))
                        .toList(),
                faults.stream().map(remark).toList(),
                notes.stream().map(remark).toList(),
                ignored);
    }

    private static boolean isMissingColumn(Fault fault) {
        return fault.message().code() == TableMessage.MISSING_COLUMN;
    }

    /** The reader's own sentence points to the boxes above an import's columns, which this form does not have. */
    private static String missingColumn(Message message, Words words) {
        Message column = (Message) message.arguments().get(0);
        return words.say(
                column.code() == Column.SLOT ? "takeoverLacksGroups" : "takeoverLacksColumn", words.say(column));
    }

    private static String place(Fault fault, Words words) {
        if (fault.place() instanceof Fault.Cell cell) {
            return words.say(
                            cell.column() == null || isMissingColumn(fault) ? "inRow" : "inCell",
                            cell.row(),
                            cell.column())
                    + ":";
        }
        return fault.place() instanceof Fault.Path path && !path.steps().isEmpty() ? path.pointer() + ":" : "";
    }
}
