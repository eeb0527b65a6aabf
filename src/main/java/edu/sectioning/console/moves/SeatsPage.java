package edu.sectioning.console.moves;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.selfservice.Visit;
import edu.sectioning.console.selfservice.Visits;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.security.Roles;
import edu.sectioning.service.Terms;
import edu.sectioning.term.move.MovePlanner;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves several of one student's seats at once. The form repeats {@code module}, {@code held} and {@code group} for each
 * module, and sends only the rows that the user has changed.
 */
@Path("/terms/{term}")
@RolesAllowed(Roles.ADMIN)
public class SeatsPage {
    /** A group as an entry of a list box. */
    public record GroupEntry(String number, String label) {}

    /**
     * One of the student's modules.
     *
     * @param held the group that the form showed at first, or an empty text without a seat
     * @param follows the module whose choice has just changed this one too
     */
    public record SeatRow(
            Module module,
            String held,
            boolean wasPinned,
            String group,
            boolean pinned,
            @Nullable String follows,
            List<GroupEntry> groups) {}

    /** {@code obstacles} are the rules that the chosen groups would break together. */
    @CheckedTemplate(basePath = "moves")
    record SeatsForm(
            TermLinks term,
            Visit visit,
            List<SeatRow> rows,
            List<String> obstacles,
            Form typed,
            @Nullable WaiverOffer offer)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Visits visits;
    private final SeatWrites writes;

    SeatsPage(Pages pages, Terms terms, Visits visits, SeatWrites writes) {
        this.pages = pages;
        this.terms = terms;
        this.visits = visits;
        this.writes = writes;
    }

    /** With {@code module} and {@code group}, that group is chosen already, and so are the seats that go with it. */
    @GET
    @Path("seats")
    public Response seats(
            @PathParam("term") String term,
            @QueryParam("student") @DefaultValue("") String student,
            @QueryParam("module") @DefaultValue("") String module,
            @QueryParam("group") @DefaultValue("") String group) {
        Visit visit = visits.open(term, student);
        List<String> modules = visit.student().modules().stream().sorted().toList();
        List<String> held = modules.stream()
                .map(id -> Objects.toString(Change.number(visit.student().seat(id)), ""))
                .toList();
        List<String> chosen = new ArrayList<>(held);
        if (modules.contains(module)) {
            chosen.set(modules.indexOf(module), group);
        }
        List<String> pinned = modules.stream()
                .filter(id -> Change.isPinned(visit.student().seat(id)))
                .toList();
        Form form = new Form(
                Map.of("module", modules, "held", held, "group", chosen, "pinned", pinned, "wasPinned", pinned));
        return pages.show(page(visit, form, module, null));
    }

    /** Shows the form again with the linked seats that go with the choice in the module {@code changed}. It saves nothing. */
    @POST
    @Path("seats/linked")
    public Response linked(
            @PathParam("term") String term, @QueryParam("changed") @DefaultValue("") String changed, String body) {
        Form form = Form.of(body);
        return pages.show(page(visits.open(term, form.text("student")), form, changed, null));
    }

    @POST
    @Path("seats")
    public Response save(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Visit visit = visits.open(term, form.text("student"));
        ArrayNode moves = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < form.all("module").size(); i++) {
            String module = form.at("module", i);
            String group = form.at("group", i);
            boolean pin = form.all("pinned").contains(module);
            if (!group.isEmpty()
                    && (!group.equals(form.at("held", i))
                            || pin != form.all("wasPinned").contains(module))) {
                SeatWrites.add(moves, visit.id(), module, group, pin, form.has("overbook"));
            }
        }
        return moves.isEmpty()
                ? pages.goTo(visit.home())
                : writes.ask(term, form, SeatWrites.order(form, moves), true, offer -> page(visit, form, "", offer));
    }

    private SeatsForm page(Visit visit, Form form, String changed, @Nullable WaiverOffer offer) {
        Snapshot term = terms.snapshot(visit.term().id());
        Student student = term.student(visit.id())
                .orElseGet(() -> StudentRecord.blank(visit.id()))
                .student();
        MovePlanner planner = new MovePlanner(term);
        List<String> modules = form.all("module");
        Map<String, Group> chosen = new HashMap<>();
        for (int i = 0; i < modules.size(); i++) {
            String number = form.at("group", i);
            term.groups().of(modules.get(i)).stream()
                    .filter(group -> student.takes(group.module()) && number.equals(String.valueOf(group.number())))
                    .forEach(group -> chosen.put(group.module(), group));
        }
        Set<String> touched = new HashSet<>(Set.of(changed));
        Group choice = chosen.get(changed);
        if (choice != null) {
            for (Group linked : planner.linkedTo(student, List.copyOf(chosen.values()), choice)) {
                chosen.put(linked.module(), linked);
                touched.add(linked.module());
            }
        }
        List<SeatRow> rows = new ArrayList<>();
        for (int i = 0; i < modules.size(); i++) {
            String id = modules.get(i);
            List<Group> groups = term.groups().of(id);
            String group =
                    chosen.containsKey(id) ? String.valueOf(chosen.get(id).number()) : "";
            boolean wasPinned = form.all("wasPinned").contains(id);
            // As with any move of the office, a seat that moves is pinned unless the user unticks it.
            boolean pinned = touched.contains(id)
                    ? wasPinned || !group.equals(form.at("held", i))
                    : form.all("pinned").contains(id);
            if (!groups.isEmpty() && student.takes(id)) {
                rows.add(new SeatRow(
                        groups.get(0).subSlot().module(),
                        form.at("held", i),
                        wasPinned,
                        group,
                        pinned,
                        touched.contains(id) && !id.equals(changed) ? changed : null,
                        groups.stream().map(one -> entry(one, student, term)).toList()));
            }
        }
        List<String> obstacles = planner.breaches(student, List.copyOf(chosen.values())).stream()
                .map(breach -> pages.words().say(breach.message()))
                .toList();
        return new SeatsForm(visit.term(), visit, rows, obstacles, form, offer);
    }

    private GroupEntry entry(Group group, Student student, Snapshot term) {
        Words words = pages.words();
        List<String> parts = new ArrayList<>(List.of(words.say("groupNumber", group.number())));
        if (Objects.equals(Change.number(student.seat(group.module())), group.number())) {
            parts.add(words.say("current"));
        } else if (!term.hasRoom(group)) {
            parts.add(words.say("full"));
        }
        parts.addAll(GroupLine.times(term.timetable(), group, words));
        return new GroupEntry(String.valueOf(group.number()), String.join(" · ", parts));
    }
}
