package edu.sectioning.store.submission;

import edu.sectioning.domain.input.Sha256;

/** Names a posted form. The id stands in addresses, and is of no use to anybody but the form's sender. */
public record SubmissionKey(String sender, String id) {
    public static SubmissionKey of(String actor, String id) {
        return new SubmissionKey(Sha256.hex(actor), id);
    }
}
