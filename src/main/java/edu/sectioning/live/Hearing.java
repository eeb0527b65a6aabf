package edu.sectioning.live;

import edu.sectioning.model.Student;
import edu.sectioning.model.Timetable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Weighs one change against what has been said about the student before. */
final class Hearing {
    private final Statements before;
    private final Stamp speaker;
    private final Set<String> taken;
    private final Map<String, Stamp> moduleStamps;
    private final Map<Field, Stamp> fieldStamps = new EnumMap<>(Field.class);
    private final List<Kept> kept = new ArrayList<>();
    private final Statements after;

    Hearing(Statements before, StudentChange change, Stamp speaker, Timetable timetable) {
        this.before = before;
        this.speaker = speaker;
        this.taken = new LinkedHashSet<>(before.values().modules());
        this.moduleStamps = new HashMap<>(before.modules());
        fieldStamps.putAll(before.fields());

        wishes(change, timetable).forEach(this::hearModule);
        boolean newList = change.wholeList() && speaker.overrides(before.wholeList());
        Stamp wholeList = newList ? speaker.after(before.wholeList()) : before.wholeList();
        moduleStamps.values().removeIf(wholeList::equals);

        Student said = change.values()
                .withModules(
                        List.of(), Statements.expand(timetable, change.values().repeats()));
        Student values = Field.copy(hearFields(change.fields(), said), said, before.values());
        fieldStamps.values().removeIf(Stamp.NONE::equals);
        // An event that a snapshot has overtaken in all that it says is not news, not even its revision.
        boolean news = speaker.revision() > before.highestRevision()
                || !moduleStamps.equals(before.modules())
                || !fieldStamps.equals(before.fields())
                || newList;
        long revision = speaker.source() == Stamp.Source.EVENT && news ? speaker.revision() : 0;
        this.after = new Statements(
                values.withModules(List.copyOf(taken), values.repeats()),
                Map.copyOf(fieldStamps),
                Map.copyOf(moduleStamps),
                wholeList,
                Math.max(before.revision(), revision));
    }

    Statements after() {
        return after;
    }

    List<Kept> kept() {
        return kept;
    }

    /** For each module that the change speaks of, whether it is taken. */
    private Map<String, Boolean> wishes(StudentChange change, Timetable timetable) {
        Map<String, Boolean> wishes = new LinkedHashMap<>();
        if (change.wholeList()) {
            Statements.expand(timetable, change.values().modules()).forEach(module -> wishes.put(module, true));
            taken.forEach(module -> wishes.putIfAbsent(module, false));
            moduleStamps.keySet().forEach(module -> wishes.putIfAbsent(module, false));
            return wishes;
        }
        Statements.expand(timetable, change.add()).forEach(module -> wishes.put(module, true));
        // A module named outright beats its course: add DB and drop DB-P leaves the rest of DB.
        for (String module : Statements.expand(timetable, change.drop())) {
            wishes.put(module, change.add().contains(module) && !change.drop().contains(module));
        }
        return wishes;
    }

    private void hearModule(String module, boolean takes) {
        Stamp earlier = before.ofModule(module);
        if (speaker.overrides(earlier)) {
            moduleStamps.put(module, speaker.after(earlier));
            if (takes) {
                taken.add(module);
            } else {
                taken.remove(module);
            }
        } else if (takes != taken.contains(module)) {
            overruled(earlier, new Kept(before.values().id(), module, null), "the module " + module);
        }
    }

    /** The fields whose values change. */
    private Set<Field> hearFields(Set<Field> spoken, Student said) {
        Set<Field> changed = EnumSet.noneOf(Field.class);
        for (Field field : spoken) {
            Stamp earlier = before.of(field);
            if (speaker.overrides(earlier)) {
                fieldStamps.put(field, speaker.after(earlier));
                if (differs(field, said)) {
                    changed.add(field);
                }
            } else if (differs(field, said)) {
                overruled(earlier, new Kept(said.id(), null, field.label()), "the field " + field.label());
            }
        }
        return changed;
    }

    /** A term that is read and put back lists only the repeats of modules still taken, and must change nothing. */
    private boolean differs(Field field, Student said) {
        return field.differs(said, before.values())
                && !(field == Field.REPEATS
                        && speaker.source() == Stamp.Source.UPLOAD
                        && said.repeats()
                                .equals(before.values().repeats().stream()
                                        .filter(taken::contains)
                                        .toList()));
    }

    private void overruled(Stamp earlier, Kept item, String subject) {
        if (speaker.mustAgreeWith(earlier)) {
            throw new RevisionConflict(item.student(), speaker.revision(), subject);
        }
        kept.add(item);
    }
}
