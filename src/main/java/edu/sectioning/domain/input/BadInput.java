package edu.sectioning.domain.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An input that cannot be used, with all its faults (the first hundred). Nothing of it is stored. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether the input could not be parsed, broke a rule, or exceeded a limit of size. */
    public enum Kind {
        MALFORMED,
        INVALID,
        TOO_LARGE
    }

    private final Kind kind;
    private final transient List<Fault> faults;

    public BadInput(Kind kind, List<Fault> faults) {
        super(faults.get(0).message().text(), null, false, false);
        this.kind = kind;
        this.faults = List.copyOf(faults.subList(0, Math.min(faults.size(), Limits.FAULTS_SHOWN)));
    }

    public BadInput(Fault fault) {
        this(Kind.INVALID, List.of(fault));
    }

    public BadInput(Kind kind, Message message, Fault.Path path) {
        this(kind, List.of(new Fault(message, path)));
    }

    /** The refusal with {@code further} faults, and with those of a table in the order of its rows. Those without a row go first. */
    public static BadInput byRow(BadInput bad, List<Fault> further) {
        return new BadInput(
                bad.kind,
                Stream.concat(further.stream(), bad.faults.stream())
                        .sorted(Comparator.comparing(
                                fault -> fault.place() instanceof Fault.Cell cell ? cell.row() : 0))
                        .toList());
    }

    /** The message of the first fault. */
    public Message message() {
        return faults.get(0).message();
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }
}
