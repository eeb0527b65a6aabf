package edu.sectioning.console.modules;

import static edu.sectioning.security.Roles.ADMIN;
import static edu.sectioning.security.Roles.VIEWER;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.MeetingLine;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.console.view.WaitingEnrolment;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.WaitingLists;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One module, with its groups and its waiting list. */
@Path("/terms/{term}")
@RolesAllowed({ADMIN, VIEWER})
public class ModulePages {
    /** An offered time that has no group. */
    public record SlotLine(
            Slot slot, List<MeetingLine> meetings, @Nullable Integer capacity) {
        static SlotLine of(Slot slot, Module module, Timetable timetable, Words words) {
            Integer capacity = slot.capacity() == null ? module.capacity() : slot.capacity();
            return new SlotLine(slot, MeetingLine.of(slot.meetings(), slot, timetable, words), capacity);
        }
    }

    /** {@code position} is null for a student whom no freed seat could help. */
    public record Waiter(@Nullable Integer position, WaitingEnrolment.Line line) {}

    /** {@code sharing} names the groups that have one number of seats with it, itself included, unless it is alone. */
    public record OpenGroup(GroupLine line, @Nullable String sharing) {
        static OpenGroup of(Snapshot term, Group group, Words words) {
            List<String> sharing = ModuleEdit.groupsIn(
                    term.groups(), group.module(), group.subSlot().slot().id());
            return new OpenGroup(GroupLine.of(term, group, words), sharing.size() > 1 ? words.list(sharing) : null);
        }
    }

    /** {@code freeTimes} is how many more groups the module's slots could hold. */
    @CheckedTemplate(basePath = "modules")
    record ModuleDetail(
            TermLinks term,
            Module module,
            long enrolled,
            int toOpen,
            int freeTimes,
            List<OpenGroup> groups,
            List<SlotLine> slots,
            Listing<Waiter> waiting)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    ModulePages(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    @GET
    @Path("module")
    public Response module(
            @PathParam("term") String termId,
            @QueryParam("id") @DefaultValue("") String id,
            @QueryParam("page") @DefaultValue("") String page,
            @QueryParam("sort") @DefaultValue("") String sort) {
        Snapshot term = terms.snapshot(Ids.term(termId));
        Timetable timetable = term.timetable();
        Module module = ModuleEdit.find(timetable, id);
        TermLinks links = TermLinks.of(term);
        Words words = pages.words();
        int enrolled = (int) term.students().stream()
                .filter(record -> record.student().takes(module.id()))
                .count();
        List<Group> groups = term.groups().of(module.id());
        Set<String> taken =
                groups.stream().map(group -> group.subSlot().slot().id()).collect(Collectors.toSet());
        return pages.show(new ModuleDetail(
                links,
                module,
                enrolled,
                groups.isEmpty() ? timetable.groupsToOpen(module, enrolled) : groups.size(),
                ModuleEdit.freeTimes(term.groups(), module),
                groups.stream().map(group -> OpenGroup.of(term, group, words)).toList(),
                module.slots().stream()
                        .filter(slot -> !taken.contains(slot.id()))
                        .map(slot -> SlotLine.of(slot, module, timetable, words))
                        .toList(),
                waiting(term, module, page, sort)));
    }

    /** Those with a position come first. */
    private Listing<Waiter> waiting(Snapshot term, Module module, String page, String sort) {
        Map<Boolean, List<StudentRecord>> byPlace = term.waiting(module.id()).stream()
                .collect(Collectors.partitioningBy(
                        record -> WaitingLists.holdsPlace(term.schedule(), record.student(), module.id())));
        List<StudentRecord> all = new ArrayList<>(byPlace.getOrDefault(true, List.of()));
        int positions = all.size();
        all.addAll(byPlace.getOrDefault(false, List.of()));
        return Listing.of(
                        IntStream.range(0, all.size()).boxed().toList(),
                        page,
                        TermLinks.of(term).module(module.id()),
                        new SortOrder<Integer>(sort)
                                .value("position", index -> index < positions ? index : null)
                                .text("name", index -> Person.labelOf(all.get(index))))
                .map(index -> new Waiter(
                        index < positions ? index + 1 : null,
                        waitingEnrolment(term, all.get(index), module).line(term, pages.words())));
    }

    private static WaitingEnrolment waitingEnrolment(Snapshot term, StudentRecord record, Module module) {
        return new WaitingEnrolment(
                record,
                term.unplaced(record).stream()
                        .filter(unplaced -> unplaced.module().equals(module.id()))
                        .findFirst()
                        .orElseThrow());
    }
}
