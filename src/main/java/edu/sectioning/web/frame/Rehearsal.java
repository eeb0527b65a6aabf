package edu.sectioning.web.frame;

import edu.sectioning.live.Change;
import edu.sectioning.live.Consent;
import edu.sectioning.live.Refusal;
import edu.sectioning.model.Sha256;
import edu.sectioning.terms.WriteOptions;
import java.util.List;

/** What a write would change, found by a dry run, and the options under which it then changes no more than that. */
public record Rehearsal(List<Change> changes, WriteOptions accepted) {
    /** The form field that carries the {@link #seal} of the changes that the user saw. */
    static final String SEEN = "seen";

    public static Rehearsal of(WriteOptions options, Write write) {
        try {
            return new Rehearsal(write.with(options.withDryRun(true)), options);
        } catch (Refusal refusal) {
            String token = refusal.grounds().confirm();
            if (token == null) {
                throw refusal;
            }
            return new Rehearsal(refusal.grounds().changes(), options.withConsent(new Consent(token)));
        }
    }

    public String seal() {
        return Sha256.hex(changes.toString());
    }

    public boolean wasShownIn(Form form) {
        return seal().equals(form.text(SEEN));
    }
}
