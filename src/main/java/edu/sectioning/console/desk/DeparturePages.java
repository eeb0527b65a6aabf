package edu.sectioning.console.desk;

import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.selfservice.Visit;
import edu.sectioning.console.selfservice.Visits;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.Person;
import edu.sectioning.security.Roles;
import edu.sectioning.service.Terms;
import edu.sectioning.service.desk.StudentDesk;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;

/** Withdraws or erases one student, after a preview of who gets their seats. */
@Path("/terms/{term}")
@RolesAllowed(Roles.ADMIN)
public class DeparturePages {
    private final Pages pages;
    private final Terms terms;
    private final Visits visits;
    private final StudentDesk desk;
    private final Confirmation confirmation;

    DeparturePages(Pages pages, Terms terms, Visits visits, StudentDesk desk, Confirmation confirmation) {
        this.pages = pages;
        this.terms = terms;
        this.visits = visits;
        this.desk = desk;
        this.confirmation = confirmation;
    }

    @POST
    @Path("withdraw-student")
    public Response withdraw(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Words words = pages.words();
        Visit visit = visits.open(term, form.text("student"));
        FormInput input = new FormInput(form, words);
        String reason = input.text("withdrawalReason");
        input.throwIfFaulty();
        Confirmation.Proposal proposal = new Confirmation.Proposal(
                words.say("askWithdraw", Person.nameAndNumber(visit.student().details())),
                visit.id(),
                true,
                visit.at("edit-student"),
                visit.home().withNotice(Notice.WITHDRAWN));
        return confirmation.ask(
                term,
                form,
                proposal,
                options -> desk.withdraw(term, visit.id(), options.because(reason)),
                edited -> StudentEffects.of(edited, words));
    }

    @POST
    @Path("erase-student")
    public Response erase(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Words words = pages.words();
        Visit visit = visits.open(term, form.text("student"));
        Confirmation.Proposal proposal = new Confirmation.Proposal(
                words.say("askErase", Person.nameAndNumber(visit.student().details())),
                visit.id(),
                true,
                visit.at("edit-student"),
                visit.term().at("students").withNotice(Notice.ERASED));
        return confirmation.ask(
                term,
                form,
                proposal.destructive(words.say("eraseForGood")),
                options -> terms.eraseIfAccepted(term, visit.id(), options),
                erased -> List.of(new Confirmation.Detail(
                        words.say("studentEdits"),
                        Stream.concat(
                                        Stream.of(words.say("erasureIsFinal")),
                                        StudentEffects.seatsGivenUp(erased, words).stream())
                                .toList())));
    }
}
