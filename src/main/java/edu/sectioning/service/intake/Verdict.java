package edu.sectioning.service.intake;

/** What became of a record. */
public sealed interface Verdict {
    /** The record was accepted. */
    enum Taken implements Verdict {
        /** It has brought something new. */
        APPLIED,
        /** It says nothing new, or is already noted as outdated. */
        REPEATED,
        /** It has changed nothing, although it differs from what stands. */
        OUTDATED
    }

    /** The record was stored with the rejected records. */
    record Rejected(Rejection rejection) implements Verdict {}
}
