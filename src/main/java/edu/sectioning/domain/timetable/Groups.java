package edu.sectioning.domain.timetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The groups that are open under a timetable. Immutable. */
public final class Groups {
    private final Timetable timetable;
    private final List<Group> all;
    private final Map<String, List<Group>> byModule;
    private final Map<SubSlot, Group> bySubSlot = new HashMap<>();

    public Groups(Timetable timetable, Collection<Group> groups) {
        this.timetable = timetable;
        this.byModule = groups.stream()
                .sorted(Comparator.comparingInt(Group::number))
                .collect(Collectors.groupingBy(Group::module, Collectors.toUnmodifiableList()));
        this.all = timetable.modules().stream()
                .flatMap(module -> of(module.id()).stream())
                .toList();
        all.forEach(group -> bySubSlot.put(group.subSlot(), group));
    }

    /** Before the baseline, no group is open. */
    public static Groups none(Timetable timetable) {
        return new Groups(timetable, List.of());
    }

    /** Opens a group in each of these sub-slots, numbered from 1 in each module. */
    public static Groups numbered(Timetable timetable, Collection<SubSlot> open) {
        Map<String, Integer> last = new HashMap<>();
        List<Group> groups = new ArrayList<>();
        for (SubSlot subSlot : open.stream().sorted(SubSlot.NUMBERING).toList()) {
            groups.add(new Group(last.merge(subSlot.module().id(), 1, Integer::sum), subSlot));
        }
        return new Groups(timetable, groups);
    }

    public Timetable timetable() {
        return timetable;
    }

    /** The groups are ordered by module as in the timetable, then by number. */
    public List<Group> all() {
        return all;
    }

    public List<Group> of(String module) {
        return byModule.getOrDefault(module, List.of());
    }

    public List<Group> taughtBy(String teacher) {
        return all.stream().filter(group -> group.subSlot().isTaughtBy(teacher)).toList();
    }

    /** Empty also if there is no such group, so that a teacher cannot tell that from another teacher's group. */
    public List<String> teachersOf(String module, int number) {
        return find(module, number).map(group -> group.subSlot().teachers()).orElse(List.of());
    }

    public Optional<Group> find(String module, int number) {
        List<Group> open = of(module);
        // Until one is cancelled, a group's number is its position.
        if (number >= 1 && number <= open.size() && open.get(number - 1).number() == number) {
            return Optional.of(open.get(number - 1));
        }
        for (Group group : open) {
            if (group.number() == number) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }

    public Optional<Group> in(SubSlot subSlot) {
        return Optional.ofNullable(bySubSlot.get(subSlot));
    }

    /** Throws if the group does not exist. */
    public Group get(String module, int number) {
        return find(module, number).orElseThrow(() -> new IllegalStateException(module + " has no group " + number));
    }
}
