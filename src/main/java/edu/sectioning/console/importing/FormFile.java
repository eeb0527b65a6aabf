package edu.sectioning.console.importing;

import edu.sectioning.console.frame.Form;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.remembered.RememberedChoices;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/**
 * A file in the form, with the choices made for it. The names of its fields begin with the kind's label and a dot.
 *
 * @param key the key of the headers for which the choices were made, or empty if they have just been changed
 */
record FormFile(TableKind kind, String name, Supplier<byte[]> bytes, Map<String, String> choices, String key) {
    static final String SHEET = "sheet";

    /** Slots and students may name cohorts, travel names sites, and enrolments and wishes name modules. */
    private static final List<TableKind> ORDER =
            List.of(TableKind.COHORTS, TableKind.TIMETABLE, TableKind.TRAVEL, TableKind.ENROLMENTS, TableKind.WISHES);

    static Form fields(MultipartFormDataInput input) {
        Map<String, List<String>> fields = new HashMap<>();
        input.getValues()
                .forEach((name, values) -> fields.put(
                        name,
                        values.stream()
                                .filter(value -> !value.isFileItem())
                                .map(FormValue::getValue)
                                .toList()));
        return new Form(fields);
    }

    static List<FormFile> files(MultipartFormDataInput input, Form form) {
        return ORDER.stream().flatMap(kind -> in(input, form, kind).stream()).toList();
    }

    static Optional<FormFile> in(MultipartFormDataInput input, Form form, TableKind kind) {
        return input.getValues().getOrDefault(kind.label(), List.of()).stream()
                .filter(value -> value.isFileItem()
                        && !Objects.toString(value.getFileName(), "").isEmpty())
                .findFirst()
                .map(value -> of(kind, value, form));
    }

    private static FormFile of(TableKind kind, FormValue file, Form form) {
        String prefix = kind.label() + ".";
        Map<String, String> changes = new TreeMap<>();
        form.fields().forEach((name, codes) -> {
            if (name.startsWith(prefix + "set.")) {
                codes.forEach(code -> changes.putAll(ChoiceCode.read(code)));
            }
        });
        Map<String, String> choices = ChoiceCode.read(form.text(prefix + "choices"));
        // Another sheet or header row has other columns, to which the earlier choices do not apply.
        if (changes.containsKey(RememberedChoices.FORGET) || changes.containsKey(SHEET)) {
            choices.keySet().retainAll(Set.of(RememberedChoices.FORGET));
        } else if (changes.containsKey(Parameter.HEADER_ROW)) {
            choices.keySet().retainAll(Set.of(RememberedChoices.FORGET, SHEET));
        }
        choices.putAll(changes);
        return new FormFile(
                kind,
                file.getFileName(),
                () -> bytes(file),
                choices,
                changes.isEmpty() ? form.text(prefix + "key") : "");
    }

    FormFile withoutChoices() {
        return new FormFile(kind, name, bytes, Map.of(), "");
    }

    private static byte[] bytes(FormValue file) {
        try (InputStream in = file.getFileItem().getInputStream()) {
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
