package edu.sectioning.console.moves;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import edu.sectioning.console.frame.Form;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.rules.OneGroup;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Student;
import edu.sectioning.json.read.MoveOrder;
import edu.sectioning.security.Roles;
import edu.sectioning.service.Terms;
import edu.sectioning.term.move.MovePlanner;
import edu.sectioning.term.result.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Handles a move, a swap, a pin or a repair. */
@Path("/terms/{term}")
@RolesAllowed(Roles.ADMIN)
public class MoveForm {
    private final Terms terms;
    private final SeatWrites writes;
    private final OptionLists options;

    MoveForm(Terms terms, SeatWrites writes, OptionLists options) {
        this.terms = terms;
        this.writes = writes;
        this.options = options;
    }

    /**
     * The form repeats {@code student}, {@code module} and {@code group} for each move. {@code pin} and {@code overbook}
     * hold for all moves, and {@code pinned} and {@code overbooked} list the positions of single ones. A choice of
     * group n brings along the seats in {@code linkedModule-n} and {@code linkedGroup-n}.
     */
    @POST
    @Path("moves")
    public Response move(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        ArrayNode moves = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < form.all("student").size(); i++) {
            SeatWrites.add(
                    moves,
                    form.at("student", i),
                    form.at("module", i),
                    form.at("group", i),
                    form.has("pin") || form.all("pinned").contains(String.valueOf(i)),
                    form.has("overbook") || form.all("overbooked").contains(String.valueOf(i)));
        }
        List<String> linked = form.all("linkedModule-" + form.text("group"));
        for (int i = 0; i < linked.size(); i++) {
            String group = form.at("linkedGroup-" + form.text("group"), i);
            SeatWrites.add(moves, form.text("student"), linked.get(i), group, form.has("pin"), form.has("overbook"));
        }
        return ask(term, form, SeatWrites.order(form, moves), !linked.isEmpty());
    }

    @POST
    @Path("swap")
    public Response swap(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Student student = student(term, form.text("student"));
        Student partner = student(term, form.text("partner"));
        String module = Ids.module(form.text("module"));
        ArrayNode moves = JsonNodeFactory.instance.arrayNode();
        for (Move move : new MovePlanner(terms.snapshot(term)).swap(student, partner, module, form.has("pin"))) {
            SeatWrites.add(
                    moves, move.student(), move.module(), String.valueOf(move.group()), move.pin(), move.overbook());
        }
        if (moves.isEmpty()) {
            throw new Refusal(OneGroup.NAME, MoveMessage.NOTHING_TO_SWAP.with(student.id(), partner.id(), module));
        }
        return ask(term, form, SeatWrites.order(form, moves), true);
    }

    private Student student(String term, String id) {
        return terms.student(Ids.term(term), Ids.student(id)).record().student();
    }

    private Response ask(String term, Form form, MoveOrder order, boolean alwaysAsk) {
        Move first = order.moves().get(0);
        return writes.ask(
                term,
                form,
                order,
                alwaysAsk,
                offer -> options.page(term, first.student(), first.module(), null, offer));
    }
}
