package edu.sectioning.term.revision;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.result.RevisionConflict;
import edu.sectioning.term.result.TermMessage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Merges one change into a student. The last writer wins, for each module and each field, by revision. */
public final class RevisionMerge {
    private final RevisionedStudent before;
    private final Revision incoming;
    private final Set<String> taken;
    private final Map<String, Revision> moduleRevisions;
    private final Map<StudentField, Revision> fieldRevisions = new EnumMap<>(StudentField.class);
    private final List<Kept> kept = new ArrayList<>();
    private final RevisionedStudent after;
    private long standing;

    public RevisionMerge(RevisionedStudent before, StudentChange change, Revision incoming, Timetable timetable) {
        this.before = before;
        this.incoming = incoming;
        this.taken = new LinkedHashSet<>(before.values().modules());
        this.moduleRevisions = new HashMap<>(before.modules());
        fieldRevisions.putAll(before.fields());

        targets(change, timetable).forEach(this::mergeModule);
        boolean newList = change.wholeList() && incoming.overrides(before.wholeList());
        Revision wholeList = newList ? incoming.after(before.wholeList()) : before.wholeList();
        moduleRevisions.values().removeIf(wholeList::equals);

        StudentEntry given = RevisionedStudent.expandFields(timetable, change.values());
        StudentEntry values = StudentField.copy(mergeFields(change.fields(), given), given, before.values());
        fieldRevisions.values().removeIf(Revision.NONE::equals);
        // If a snapshot has overtaken all that an event sets, the event changes nothing, not even the revision.
        boolean isNew = incoming.revision() > before.highestRevision()
                || !moduleRevisions.equals(before.modules())
                || !fieldRevisions.equals(before.fields())
                || newList;
        long revision = incoming.source() == Revision.Source.EVENT && isNew ? incoming.revision() : 0;
        this.after = new RevisionedStudent(
                values.withModules(List.copyOf(taken), values.repeats()),
                Map.copyOf(fieldRevisions),
                Map.copyOf(moduleRevisions),
                wholeList,
                Math.max(before.revision(), revision));
    }

    public RevisionedStudent after() {
        return after;
    }

    public List<Kept> kept() {
        return kept;
    }

    /** The highest revision among those that have set what is {@link #kept}. */
    long standing() {
        return standing;
    }

    /** Returns, for each module that the change sets, whether the student is to take it. */
    private Map<String, Boolean> targets(StudentChange change, Timetable timetable) {
        Map<String, Boolean> targets = new LinkedHashMap<>();
        if (change.wholeList()) {
            RevisionedStudent.expand(timetable, change.values().modules()).forEach(module -> targets.put(module, true));
            taken.forEach(module -> targets.putIfAbsent(module, false));
            moduleRevisions.keySet().forEach(module -> targets.putIfAbsent(module, false));
            return targets;
        }
        RevisionedStudent.expand(timetable, change.add()).forEach(module -> targets.put(module, true));
        // A module that is named itself wins over its course, so adding DB and dropping DB-P leaves the rest of DB.
        for (String module : RevisionedStudent.expand(timetable, change.drop())) {
            targets.put(module, change.add().contains(module) && !change.drop().contains(module));
        }
        return targets;
    }

    private void mergeModule(String module, boolean takes) {
        Revision earlier = before.ofModule(module);
        if (incoming.overrides(earlier)) {
            moduleRevisions.put(module, incoming.after(earlier));
            if (takes) {
                taken.add(module);
            } else {
                taken.remove(module);
            }
        } else if (takes != taken.contains(module)) {
            skip(earlier, new Kept(before.values().id(), module, null), TermMessage.THE_MODULE.with(module));
        }
    }

    /** Returns the fields whose values change. */
    private Set<StudentField> mergeFields(Set<StudentField> fields, StudentEntry given) {
        Set<StudentField> changed = EnumSet.noneOf(StudentField.class);
        for (StudentField field : fields) {
            Revision earlier = before.fields().getOrDefault(field, Revision.NONE);
            if (isUnusedEmail(field, given)) {
                continue;
            }
            if (incoming.overrides(earlier)) {
                fieldRevisions.put(field, incoming.after(earlier));
                if (differs(field, given)) {
                    changed.add(field);
                }
            } else if (differs(field, given)) {
                skip(earlier, new Kept(given.id(), null, field.label()), TermMessage.THE_FIELD.with(field.label()));
            }
        }
        return changed;
    }

    /**
     * A snapshot gives every field a revision, but none to an address that has never been set. Otherwise an instance of a
     * release without that field could not load a term that does not use it.
     */
    private boolean isUnusedEmail(StudentField field, StudentEntry given) {
        return field == StudentField.EMAIL
                && incoming.source() == Revision.Source.UPLOAD
                && !before.fields().containsKey(field)
                && given.details().email() == null
                && before.values().details().email() == null;
    }

    /** A downloaded term lists only the repeats of modules that are still taken, and uploading it must change nothing. */
    private boolean differs(StudentField field, StudentEntry given) {
        if (!field.differs(given, before.values())) {
            return false;
        }
        Stream<String> listed = before.values().repeats().stream().filter(taken::contains);
        boolean uploadedRepeats = field == StudentField.REPEATS && incoming.source() == Revision.Source.UPLOAD;
        return !uploadedRepeats || !given.repeats().equals(listed.toList());
    }

    private void skip(Revision earlier, Kept item, Message subject) {
        if (incoming.mustAgreeWith(earlier)) {
            String student = item.student();
            throw new RevisionConflict(
                    student, TermMessage.REVISION_CONFLICT.with(incoming.revision(), student, subject));
        }
        kept.add(item);
        standing = Math.max(standing, earlier.revision());
    }
}
