package edu.sectioning.console.modules;

import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.input.Range;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.upload.Upload;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a form into the module that {@code PUT /modules/{m}} would be sent. */
final class ModuleEdit {
    private final Groups groups;
    private final Module module;
    private final ObjectNode json;

    ModuleEdit(Groups groups, String id) {
        this.groups = groups;
        this.module = find(groups.timetable(), id);
        this.json = TermWriter.module(module);
    }

    static Module find(Timetable timetable, String id) {
        String module = Ids.module(id);
        return timetable.module(module).orElseThrow(() -> new Missing(timetable.unknownModule(module)));
    }

    static Slot find(Module module, String slot) {
        return module.slots().stream()
                .filter(offered -> offered.id().equals(slot))
                .findFirst()
                .orElseThrow(() -> new Missing(ConsoleMessage.NO_SLOT.with(module.id(), Quote.of(slot))));
    }

    static Group find(Groups groups, String module, int number) {
        return groups.find(module, number).orElseThrow(() -> new Missing(ConsoleMessage.NO_GROUP.with(module, number)));
    }

    /** How many more groups the module's slots could hold. */
    static int freeTimes(Groups groups, Module module) {
        return groups.timetable().mostGroups(module.id()) - groupCount(groups, module);
    }

    /** A minimum size may have opened fewer groups than the timetable allows. */
    private static int groupCount(Groups groups, Module module) {
        int open = groups.of(module.id()).size();
        return open > 0 ? open : groups.timetable().groupsToOpen(module);
    }

    /** The numbers of the groups that take turns in a slot, and so share its seats, its times and its room. */
    static List<String> groupsIn(Groups groups, String module, String slot) {
        return groups.of(module).stream()
                .filter(group -> group.subSlot().slot().id().equals(slot))
                .map(group -> String.valueOf(group.number()))
                .toList();
    }

    /** Null lifts the limit. */
    Timetable withSeatsEverywhere(@Nullable Integer seats) {
        json.put("capacity", seats);
        json.path("slots").forEach(slot -> ((ObjectNode) slot).remove("capacity"));
        return read();
    }

    /**
     * Null lifts the limit. A slot without one of its own has the module's, so that limit then passes from the module to
     * each of the other slots.
     */
    Timetable withSeatsIn(String slot, @Nullable Integer seats) {
        if (seats == null) {
            module.slots().stream()
                    .filter(other -> other.capacity() == null)
                    .forEach(other -> jsonOf(other.id()).put("capacity", module.capacity()));
            json.remove("capacity");
        }
        jsonOf(slot).put("capacity", seats);
        return read();
    }

    Timetable frozen(boolean frozen) {
        json.put("frozen", frozen);
        return read();
    }

    Timetable withOneMoreGroup() {
        int wanted = groupCount(groups, module) + 1;
        if (!Objects.equals(module.groups(), wanted)) {
            json.put("groups", wanted);
        } else if (groups.timetable().mostGroups(module.id()) > wanted
                || json.path("slots").size() > module.slots().size()) {
            // A minimum size keeps a group closed that is allowed already, and it opens only when the limit changes.
            json.put("groups", wanted + 1);
        } else {
            json.remove("groups");
        }
        return read();
    }

    Timetable withRules(FormInput input) {
        json.put("title", input.text("title"))
                .put("mayOverlap", input.text("mayOverlap"))
                .put("minSize", input.number("minSize", Range.MIN_SIZE));
        // A comma separates two aliases, unless it is part of one that the module has.
        input.typed("aliases")
                .lines()
                .flatMap(line ->
                        module.aliases().contains(line.strip()) ? Stream.of(line) : Stream.of(line.split("[,;\\t]")))
                .filter(alias -> !alias.isBlank())
                .forEach(json.putArray("aliases")::add);
        input.throwIfFaulty();
        return read();
    }

    Timetable withSlot(String id, SlotFields fields) {
        fields.writeTo(jsonOf(id));
        return read();
    }

    /** The group opens in the new slot, even where a free time of the timetable would suit more students. */
    Upload withOneMoreGroupAt(SlotFields fields) {
        String id = unusedSlotId();
        fields.writeTo(json.withArrayProperty("slots").addObject().put("id", id).put("maxGroups", 1));
        Timetable changed = module.groups() == null ? read() : withOneMoreGroup();
        Set<SubSlot> entered = changed.subSlots(module.id()).stream()
                .filter(subSlot -> subSlot.slot().id().equals(id))
                .collect(Collectors.toSet());
        if (entered.isEmpty()) {
            throw new BadInput(Fault.of(ModuleFormMessage.NEVER_MEETS.with()));
        }
        return new Upload(changed, null).openingFirst(entered);
    }

    private ObjectNode jsonOf(String slot) {
        return (ObjectNode) json.path("slots").get(module.slots().indexOf(find(module, slot)));
    }

    private String unusedSlotId() {
        Set<String> used = module.slots().stream().map(Slot::id).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "extra-" + number)
                .filter(id -> !used.contains(id))
                .findFirst()
                .orElseThrow();
    }

    private Timetable read() {
        return TermReader.withModule(module.id(), json, groups.timetable());
    }
}
