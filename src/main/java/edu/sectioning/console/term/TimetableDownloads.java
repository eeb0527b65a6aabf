package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.service.Terms;
import edu.sectioning.spreadsheet.download.TimetableFiles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The timetable as a file, for a browser's session. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER})
public class TimetableDownloads {

    private final Terms terms;

    TimetableDownloads(Terms terms) {
        this.terms = terms;
    }

    @GET
    @Path("downloads/timetable.csv")
    public Response csv(@PathParam("term") String term, @QueryParam("delimiter") @Nullable String delimiter) {
        return Pages.file(
                TimetableFiles.csv(term, terms.schedule(Ids.term(term)).timetable(), delimiter));
    }

    @GET
    @Path("downloads/timetable.xlsx")
    public Response workbook(@PathParam("term") String term) {
        return Pages.file(
                TimetableFiles.workbook(term, terms.schedule(Ids.term(term)).timetable()));
    }
}
