package edu.sectioning.console.advice;

import static edu.sectioning.security.Roles.ADMIN;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.view.ChangeList;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.json.Json;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.UploadResult;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.advice.TermAdvice;
import edu.sectioning.service.mail.MailConsent;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.upload.Removals;
import edu.sectioning.term.upload.UploadMode;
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
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Previews a change to one module by a dry run, and makes it only if it still does what was shown. The form carries the
 * whole module, so that newer advice cannot replace what the office has accepted.
 */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class AdvicePreview {
    /** Another module of the same clash that could overlap instead. */
    public record Alternative(String module, Href href) {}

    /**
     * A change that the office may accept.
     *
     * @param basis the digest of the module that the change replaces
     * @param clash the modules of the clash from which the office came, if any
     */
    public record Offer(String module, String change, String basis, List<String> clash) {}

    /** {@code stale} says that the office accepted other effects than those that would now follow. */
    @CheckedTemplate(basePath = "advice")
    record PreviewForm(
            TermLinks term,
            Offer offer,
            Effects effects,
            ChangeList changes,
            List<Alternative> alternatives,
            boolean stale)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "advice")
    record OutdatedAdvice(TermLinks term, String module) implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final TermAdvice advisor;
    private final Caller caller;

    AdvicePreview(Pages pages, Terms terms, TermAdvice advisor, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.advisor = advisor;
        this.caller = caller;
    }

    @GET
    @Path("advice/preview")
    public Response suggestion(
            @PathParam("term") String term,
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("module") @DefaultValue("") String module) {
        // The module is read before the advice, so that an edit between the two makes the offer outdated.
        Schedule schedule = terms.schedule(Ids.term(term));
        String basis = basis(Removals.module(schedule.timetable(), Ids.module(module)));
        return advisor.of(term).suggestions().stream()
                .filter(suggestion -> suggestion.kind().name().equals(kind)
                        && suggestion.module().equals(module))
                .findFirst()
                .map(suggestion -> review(
                        term,
                        new Offer(module, TermWriter.module(suggestion.change()).toString(), basis, List.of()),
                        null))
                .orElseGet(() -> pages.show(new OutdatedAdvice(TermLinks.of(term, schedule), module)));
    }

    @GET
    @Path("advice/overlap")
    public Response overlap(
            @PathParam("term") String term,
            @QueryParam("module") @DefaultValue("") String id,
            @QueryParam("clash") List<String> clash) {
        Schedule schedule = terms.schedule(Ids.term(term));
        Module module = Removals.module(schedule.timetable(), Ids.module(id));
        if (module.mayOverlap() == Module.MayOverlap.ANYONE) {
            return pages.show(new OutdatedAdvice(TermLinks.of(term, schedule), module.id()));
        }
        String change = TermWriter.module(module).put("mayOverlap", "anyone").toString();
        return review(term, new Offer(module.id(), change, basis(module), clash), null);
    }

    @POST
    @Path("advice")
    public Response accept(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Offer offer =
                new Offer(Ids.module(form.text("module")), form.text("change"), form.text("basis"), form.all("clash"));
        return review(Ids.term(term), offer, form.text("seen"));
    }

    /** Makes the change if its effects are those that were {@code seen}, and otherwise shows them. */
    private Response review(String term, Offer offer, @Nullable String seen) {
        Snapshot now = terms.snapshot(term);
        TermLinks links = TermLinks.of(now);
        if (!basis(Removals.module(now.timetable(), offer.module())).equals(offer.basis())) {
            return pages.showPreview(new OutdatedAdvice(links, offer.module()));
        }
        MailConsent trial = MailConsent.counting(Consent.ANY);
        UploadResult result = write(links, offer, true, trial).value();
        Effects expected = Effects.of(now.groups(), result, trial.mails(), offer.module(), pages.words());
        Effects effects = expected;
        if (expected.digest().equals(seen)) {
            MailConsent same = new MailConsent(
                    (changes, mails) -> expected.changes().equals(changes) && expected.mails() == mails);
            Written<UploadResult> written = write(links, offer, false, same);
            if (written instanceof Written.Applied) {
                return pages.goTo(links.overview().withNotice(Notice.SAVED));
            }
            result = written.value();
            effects = Effects.of(now.groups(), result, same.mails(), offer.module(), pages.words());
        }
        List<Alternative> alternatives = ClashLine.mayStillOverlap(now, offer.clash()).stream()
                .filter(module -> !module.equals(offer.module()))
                .map(module -> new Alternative(module, ClashLine.overlap(now, module, offer.clash())))
                .toList();
        return pages.showPreview(new PreviewForm(
                links,
                offer,
                effects,
                ChangeList.of(effects.changes(), result.term(), pages.words()),
                alternatives,
                seen != null));
    }

    private Written<UploadResult> write(TermLinks term, Offer offer, boolean dryRun, Consent consent) {
        JsonNode change = Json.parse(offer.change().getBytes(StandardCharsets.UTF_8));
        WriteOptions options = new WriteOptions(caller.name(), dryRun, consent, term.tag(), UploadMode.REPLACE, null);
        return terms.change(
                term.id(), options, groups -> TermReader.withModule(offer.module(), change, groups.timetable()));
    }

    private static String basis(Module module) {
        return Sha256.hex(TermWriter.module(module).toString());
    }
}
