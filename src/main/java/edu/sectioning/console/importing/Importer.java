package edu.sectioning.console.importing;

import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.importing.preview.Preview;
import edu.sectioning.console.importing.preview.Review;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.UploadResult;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.mail.MailConsent;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.remembered.RememberedChoices;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Previews the import of a form's files, or carries it out as one write. */
@RequestScoped
public class Importer {
    /**
     * The part of the form that answers to every change.
     *
     * @param problems what prevents the import, apart from the files' faults
     * @param stale whether the user accepted another preview than this one
     */
    @CheckedTemplate(basePath = "importing")
    record ImportReport(
            @Nullable NewTerm newTerm,
            List<FileReport> reports,
            List<String> problems,
            @Nullable Preview preview,
            boolean stale)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Caller caller;
    private final RememberedChoices remembered;

    Importer(Pages pages, Terms terms, Caller caller, RememberedChoices remembered) {
        this.pages = pages;
        this.terms = terms;
        this.caller = caller;
        this.remembered = remembered;
    }

    /** With {@code save}, the files are imported, provided that the user has seen all that this does. */
    Response handle(MultipartFormDataInput input, boolean save) {
        Form form = FormFile.fields(input);
        String term = form.text("term");
        NewTerm newTerm = form.has("create") ? NewTerm.of(form, this::exists, pages.words()) : null;
        Batch batch = new Batch(
                FormFile.files(input, form).stream()
                        .map(file -> new FileReading(file, remembered, term))
                        .toList(),
                form.has("merge"));
        try {
            return newTerm == null ? update(form, batch, save) : create(newTerm, batch, save);
        } catch (BadInput bad) {
            Stream<Message> messages =
                    batch.hasFaults() ? Stream.empty() : bad.faults().stream().map(Fault::message);
            return problems(
                    newTerm,
                    batch,
                    messages.limit(Limits.FAULTS_SHOWN).map(pages.words()::say).toList());
        } catch (Refusal refusal) {
            return problems(newTerm, batch, List.of(pages.words().say(refusal.message())));
        }
    }

    private boolean exists(String term) {
        try {
            terms.schedule(term);
            return true;
        } catch (Missing free) {
            return false;
        }
    }

    private Response create(NewTerm term, Batch batch, boolean save) {
        Words words = pages.words();
        if (batch.isEmpty() && !save) {
            return problems(term, batch, List.of());
        }
        Upload upload = batch.read(term.timetable());
        if (!batch.has(TableKind.TIMETABLE)) {
            return problems(term, batch, List.of(words.say("needTimetable")));
        }
        if (!term.isComplete()) {
            return problems(term, batch, List.of(words.say(term.id().isEmpty() ? "needTermId" : "needFields")));
        }
        if (!save) {
            return pages.show(
                    new ImportReport(term, batch.reports(words), List.of(), Preview.ofNewTerm(upload), false));
        }
        terms.upload(term.id(), WriteOptions.by(caller.name()), current -> {
            if (current != null) {
                throw new Refusal("new term", ConsoleMessage.TERM_EXISTS.with(term.id()));
            }
            return upload;
        });
        return imported(term.id(), batch);
    }

    private Response update(Form form, Batch batch, boolean save) {
        Words words = pages.words();
        if (batch.isEmpty()) {
            return problems(null, batch, List.of(words.say("needFile")));
        }
        String term = Ids.term(form.text("term"));
        Review review = new Review(save ? form.text("seen") : "", words);
        WriteOptions options = WriteOptions.by(caller.name())
                .withMode(new UploadMode(form.has("merge"), 0))
                .withConsent(new MailConsent(review::withMails))
                .withDryRun(!save);
        Written<UploadResult> written = terms.upload(term, options, current -> {
            if (current == null) {
                throw new Refusal("deleted term", ImportMessage.TERM_GONE.with(term));
            }
            return batch.read(current);
        });
        return written instanceof Written.Applied
                ? imported(term, batch)
                : pages.show(new ImportReport(
                        null, batch.reports(words), List.of(), review.preview(), save && form.has("seen")));
    }

    private Response imported(String term, Batch batch) {
        batch.results().forEach(result -> remembered.save(term, result));
        return pages.goTo(TermLinks.home(term).slash("check").withNotice(Notice.IMPORTED));
    }

    private Response problems(@Nullable NewTerm term, Batch batch, List<String> problems) {
        return pages.show(new ImportReport(term, batch.reports(pages.words()), problems, null, false));
    }
}
