package edu.sectioning.console.desk;

import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.form.FormState;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.selfservice.Visit;
import edu.sectioning.console.selfservice.Visits;
import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Cohort;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.security.Roles;
import edu.sectioning.service.Terms;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.desk.StudentDesk;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Schedule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The form that enrols or edits one student. It always previews what follows, for them and for others. */
@Path("/terms/{term}")
@RolesAllowed(Roles.ADMIN)
public class StudentEditor {
    /** One of the student's unavailable times, which stays for as long as its box is ticked. */
    public record TimeRow(String key, String text, boolean kept) {}

    /**
     * The form for one student.
     *
     * @param visit null while a new student is enrolled
     * @param namesake the student who already has the id that was typed for a new one
     */
    @CheckedTemplate(basePath = "desk")
    record StudentForm(
            TermLinks term,
            @Nullable Visit visit,
            @Nullable Visit namesake,
            Href action,
            FormState form,
            List<Form.Entry> twins,
            List<String> cohorts,
            ModuleChoice modules,
            List<TimeRow> times)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Visits visits;
    private final StudentDesk desk;
    private final Confirmation confirmation;

    StudentEditor(Pages pages, Terms terms, Visits visits, StudentDesk desk, Confirmation confirmation) {
        this.pages = pages;
        this.terms = terms;
        this.visits = visits;
        this.desk = desk;
        this.confirmation = confirmation;
    }

    /**
     * {@code student} is a number to start with. {@code q} is a search that found nobody. It is taken for the student's
     * number if it looks like one, or else for their name.
     */
    @GET
    @Path("enrol")
    public Response newStudent(
            @PathParam("term") String term,
            @QueryParam("student") @DefaultValue("") String student,
            @QueryParam("q") @DefaultValue("") String q) {
        String typed = Ids.normal(student.isEmpty() ? q : student);
        boolean isNumber = !student.isEmpty() || typed.matches("\\S*\\d\\S*") || known(Ids.term(term), typed) != null;
        Form form = new Form(Map.of(isNumber ? "student" : "name", List.of(typed)));
        return pages.show(page(term, null, form, typed(form)));
    }

    @GET
    @Path("edit-student")
    public Response student(@PathParam("term") String term, @QueryParam("student") @DefaultValue("") String student) {
        Visit visit = visits.open(term, student);
        Form form = StudentFields.of(visit.record().revisioned().values());
        return pages.show(page(term, visit, form, typed(form)));
    }

    /** Bookmarks of earlier releases have this address for a student's waivers and exemptions. */
    @GET
    @Path("exceptions")
    public Response exceptions(
            @PathParam("term") String term, @QueryParam("student") @DefaultValue("") String student) {
        return pages.goTo(visits.open(term, student).at("edit-student"));
    }

    @POST
    @Path("enrol")
    public Response enrol(@PathParam("term") String term, String body) {
        return submit(Ids.term(term), null, Form.of(body));
    }

    @POST
    @Path("edit-student")
    public Response edit(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        return submit(Ids.term(term), visits.open(term, form.text("student")), form);
    }

    /** Shows the form again as it was typed, with the matches of its search, or with the module that was picked. */
    @POST
    @Path("student-modules")
    public Response modules(@PathParam("term") String term, String body) {
        Form sent = Form.of(body);
        Form form = sent.has("pick")
                ? ModuleChoice.adding(
                        sent, sent.text("pick"), terms.schedule(Ids.term(term)).timetable())
                : sent;
        return pages.show(new ModuleFieldset(
                TermLinks.home(term).slash("student-modules"),
                typed(form),
                ModuleChoice.of(form, terms.schedule(Ids.term(term))),
                sent.has("pick")));
    }

    private Response submit(String term, @Nullable Visit visit, Form sent) {
        Timetable timetable = terms.schedule(term).timetable();
        Form form = ModuleChoice.adding(sent, sent.text(ModuleChoice.SEARCH), timetable);
        if (sent.has("edit")) {
            return pages.showPreview(page(term, visit, form, typed(form)));
        }
        FormInput input = new FormInput(form, pages.words());
        try {
            StudentFields fields = new StudentFields(form, input, timetable.settings());
            if (form.has(ModuleChoice.SEARCH)) {
                input.fault(
                        ModuleChoice.SEARCH,
                        DeskMessage.MODULE_NOT_CHOSEN.with(Quote.of(form.text(ModuleChoice.SEARCH))));
            }
            return visit == null ? askToEnrol(term, form, input, fields) : askToEdit(visit, form, input, fields);
        } catch (BadInput bad) {
            return refused(term, visit, form, bad);
        } catch (Refusal refusal) {
            // The form's own page would come back without the modules that were picked.
            return refused(term, visit, form, new BadInput(Fault.of(refusal.message())));
        }
    }

    private Response refused(String term, @Nullable Visit visit, Form form, BadInput bad) {
        return pages.showRefused(
                page(term, visit, form, FormState.refused(form, bad, pages.words(), StudentFields::fieldAt)));
    }

    private Response askToEnrol(String term, Form form, FormInput input, StudentFields fields) {
        input.require("student");
        String id = Objects.requireNonNullElse(input.id("student"), "");
        if (form.all(StudentFields.TAKES).isEmpty() && !form.has(ModuleChoice.SEARCH)) {
            input.fault(ModuleChoice.SEARCH, DeskMessage.NO_MODULE.with());
        }
        input.throwIfFaulty();
        StudentChange change = fields.changeTo(StudentEntry.of(id, List.of()));
        Confirmation.Proposal proposal = new Confirmation.Proposal(
                pages.words()
                        .say("askEnrol", Person.nameAndNumber(change.values().details())),
                id,
                true,
                TermLinks.home(term).slash("students"),
                TermLinks.studentIn(term, id).withNotice(Notice.ENROLLED));
        return ask(term, form, proposal, input.text("reason"), options -> desk.enrol(term, change, options));
    }

    private Response askToEdit(Visit visit, Form form, FormInput input, StudentFields fields) {
        String reason = input.text("reason");
        input.throwIfFaulty();
        if (fields.isEmpty()) {
            return pages.goTo(visit.home());
        }
        String term = visit.term().id();
        Confirmation.Proposal proposal = new Confirmation.Proposal(
                pages.words()
                        .say("askEdit", Person.nameAndNumber(visit.student().details())),
                visit.id(),
                true,
                visit.home(),
                visit.home().withNotice(Notice.SAVED));
        return ask(term, form, proposal, reason, options -> desk.edit(term, visit.id(), fields::changeTo, options));
    }

    private Response ask(
            String term,
            Form form,
            Confirmation.Proposal proposal,
            @Nullable String reason,
            Function<WriteOptions, Written<StudentDesk.Edited>> write) {
        return confirmation.ask(
                term,
                form,
                proposal.editable(),
                options -> write.apply(options.because(reason)),
                edited -> StudentEffects.of(edited, pages.words()));
    }

    private StudentForm page(String term, @Nullable Visit visit, Form form, FormState state) {
        Schedule schedule = terms.schedule(term);
        Timetable timetable = schedule.timetable();
        TermLinks links = TermLinks.of(term, schedule);
        List<Meeting> unavailable =
                visit == null ? List.of() : visit.student().details().unavailable();
        return new StudentForm(
                links,
                visit,
                visit == null ? known(term, Ids.normal(form.text("student"))) : null,
                links.at(visit == null ? "enrol" : "edit-student"),
                state,
                StudentFields.twins(form),
                Stream.concat(timetable.cohorts().stream().map(Cohort::id), form.all("cohort").stream())
                        .filter(cohort -> !cohort.isEmpty())
                        .distinct()
                        .toList(),
                ModuleChoice.of(form, schedule),
                unavailable.stream()
                        .filter(time -> form.all(StudentFields.UNAVAILABLE + StudentFields.BEFORE)
                                .contains(StudentFields.key(time)))
                        .map(time -> new TimeRow(
                                StudentFields.key(time),
                                Recurrence.describe(time, timetable, pages.words()),
                                form.all(StudentFields.UNAVAILABLE).contains(StudentFields.key(time))))
                        .toList());
    }

    private @Nullable Visit known(String term, String id) {
        return terms.read(
                        term,
                        sectioning -> sectioning.knows(id)
                                ? Optional.of(Visit.of(term, sectioning.standingOf(id), true))
                                : Optional.<Visit>empty())
                .orElse(null);
    }

    private static FormState typed(Form form) {
        FormState state = new FormState();
        form.fields().keySet().forEach(name -> state.set(name, form.text(name)));
        return state;
    }

    /** The part of the form that a search for modules replaces. After a pick, the search box has the focus again. */
    @CheckedTemplate(basePath = "desk")
    record ModuleFieldset(Href search, FormState form, ModuleChoice modules, boolean picked)
            implements TemplateInstance {}
}
