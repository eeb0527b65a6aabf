package edu.sectioning.console.moves;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.selfservice.SelfServiceMessage;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.student.Move;
import edu.sectioning.json.read.MoveOrder;
import edu.sectioning.json.read.RequestReader;
import edu.sectioning.service.Terms;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Refusal;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Previews and saves the moves of a form. With {@code waive}, it first lets these modules overlap for {@code waiveFor}. */
@RequestScoped
class SeatWrites {
    private final Pages pages;
    private final Terms terms;
    private final Confirmation confirmation;

    SeatWrites(Pages pages, Terms terms, Confirmation confirmation) {
        this.pages = pages;
        this.terms = terms;
        this.confirmation = confirmation;
    }

    /** Reads the moves as the API does, with the form's reason. */
    static MoveOrder order(Form form, ArrayNode moves) {
        ObjectNode order = JsonNodeFactory.instance.objectNode();
        order.set("reason", form.string("reason"));
        return RequestReader.moves(order.set("moves", moves));
    }

    static void add(ArrayNode moves, String student, String module, String group, boolean pin, boolean overbook) {
        moves.addObject()
                .put("student", student)
                .put("module", module)
                .put("pin", pin)
                .put("overbook", overbook)
                .set("group", Form.asNumber(group));
    }

    /**
     * Asks before anybody else's seat changes, and saves otherwise.
     *
     * @param alwaysAsk whether to ask even if only the first move's student is affected
     * @param formWithOffer the page of the form again, for a refusal that a waiver would overcome
     */
    Response ask(
            String term,
            Form form,
            MoveOrder order,
            boolean alwaysAsk,
            Function<WaiverOffer, TemplateInstance> formWithOffer) {
        String student = order.moves().get(0).student();
        Href back = TermLinks.studentIn(Ids.term(term), student);
        Confirmation.Proposal proposal = new Confirmation.Proposal(
                pages.words().say("askMove"), student, alwaysAsk, back, back.withNotice(Notice.MOVED));
        List<String> waived = form.all("waive").stream().map(Ids::module).toList();
        if (!waived.isEmpty() && order.reason() == null) {
            throw new BadInput(Fault.of(SelfServiceMessage.WAIVER_NEEDS_REASON.with()));
        }
        Map<String, String> names = names(term, order.moves());
        try {
            return confirmation.ask(
                    term,
                    form,
                    proposal,
                    options -> waived.isEmpty()
                            ? terms.move(term, order.moves(), options.because(order.reason()))
                            : terms.waiveAndMove(
                                    term,
                                    Ids.student(form.text("waiveFor")),
                                    waived,
                                    order.moves(),
                                    options.because(order.reason())),
                    moved -> pins(order.moves(), moved.changes(), names));
        } catch (Refusal refusal) {
            WaiverOffer offer = WaiverOffer.of(
                            refusal.grounds().breaches(), order, waived, terms.schedule(term), pages.words())
                    .orElseThrow(() -> refusal);
            return pages.show(Response.Status.CONFLICT, formWithOffer.apply(offer));
        }
    }

    private Map<String, String> names(String term, List<Move> moves) {
        return terms.read(
                Ids.term(term),
                sectioning -> moves.stream()
                        .map(Move::student)
                        .distinct()
                        .filter(sectioning::knows)
                        .collect(Collectors.toMap(
                                id -> id,
                                id -> Person.nameAndNumber(sectioning
                                        .standingOf(id)
                                        .record()
                                        .student()
                                        .details()))));
    }

    /** The table of changes names no new pin or extra chair, and no pin that ends on a seat which stays where it is. */
    private List<Confirmation.Detail> pins(List<Move> moves, List<Change> changes, Map<String, String> names) {
        Words words = pages.words();
        List<String> lines = new ArrayList<>();
        for (Move move : moves) {
            String student = names.getOrDefault(move.student(), move.student());
            boolean stays = changes.stream()
                    .noneMatch(change -> move.student().equals(change.student())
                            && move.module().equals(change.module()));
            if (move.pin() || stays) {
                lines.add(words.say(move.pin() ? "endsPinned" : "endsUnpinned", student, move.module(), move.group()));
            }
            if (move.overbook()) {
                lines.add(words.say("endsOnChair", student, move.module(), move.group()));
            }
        }
        return List.of(new Confirmation.Detail(words.say("pinsAfterwards"), lines));
    }
}
