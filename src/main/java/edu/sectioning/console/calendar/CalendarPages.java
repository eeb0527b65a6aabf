package edu.sectioning.console.calendar;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Schedule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Saves a term's dates, and says beforehand how they are understood. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class CalendarPages {
    /** The form on a page of its own, to which a save with faults leads. */
    @CheckedTemplate(basePath = "calendar")
    record CalendarPage(TermLinks term, CalendarForm calendar) implements TemplateInstance {}

    @CheckedTemplate(basePath = "calendar")
    record CalendarRemarks(CalendarForm calendar) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Confirmation confirmation;

    CalendarPages(Pages pages, Terms terms, Confirmation confirmation) {
        this.pages = pages;
        this.terms = terms;
        this.confirmation = confirmation;
    }

    @GET
    @Path("calendar")
    public Response form(@PathParam("term") String term) {
        Schedule schedule = terms.schedule(Ids.term(term));
        return pages.show(new CalendarPage(
                TermLinks.of(term, schedule),
                CalendarForm.of(schedule.timetable().settings(), pages.words())));
    }

    @POST
    @Path("calendar/preview")
    public Response preview(@PathParam("term") String term, String body) {
        return pages.show(new CalendarRemarks(read(Form.of(body), terms.schedule(Ids.term(term)))));
    }

    @POST
    @Path("calendar")
    public Response save(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Schedule schedule = terms.schedule(Ids.term(term));
        CalendarForm calendar = read(form, schedule);
        if (calendar.faults().isEmpty()) {
            Href back = TermLinks.home(term).slash("settings");
            String question = pages.words().say("dates_ask");
            var proposal = new Confirmation.Proposal(question, null, false, back, back.withNotice(Notice.SAVED));
            try {
                return confirmation.ask(
                        term,
                        form,
                        proposal,
                        options -> terms.change(term, options, groups -> calendar.applyTo(groups.timetable())));
            } catch (BadInput bad) {
                return pages.showPreview(
                        new CalendarPage(TermLinks.of(term, schedule), calendar.failing(sentences(bad))));
            }
        }
        return pages.showPreview(new CalendarPage(TermLinks.of(term, schedule), calendar));
    }

    private CalendarForm read(Form form, Schedule schedule) {
        return CalendarForm.read(form, schedule.timetable().settings().calendar(), pages.words());
    }

    private List<String> sentences(BadInput bad) {
        return bad.faults().stream()
                .map(fault -> pages.words().say(fault.message()))
                .distinct()
                .limit(Limits.FAULTS_SHOWN)
                .toList();
    }
}
