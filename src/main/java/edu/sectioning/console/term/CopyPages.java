package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.form.FormState;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Confirmation.Detail;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.json.read.TakeoverReader;
import edu.sectioning.service.Terms;
import edu.sectioning.service.takeover.Takeovers;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.takeover.CopyOrder;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Copies a term, for next year or to try things out. */
@Path("/terms/{term}/copy")
@RolesAllowed(ADMIN)
public class CopyPages {

    /** The form's fields, by their names in JSON. */
    private static final Map<String, String> FIELDS = Map.of("to", "copyTo", "name", "copyName");

    private static final String CONTENT = "copyContent";

    @CheckedTemplate(basePath = "term")
    record CopyForm(TermLinks term, FormState form) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Takeovers takeovers;
    private final Confirmation confirmation;

    CopyPages(Pages pages, Terms terms, Takeovers takeovers, Confirmation confirmation) {
        this.pages = pages;
        this.terms = terms;
        this.takeovers = takeovers;
        this.confirmation = confirmation;
    }

    @GET
    public Response form(@PathParam("term") String term) {
        return pages.show(page(term, new FormState().set(CONTENT, "timetable")));
    }

    @POST
    public Response copy(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Schedule source = terms.schedule(Ids.term(term));
        try {
            CopyOrder order = order(form);
            var proposal = new Confirmation.Proposal(
                    pages.words().say("askCopy", term, order.to()),
                    null,
                    true,
                    TermLinks.home(term).slash("copy"),
                    TermLinks.home(order.to()).withNotice(Notice.COPIED));
            return confirmation.ask(
                    term,
                    form,
                    proposal,
                    options -> takeovers.copy(term, order, options),
                    copy -> details(source.timetable(), copy));
        } catch (BadInput bad) {
            return refused(term, form, bad);
        } catch (Refusal taken) {
            return refused(term, form, new BadInput(Fault.at(taken.message(), "to")));
        }
    }

    private static CopyOrder order(Form form) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("students", "students".equals(form.text(CONTENT)));
        json.put("to", form.text("copyTo")).set("name", form.string("copyName"));
        return TakeoverReader.copy(json);
    }

    private List<Detail> details(Timetable source, Snapshot copy) {
        Words words = pages.words();
        Settings settings = source.settings();
        List<String> copied = new ArrayList<>(List.of(words.say(
                "copyHasTimetable",
                copy.timetable().modules().size(),
                copy.timetable().cohorts().size())));
        List<String> left = new ArrayList<>(List.of(words.say("copyLacksPast")));
        addIf(settings.hasFirstMonday(), copied, words.say("copyHasDates"));
        addIf(
                !copy.students().isEmpty(),
                copied,
                words.say("copyHasStudents", copy.students().size()));
        addIf(
                copy.schedule().published(),
                copied,
                words.say("copyHasGroups", copy.groups().all().size()));
        addIf(copy.students().isEmpty(), left, words.say("copyLacksStudents"));
        addIf(settings.notifies(), left, words.say("copyLacksMail"));
        addIf(!SelfService.CLOSED.equals(settings.selfService()), left, words.say("copyLacksWindows"));
        addIf(
                source.modules().stream().anyMatch(Module::frozen)
                        && copy.timetable().modules().stream().noneMatch(Module::frozen),
                left,
                words.say("copyThaws"));
        return List.of(new Detail(words.say("copyHas"), copied), new Detail(words.say("copyLacks"), left));
    }

    private static void addIf(boolean applies, List<String> lines, String line) {
        if (applies) {
            lines.add(line);
        }
    }

    private Response refused(String term, Form form, BadInput bad) {
        return pages.showRefused(page(
                term,
                FormState.refused(
                        form,
                        bad,
                        pages.words(),
                        path -> FIELDS.getOrDefault(path.steps().get(0).toString(), ""))));
    }

    private CopyForm page(String term, FormState state) {
        return new CopyForm(TermLinks.of(term, terms.schedule(Ids.term(term))), state);
    }
}
