package edu.sectioning.web.importing;

import static edu.sectioning.access.Roles.ADMIN;

import edu.sectioning.files.TableKind;
import edu.sectioning.json.Ids;
import edu.sectioning.live.Missing;
import edu.sectioning.terms.Terms;
import edu.sectioning.web.frame.Pages;
import edu.sectioning.web.frame.TermLinks;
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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The form for spreadsheets, and the example files. */
@Path("/import")
@RolesAllowed(ADMIN)
public class ImportPages {
    /** The labels of the kinds of file, each of which has a place to drop it. */
    public record Page(List<String> kinds) {}

    private final Pages pages;
    private final Terms terms;
    private final Importer importer;

    ImportPages(Pages pages, Terms terms, Importer importer) {
        this.pages = pages;
        this.terms = terms;
        this.importer = importer;
    }

    /** Without a term, it creates one. */
    @GET
    public Response form(@QueryParam("term") @Nullable String term) {
        Page page = new Page(Stream.of(TableKind.values()).map(TableKind::label).toList());
        return pages.show("import", term == null ? null : TermLinks.of(term, terms.schedule(Ids.term(term))), page);
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response preview(MultipartFormDataInput input) {
        return importer.take(input, false);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response save(MultipartFormDataInput input) {
        return importer.take(input, true);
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
        throw new Missing("There is no example file " + file + ".");
    }
}
