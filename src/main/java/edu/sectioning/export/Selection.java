package edu.sectioning.export;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of a term that a file holds. A null limits nothing, and a {@code group} needs its {@code module}. */
public record Selection(
        @Nullable String module,
        @Nullable Integer group,
        @Nullable String teacher) {
    public static final Selection ALL = new Selection(null, null, null);

    /** The teachers of the one group that is selected, who may read its roster. Empty if more than a group is selected. */
    public Optional<List<String>> teachersOfGroup(Groups open) {
        return module == null || group == null ? Optional.empty() : Optional.of(open.teachersOf(module, group));
    }

    boolean covers(String id) {
        return module == null || module.equals(id);
    }

    List<Group> groups(Groups open) {
        return (teacher == null ? open.all() : open.taughtBy(teacher))
                .stream()
                        .filter(one -> covers(one.module()) && (group == null || group == one.number()))
                        .toList();
    }

    /** Whoever waits belongs to no group, and so to no teacher. */
    boolean showsWaiting() {
        return group == null && teacher == null;
    }
}
