package edu.sectioning.console.importing;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.calendar.CalendarForm;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.service.Terms;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.term.result.Missing;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The form for spreadsheets, and the example files. */
@Path("/import")
@RolesAllowed(ADMIN)
public class ImportPages {
    /** The form has a drop zone for each kind of file. */
    @CheckedTemplate(basePath = "importing")
    record ImportForm(@Nullable TermLinks term, List<TableKind> kinds, CalendarForm calendar)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Importer importer;

    ImportPages(Pages pages, Terms terms, Importer importer) {
        this.pages = pages;
        this.terms = terms;
        this.importer = importer;
    }

    /** Without a term, the form creates one. */
    @GET
    public Response form(@QueryParam("term") @Nullable String term) {
        TermLinks links = term == null ? null : TermLinks.of(term, terms.schedule(Ids.term(term)));
        return pages.show(
                new ImportForm(links, TableKind.imported(), CalendarForm.of(Settings.DEFAULT, pages.words())));
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response preview(MultipartFormDataInput input) {
        return importer.handle(input, false);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response save(MultipartFormDataInput input) {
        return importer.handle(input, true);
    }

    @GET
    @Path("examples/{file}")
    public Response example(@PathParam("file") String file) {
        for (TableKind kind : TableKind.values()) {
            if (file.equals(kind.label() + ".csv")) {
                return Pages.file(kind.example());
            }
            if (file.equals(kind.label() + ".xlsx")) {
                return Pages.file(kind.exampleWorkbook());
            }
        }
        throw new Missing(ConsoleMessage.NO_EXAMPLE.with(file));
    }
}
