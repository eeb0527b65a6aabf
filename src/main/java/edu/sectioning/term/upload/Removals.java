package edu.sectioning.term.upload;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what it means to delete a group, a module or the whole term. */
public final class Removals {
    private Removals() {}

    public static Timetable withoutModule(Timetable timetable, String id) {
        Module gone = module(timetable, id);
        List<Breach> breaches = new ArrayList<>();
        for (Module module : timetable.modules()) {
            if (module.slots().stream().map(LinkRule::requiredModule).anyMatch(id::equals)) {
                Message message = TermMessage.MODULE_REQUIRED.with(module.id(), id);
                breaches.add(new Breach(LinkRule.NAME, List.of(), List.of(module.id(), id), message));
            }
        }
        Refusal.throwIfAny(breaches);
        return timetable.withModules(timetable.modules().stream()
                .filter(module -> !module.equals(gone))
                .toList());
    }

    /** Lowers {@code groups}, and takes the group's sub-slot out of {@code subSlots}. */
    public static Timetable withoutGroup(Groups groups, String id, int number) {
        Module module = module(groups.timetable(), id);
        SubSlot gone = groups.find(id, number)
                .orElseThrow(() -> new Missing(TermMessage.NO_GROUP.with(id, number)))
                .subSlot();
        List<Integer> allowed = Objects.requireNonNullElse(
                gone.slot().subSlots(),
                IntStream.rangeClosed(1, module.frequency()).boxed().toList());
        Slot narrowed = gone.slot()
                .withSubSlots(allowed.stream()
                        .filter(subSlot -> subSlot != gone.number())
                        .toList());
        List<Slot> slots = module.slots().stream()
                .map(slot -> slot.id().equals(narrowed.id()) ? narrowed : slot)
                .toList();
        return groups.timetable().with(module.withSlots(slots, groups.of(id).size() - 1));
    }

    /** The changes that deleting the whole term makes. */
    public static List<Change> ofEverything(TermState state) {
        Stream<Change> modules = state.timetable().modules().stream().map(module -> Change.moduleRemoved(module.id()));
        Stream<StudentRecord> students = state.records().stream().filter(record -> !record.withdrawn());
        return Stream.concat(modules, students.map(record -> Change.studentRemoved(record.id())))
                .toList();
    }

    public static Module module(Timetable timetable, String id) {
        return timetable.module(id).orElseThrow(() -> new Missing(timetable.unknownModule(id)));
    }
}
