package edu.sectioning.console.modules;

import edu.sectioning.console.advice.Effects;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.service.Terms;
import edu.sectioning.service.UploadResult;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.Uploaded;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;

/** Carries out a form's change to its {@code module}, and returns to that module's page. */
@RequestScoped
class ModuleWrites {
    private final Pages pages;
    private final Terms terms;
    private final Confirmation confirmation;

    ModuleWrites(Pages pages, Terms terms, Confirmation confirmation) {
        this.pages = pages;
        this.terms = terms;
        this.confirmation = confirmation;
    }

    Response change(String term, Form form, String question, boolean alwaysAsk, Function<Groups, Timetable> change) {
        return ask(term, form, question, alwaysAsk, options -> terms.change(term, options, change));
    }

    /** The service chooses among the free times, or among the weeks of a new one, so the question says which it would be. */
    Response openGroup(String term, Form form, Function<Groups, Upload> change) {
        String module = Ids.module(form.text("module"));
        Function<WriteOptions, Written<UploadResult>> write = options -> terms.uploadOver(term, options, change);
        Words words = pages.words();
        Groups before = terms.schedule(Ids.term(term)).groups();
        Groups after = write.apply(WriteOptions.by("").withDryRun(true).withConsent(Consent.ANY))
                .value()
                .term()
                .groups();
        String question = after.of(module).stream()
                .filter(group -> before.find(module, group.number()).isEmpty())
                .findFirst()
                .map(group -> words.say(
                        "askOpenGroup",
                        module,
                        group.number(),
                        words.list(GroupLine.times(after.timetable(), group, words))))
                .orElseGet(() -> words.say("askAddGroup", module));
        return ask(term, form, question, true, write::apply);
    }

    /** The groups that open and the seats that change are part of what the office accepts. */
    private Response ask(
            String term, Form form, String question, boolean alwaysAsk, Function<WriteOptions, Written<?>> write) {
        String module = Ids.module(form.text("module"));
        Schedule before = terms.schedule(Ids.term(term));
        Href back = TermLinks.of(term, before).module(module);
        Words words = pages.words();
        return confirmation.ask(
                term,
                form,
                new Confirmation.Proposal(question, null, alwaysAsk, back, back.withNotice(Notice.SAVED)),
                write,
                Uploaded.class,
                result -> List.of(new Confirmation.Detail(
                        words.say("groups"),
                        Effects.onGroups(before.groups(), result.term().groups(), module, words))));
    }
}
