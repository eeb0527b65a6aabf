package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.config.MailServer;
import edu.sectioning.console.calendar.CalendarForm;
import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.form.FormState;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.Sites;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.console.view.WindowLine;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.service.Terms;
import edu.sectioning.service.TimetableTag;
import edu.sectioning.term.state.Schedule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** A term's settings, and deleting it. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class SettingsPages {
    /** {@code zone} is the one in which the windows are shown and read. */
    @CheckedTemplate(basePath = "term")
    record SettingsForm(
            TermLinks term,
            FormState form,
            CalendarForm calendar,
            ZoneId zone,
            boolean zoned,
            boolean mailServer,
            int sites,
            int ways,
            List<CohortLine> cohorts)
            implements TemplateInstance {}

    public record CohortLine(String id, List<String> unavailable) {}

    private final Pages pages;
    private final Terms terms;
    private final Confirmation confirmation;
    private final MailServer mailServer;

    SettingsPages(Pages pages, Terms terms, Confirmation confirmation, MailServer mailServer) {

        this.pages = pages;
        this.terms = terms;
        this.confirmation = confirmation;
        this.mailServer = mailServer;
    }

    @GET
    @Path("settings")
    public Response form(@PathParam("term") String term) {
        Schedule schedule = terms.schedule(Ids.term(term));
        FormState state = SettingsFields.of(schedule.timetable().settings()).set("tag", TimetableTag.of(schedule));
        return pages.show(page(term, schedule, state));
    }

    @POST
    @Path("settings")
    public Response save(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Words words = pages.words();
        Href back = TermLinks.home(Ids.term(term)).slash("settings");
        var proposal =
                new Confirmation.Proposal(words.say("askSettings"), null, false, back, back.withNotice(Notice.SAVED));
        Function<Groups, Timetable> change = groups -> TermReader.patched(
                SettingsFields.patch(
                        new FormInput(form, words), groups.timetable().settings()),
                groups.timetable());
        try {
            return confirmation.ask(term, form, proposal, options -> terms.change(term, options, change));
        } catch (BadInput bad) {
            return pages.showRefused(page(term, terms.schedule(term), FormState.refused(form, bad, words, path -> "")));
        }
    }

    @POST
    @Path("delete")
    public Response delete(@PathParam("term") String term, String body) {
        Href back = TermLinks.home(Ids.term(term)).slash("settings");
        String question = pages.words().say("askDelete", term);
        var proposal = new Confirmation.Proposal(question, null, true, back, Href.START.withNotice(Notice.DELETED))
                .destructive(pages.words().say("deleteForGood"));
        return confirmation.ask(term, Form.of(body), proposal, options -> terms.delete(term, options));
    }

    private SettingsForm page(String term, Schedule schedule, FormState state) {
        Timetable timetable = schedule.timetable();
        Settings settings = timetable.settings();
        Words words = pages.words();
        return new SettingsForm(
                TermLinks.of(term, schedule),
                state,
                CalendarForm.of(settings, words),
                WindowLine.zone(settings),
                settings.calendar() != null && settings.calendar().zone() != null,
                mailServer.isConfigured(),
                Sites.of(timetable, words).all().size(),
                settings.travel().ways().size(),
                timetable.cohorts().stream()
                        .map(cohort -> new CohortLine(
                                cohort.id(), Recurrence.describe(cohort.unavailable(), timetable, words)))
                        .toList());
    }
}
