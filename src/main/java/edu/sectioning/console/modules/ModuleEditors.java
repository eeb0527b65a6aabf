package edu.sectioning.console.modules;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.form.FormState;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Sites;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.service.Terms;
import edu.sectioning.service.TimetableTag;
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
import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;

/** The pages that edit a module's rules, and one of its slots with its meetings. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class ModuleEditors {
    private static final List<String> RULES = List.of("title", "mayOverlap", "minSize", "aliases");

    public record Day(String code, String name) {}

    @CheckedTemplate(basePath = "modules")
    record RulesForm(TermLinks term, Module module, FormState form) implements TemplateInstance {}

    /**
     * The editor of one slot.
     *
     * @param slot empty for a new one
     * @param meetings how many the slot has. The form has one row more
     * @param competes whether a solve would choose between a new slot and others
     * @param sharing the groups that meet in the slot
     */
    @CheckedTemplate(basePath = "modules")
    record SlotForm(
            TermLinks term,
            Module module,
            String slot,
            int meetings,
            boolean competes,
            List<String> sharing,
            List<Day> days,
            List<String> sites,
            FormState form)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final ModuleWrites writes;

    ModuleEditors(Pages pages, Terms terms, ModuleWrites writes) {
        this.pages = pages;
        this.terms = terms;
        this.writes = writes;
    }

    @GET
    @Path("module/rules")
    public Response rules(@PathParam("term") String term, @QueryParam("module") @DefaultValue("") String id) {
        Schedule schedule = terms.schedule(Ids.term(term));
        Module module = ModuleEdit.find(schedule.timetable(), id);
        TermLinks links = TermLinks.of(term, schedule);
        FormState state = new FormState()
                .set("tag", links.tag())
                .set("title", module.title())
                .set("mayOverlap", module.mayOverlap())
                .set("minSize", module.minSize())
                .set("aliases", String.join("\n", module.aliases()));
        return pages.show(new RulesForm(links, module, state));
    }

    @POST
    @Path("module/rules")
    public Response saveRules(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Words words = pages.words();
        Schedule schedule = terms.schedule(Ids.term(term));
        Module module = ModuleEdit.find(schedule.timetable(), form.text("module"));
        try {
            return writes.change(
                    term,
                    form,
                    words.say("askRules", module.id()),
                    false,
                    groups -> new ModuleEdit(groups, module.id()).withRules(new FormInput(form, words)));
        } catch (BadInput bad) {
            FormState state = FormState.refused(form, bad, words, path -> {
                String name = path.steps().get(0).toString();
                return RULES.contains(name) ? name : "";
            });
            return pages.showRefused(new RulesForm(TermLinks.of(term, schedule), module, state));
        }
    }

    @GET
    @Path("module/slot")
    public Response slot(
            @PathParam("term") String term,
            @QueryParam("module") @DefaultValue("") String id,
            @QueryParam("slot") @DefaultValue("") String slot) {
        Schedule schedule = terms.schedule(Ids.term(term));
        Module module = ModuleEdit.find(schedule.timetable(), id);
        FormState state =
                slot.isEmpty() ? new FormState() : SlotFields.of(ModuleEdit.find(module, slot), pages.words());
        return pages.show(slotForm(term, schedule, module, slot, state.set("tag", TimetableTag.of(schedule))));
    }

    @POST
    @Path("module/slot")
    public Response saveSlot(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Words words = pages.words();
        Schedule schedule = terms.schedule(Ids.term(term));
        Module module = ModuleEdit.find(schedule.timetable(), form.text("module"));
        String slot = form.text("slot");
        SlotFields fields =
                new SlotFields(new FormInput(form, words), schedule.timetable().settings());
        try {
            return slot.isEmpty()
                    ? writes.openGroup(
                            term, form, groups -> new ModuleEdit(groups, module.id()).withOneMoreGroupAt(fields))
                    : writes.change(
                            term,
                            form,
                            words.say("askSlot", module.id(), slot),
                            false,
                            groups -> new ModuleEdit(groups, module.id()).withSlot(slot, fields));
        } catch (BadInput bad) {
            return pages.showRefused(
                    slotForm(term, schedule, module, slot, FormState.refused(form, bad, words, fields::fieldAt)));
        }
    }

    private SlotForm slotForm(String term, Schedule schedule, Module module, String slot, FormState state) {
        return new SlotForm(
                TermLinks.of(term, schedule),
                module,
                slot,
                slot.isEmpty() ? 0 : ModuleEdit.find(module, slot).meetings().size(),
                slot.isEmpty() && !schedule.published() && ModuleEdit.freeTimes(schedule.groups(), module) > 0,
                ModuleEdit.groupsIn(schedule.groups(), module.id(), slot),
                Stream.of(DayOfWeek.values())
                        .map(day -> new Day(
                                day.name().substring(0, 3), pages.words().day(day)))
                        .toList(),
                Sites.of(schedule.timetable(), pages.words()).all(),
                state);
    }
}
