package edu.sectioning.term.undo;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.rules.GroupCount;
import edu.sectioning.domain.timetable.Cohort;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.validation.TimetableValidator;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.TermState;
import edu.sectioning.term.upload.Regrouping;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a write's changes to the timetable and the groups back, for each setting, module and cohort on its own. */
final class ScheduleUndo {
    /** A group as it stays the same from one timetable to the next. */
    private record GroupKey(int number, String slot, int subSlot) {}

    private final Schedule before;
    private final Schedule after;
    private final TermState now;
    private final List<Skipped> skipped;

    ScheduleUndo(PastWrite.Changed<Schedule> write, TermState now, List<Skipped> skipped) {
        this.before = write.before();
        this.after = write.after();
        this.now = now;
        this.skipped = skipped;
    }

    /** It is the present timetable itself if nothing of it is taken back. */
    Timetable timetable() {
        Timetable timetable = new Timetable(
                settings(),
                items(Timetable::modules, Module::id, id -> new Skipped(null, id, UndoMessage.MODULE_CHANGED.with(id))),
                items(
                        Timetable::cohorts,
                        Cohort::id,
                        id -> new Skipped(null, null, UndoMessage.COHORT_CHANGED.with(id))));
        if (timetable.hasSameContentAs(now.timetable())) {
            return now.timetable();
        }
        List<Fault> faults = TimetableValidator.faults(timetable);
        if (!faults.isEmpty()) {
            throw new Refusal(
                    Undoing.RULE,
                    UndoMessage.TIMETABLE_INVALID.with(faults.get(0).message()));
        }
        return timetable;
    }

    /** A module's earlier groups return with their numbers. Where they cannot, it gets groups as in any upload. */
    Groups groups(Timetable timetable, Collection<StudentRecord> records) {
        Groups usual = Regrouping.groups(now, timetable, records);
        List<Group> groups = new ArrayList<>();
        for (Module module : timetable.modules()) {
            List<Group> chosen = usual.of(module.id());
            List<GroupKey> earlier = keys(before.groups(), module);
            if (before.published() && !earlier.equals(keys(after.groups(), module))) {
                Groups returning = new Groups(
                        timetable,
                        earlier.stream()
                                .flatMap(key -> timetable
                                        .subSlot(module.id(), key.slot, key.subSlot)
                                        .map(subSlot -> new Group(key.number, subSlot))
                                        .stream())
                                .toList());
                if (keys(now.groups(), module).equals(keys(after.groups(), module))
                        && GroupCount.breach(module, returning).isEmpty()) {
                    chosen = returning.all();
                } else if (!keys(usual, module).equals(earlier)) {
                    skipped.add(new Skipped(null, module.id(), UndoMessage.GROUPS_CHANGED.with(module.id())));
                }
            }
            groups.addAll(chosen);
        }
        return new Groups(timetable, groups);
    }

    private static List<GroupKey> keys(Groups groups, Module module) {
        return groups.of(module.id()).stream()
                .map(group -> new GroupKey(
                        group.number(),
                        group.subSlot().slot().id(),
                        group.subSlot().number()))
                .toList();
    }

    private Settings settings() {
        return new Settings(
                sourceOf("name", Settings::name).name(),
                sourceOf("slack", Settings::slack).slack(),
                sourceOf("ignoreUnknown", Settings::ignoreUnknown).ignoreUnknown(),
                sourceOf("calendar", Settings::calendar).calendar(),
                sourceOf("makeRoom", Settings::makeRoom).makeRoom(),
                sourceOf("travel", Settings::travel).travel(),
                sourceOf("exclusive", Settings::exclusive).exclusive(),
                sourceOf("keepFirst", Settings::keepFirst).keepFirst(),
                sourceOf("selfService", Settings::selfService).selfService(),
                sourceOf("language", Settings::language).language(),
                sourceOf("notify", Settings::notifies).notifies());
    }

    /** The settings from which this one is taken. */
    private Settings sourceOf(String name, Function<Settings, @Nullable Object> setting) {
        return sourceOf(
                        timetable -> setting.apply(timetable.settings()),
                        () -> new Skipped(null, null, UndoMessage.SETTING_CHANGED.with(name)))
                .settings();
    }

    /**
     * The earlier timetable if the write changed this part and nothing has since, and otherwise the present one. A part
     * that is already as it was before the write does not count as skipped.
     */
    private Timetable sourceOf(Function<Timetable, @Nullable Object> part, Supplier<Skipped> ifChangedSince) {
        Object written = part.apply(after.timetable());
        Object earlier = part.apply(before.timetable());
        Object present = part.apply(now.timetable());
        if (Objects.equals(earlier, written) || Objects.equals(earlier, present)) {
            return now.timetable();
        }
        if (Objects.equals(present, written)) {
            return before.timetable();
        }
        skipped.add(ifChangedSince.get());
        return now.timetable();
    }

    /** They keep their earlier order, and those that have come since follow. */
    private <T> List<T> items(
            Function<Timetable, List<T>> list, Function<T, String> id, Function<String, Skipped> ifChangedSince) {
        Map<Timetable, Map<String, T>> byId = new HashMap<>();
        Set<String> ids = new LinkedHashSet<>();
        for (Timetable timetable : List.of(before.timetable(), now.timetable(), after.timetable())) {
            byId.put(timetable, list.apply(timetable).stream().collect(Collectors.toMap(id, item -> item)));
            list.apply(timetable).forEach(item -> ids.add(id.apply(item)));
        }
        List<T> items = new ArrayList<>();
        for (String key : ids) {
            Function<Timetable, @Nullable Object> part =
                    timetable -> byId.getOrDefault(timetable, Map.of()).get(key);
            T item = byId.getOrDefault(sourceOf(part, () -> ifChangedSince.apply(key)), Map.of())
                    .get(key);
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }
}
