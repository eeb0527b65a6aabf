package edu.sectioning.console.modules;

import static edu.sectioning.security.Roles.ADMIN;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.input.Range;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.service.Terms;
import edu.sectioning.term.upload.Removals;
import edu.sectioning.term.upload.Upload;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** The office's changes to a module. Each form names the {@code module}, and those about one group the {@code group}. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class ModuleForms {
    private final Pages pages;
    private final Terms terms;
    private final ModuleWrites writes;

    ModuleForms(Pages pages, Terms terms, ModuleWrites writes) {
        this.pages = pages;
        this.terms = terms;
        this.writes = writes;
    }

    @POST
    @Path("module/seats")
    public Response seats(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Words words = pages.words();
        FormInput input = new FormInput(form, words);
        Integer seats = input.number("capacity", Range.COUNT);
        input.throwIfFaulty();
        String module = module(form);
        if (!form.has("group")) {
            String question = words.say(seats == null ? "askNoLimit" : "askSeats", module, seats);
            return writes.change(
                    term, form, question, true, groups -> edit(groups, form).withSeatsEverywhere(seats));
        }
        Groups open = terms.schedule(Ids.term(term)).groups();
        String slot =
                ModuleEdit.find(open, module, group(form)).subSlot().slot().id();
        List<String> sharing = ModuleEdit.groupsIn(open, module, slot);
        String question = words.say(
                seats == null ? "askSlotNoLimit" : "askSlotSeats", sharing.size(), words.list(sharing), module, seats);
        return writes.change(
                term, form, question, true, groups -> edit(groups, form).withSeatsIn(slot, seats));
    }

    @POST
    @Path("module/freeze")
    public Response freeze(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        String question = pages.words().say(form.has("frozen") ? "askToFreeze" : "askFreeze", module(form));
        return writes.change(
                term, form, question, false, groups -> edit(groups, form).frozen(form.has("frozen")));
    }

    @POST
    @Path("module/add-group")
    public Response addGroup(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        return writes.openGroup(
                term, form, groups -> new Upload(edit(groups, form).withOneMoreGroup(), null));
    }

    @POST
    @Path("module/cancel-group")
    public Response cancelGroup(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        String question = pages.words().say("askCancelGroup", module(form), group(form));
        return writes.change(
                term, form, question, true, groups -> Removals.withoutGroup(groups, module(form), group(form)));
    }

    private static ModuleEdit edit(Groups groups, Form form) {
        return new ModuleEdit(groups, module(form));
    }

    private static String module(Form form) {
        return Ids.module(form.text("module"));
    }

    private static int group(Form form) {
        JsonNode number = form.number("group");
        if (!number.isInt()) {
            throw new BadInput(Fault.of(ConsoleMessage.GROUP_NOT_A_NUMBER.with(Quote.of(form.text("group")))));
        }
        return number.intValue();
    }
}
