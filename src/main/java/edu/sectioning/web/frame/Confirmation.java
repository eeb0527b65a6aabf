package edu.sectioning.web.frame;

import edu.sectioning.access.Caller;
import edu.sectioning.live.Consent;
import edu.sectioning.live.Snapshot;
import edu.sectioning.live.UploadMode;
import edu.sectioning.terms.Terms;
import edu.sectioning.terms.WriteOptions;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows whom a write affects, and carries it out once the user has accepted exactly those changes. */
@RequestScoped
public class Confirmation {
    /**
     * A write that a form asks for.
     *
     * @param subject the student whose page it comes from; changes to them alone need no question
     * @param grave whether to ask even if no seat changes
     */
    public record Proposal(String question, @Nullable String subject, boolean grave, Href back, Href done) {}

    /** {@code stale} says that the user accepted other changes than those that would now follow. */
    public record Page(
            Proposal proposal, ChangeList changes, Href action, List<Form.Entry> fields, String seal, boolean stale) {}

    private final Pages pages;
    private final Terms terms;
    private final Caller caller;

    Confirmation(Pages pages, Terms terms, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.caller = caller;
    }

    public Response ask(String term, Form form, Proposal proposal, Write write) {
        WriteOptions options = new WriteOptions(
                caller.name(),
                false,
                Consent.NONE,
                form.has("tag") ? form.text("tag") : null,
                UploadMode.REPLACE,
                null);
        Rehearsal rehearsal = Rehearsal.of(options, write);
        boolean affectsOthers = rehearsal.changes().stream()
                .anyMatch(
                        change -> change.student() == null || !change.student().equals(proposal.subject()));
        if (!(affectsOthers || proposal.grave()) || rehearsal.wasShownIn(form)) {
            write.with(rehearsal.accepted());
            return pages.goTo(proposal.done());
        }
        Snapshot now = terms.snapshot(term);
        return pages.show(
                "confirm",
                TermLinks.of(now),
                new Page(
                        proposal,
                        ChangeList.of(rehearsal.changes(), now, pages.words()),
                        pages.here(),
                        form.without(Rehearsal.SEEN),
                        rehearsal.seal(),
                        form.has(Rehearsal.SEEN)));
    }
}
