package edu.sectioning.console.moves;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.security.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Which groups of a module fit a student, with the forms that move, swap or pin them. */
@Path("/terms/{term}")
@RolesAllowed({Roles.ADMIN, Roles.ENROLMENT})
public class OptionsPage {
    private final Pages pages;
    private final OptionLists lists;

    OptionsPage(Pages pages, OptionLists lists) {
        this.pages = pages;
        this.lists = lists;
    }

    @GET
    @Path("options")
    public Response options(
            @PathParam("term") String term,
            @QueryParam("student") @DefaultValue("") String student,
            @QueryParam("module") @DefaultValue("") String module,
            @QueryParam("swap") @Nullable Integer swap) {
        return pages.show(lists.page(Ids.term(term), Ids.student(student), Ids.module(module), swap, null));
    }
}
