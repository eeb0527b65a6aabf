package edu.sectioning.console.form;

import edu.sectioning.console.frame.Form;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.InputMessage;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.input.Range;
import edu.sectioning.spreadsheet.cells.Unreadable;
import edu.sectioning.spreadsheet.grid.Cell;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a posted form field by field, and gathers every fault. An empty or faulty field reads as null. */
public final class FormInput {
    /** The one step in the path of a fault that was found here. */
    record Named(String field) {}

    private final Form form;
    private final Words words;
    private final List<Fault> faults = new ArrayList<>();

    public FormInput(Form form, Words words) {
        this.form = form;
        this.words = words;
    }

    public boolean has(String name) {
        return !typed(name).isEmpty();
    }

    public String typed(String name) {
        return Ids.normal(form.text(name));
    }

    public @Nullable String text(String name) {
        return checked(name, Ids.textFault(label(name), typed(name)));
    }

    public @Nullable String id(String name) {
        return has(name) ? checked(name, Ids.fault(label(name), typed(name))) : null;
    }

    public @Nullable Integer number(String name, Range range) {
        String text = typed(name);
        if (text.matches("\\d{1,10}") && range.contains(Long.parseLong(text))) {
            return Integer.valueOf(text);
        }
        if (has(name)) {
            expected(
                    name,
                    range.most() == Integer.MAX_VALUE
                            ? ConsoleMessage.AT_LEAST.with(range.least())
                            : range.description());
        }
        return null;
    }

    /** Reads what a browser's control for a date and time sends. */
    public @Nullable LocalDateTime dateAndTime(String name) {
        try {
            if (typed(name).matches("[12]\\d{3}-.*")) {
                return LocalDateTime.parse(typed(name));
            }
        } catch (DateTimeParseException malformed) {
            expected(name, ConsoleMessage.DATE_AND_TIME.with());
            return null;
        }
        if (has(name)) {
            expected(name, ConsoleMessage.DATE_AND_TIME.with());
        }
        return null;
    }

    /** Reads the field as a spreadsheet's cell is read, so that both take the same spellings. */
    public <T> @Nullable T cell(String name, Function<Cell, T> reader, Message description) {
        if (!has(name)) {
            return null;
        }
        try {
            return reader.apply(Cell.of(typed(name)));
        } catch (Unreadable unreadable) {
            expected(name, description);
            return null;
        }
    }

    /** Adds a fault for each of these fields that is empty. */
    public void require(String... names) {
        Stream.of(names)
                .filter(name -> !has(name))
                .forEach(name -> fault(name, ConsoleMessage.EMPTY_FIELD.with(label(name))));
    }

    private void expected(String name, Message description) {
        fault(name, InputMessage.WRONG_VALUE.with(label(name), Quote.of(typed(name)), description));
    }

    public void fault(String name, Message message) {
        faults.add(Fault.at(message, new Named(name)));
    }

    public void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, faults);
        }
    }

    private @Nullable String checked(String name, Optional<Message> fault) {
        fault.ifPresent(message -> fault(name, message));
        return has(name) && fault.isEmpty() ? typed(name) : null;
    }

    private Message label(String name) {
        return ConsoleMessage.LABEL.with(Field.label(name, words), Field.labelKey(name));
    }
}
