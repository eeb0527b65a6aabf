package edu.sectioning.console.importing;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.importing.preview.TakeoverPreview;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.mail.MailConsent;
import edu.sectioning.service.takeover.Takeovers;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.assignment.SeatFile;
import edu.sectioning.spreadsheet.reading.ImportOptions;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.takeover.TakenOver;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Takes groups that exist already over from a file. As in an import, the file stays in the browser until it is accepted. */
@Path("/terms/{term}/takeover")
@RolesAllowed(ADMIN)
public class TakeoverPages {

    @CheckedTemplate(basePath = "importing")
    record TakeoverForm(TermLinks term) implements TemplateInstance {}

    /**
     * The part of the form that answers to every change.
     *
     * @param problem what prevents the takeover, apart from the file's faults
     * @param stale whether the user accepted another preview than this one
     */
    @CheckedTemplate(basePath = "importing")
    record TakeoverReport(
            @Nullable SeatFileReport file,
            @Nullable String problem,
            @Nullable TakeoverPreview preview,
            boolean stale) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Takeovers takeovers;
    private final Caller caller;

    TakeoverPages(Pages pages, Terms terms, Takeovers takeovers, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.takeovers = takeovers;
        this.caller = caller;
    }

    @GET
    public Response form(@PathParam("term") String term) {
        return pages.show(new TakeoverForm(TermLinks.of(term, terms.schedule(Ids.term(term)))));
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response preview(@PathParam("term") String term, MultipartFormDataInput input) {
        return handle(Ids.term(term), input, false);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response save(@PathParam("term") String term, MultipartFormDataInput input) {
        return handle(Ids.term(term), input, true);
    }

    private Response handle(String term, MultipartFormDataInput input, boolean save) {
        Form form = FormFile.fields(input);
        Words words = pages.words();
        FormFile file = FormFile.in(input, form, TableKind.ASSIGNMENT)
                // Choices that were made for another file do not apply.
                .map(sent -> sent.key().isEmpty() || sent.key().equals(sent.name()) ? sent : sent.withoutChoices())
                .orElse(null);
        if (file == null) {
            return pages.show(new TakeoverReport(null, words.say("takeoverNeedsFile"), null, false));
        }
        String seen = save ? form.text("seen") : "";
        MailConsent consent = new MailConsent(mails -> TakeoverPreview.consent(seen, mails));
        try {
            SeatFile seats = new SeatFile(file.bytes().get(), ImportOptions.of(file.choices()));
            Written<TakenOver> written = takeovers.takeOver(
                    term, WriteOptions.by(caller.name()).withConsent(consent).withDryRun(!save), seats::read);
            return written instanceof Written.Applied
                    ? pages.goTo(TermLinks.home(term).withNotice(Notice.TAKEN_OVER))
                    : pages.show(new TakeoverReport(
                            SeatFileReport.of(file, seats, words),
                            null,
                            TakeoverPreview.of(written.value(), consent.mails(), words),
                            !seen.isEmpty()));
        } catch (BadInput bad) {
            return pages.show(new TakeoverReport(SeatFileReport.of(file, bad, words), null, null, false));
        } catch (Refusal refusal) {
            return pages.show(new TakeoverReport(null, words.say(refusal.message()), null, false));
        }
    }
}
