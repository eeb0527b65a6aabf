package edu.sectioning.service.intake;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Message;
import edu.sectioning.store.RejectedRows;
import edu.sectioning.store.StoredText;
import java.util.List;
import java.util.Locale;

/** Why a record cannot be used.  */
public record Rejection(Reason reason, StoredText message) {
    private static final int LONGEST_MESSAGE = 4000;

    /** The value of the {@code reason} header. */
    public enum Reason {
        MALFORMED,
        INVALID,
        UNKNOWN_TERM,
        REVISION_CONFLICT,
        TOO_LARGE
    }

    static Rejection of(BadInput bad) {
        return of(Reason.valueOf(bad.kind().name()), bad.faults());
    }

    static Rejection of(Reason reason, Message message) {
        return of(reason, List.of(Fault.of(message)));
    }

    static Rejection unknownTerm(String term) {
        return of(Reason.UNKNOWN_TERM, IntakeMessage.UNKNOWN_TERM.with(term));
    }

    /** For a record on which the service itself fails. */
    static Rejection failure(Throwable failure) {
        return of(
                Reason.INVALID,
                IntakeMessage.SERVICE_FAILED.with(failure.getClass().getSimpleName()));
    }

    private static Rejection of(Reason reason, List<Fault> faults) {
        return new Rejection(reason, StoredText.of(locale -> text(faults, locale)));
    }

    private static String text(List<Fault> faults, Locale locale) {
        StringBuilder text = new StringBuilder();
        for (Fault fault : faults) {
            if (text.length() < LONGEST_MESSAGE) {
                String pointer = fault.place() instanceof Fault.Path path ? path.pointer() : "";
                text.append(pointer.isEmpty() ? "" : pointer + ": ")
                        .append(fault.message().in(locale))
                        .append(' ');
            }
        }
        return text.toString().strip().replaceAll("\\p{Cc}", " ");
    }

    RejectedRows.Why stored() {
        return new RejectedRows.Why(reason.name(), message);
    }
}
