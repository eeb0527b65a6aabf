package edu.sectioning.live;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Timetable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A timetable with its open groups.
 *
 * @param lastNumbers the highest number that a group of each module has ever had
 * @param changedAt the version that last changed the timetable
 * @param publishedAt the version that last published a solve; 0 before the baseline
 */
public record Schedule(Groups groups, Map<String, Integer> lastNumbers, long changedAt, long publishedAt) {
    public static final Schedule EMPTY = new Schedule(Groups.none(Timetable.EMPTY), Map.of(), 0, 0);

    public Timetable timetable() {
        return groups.timetable();
    }

    public boolean published() {
        return publishedAt > 0;
    }

    /** These groups, and new ones in {@code opening} under numbers never used. */
    Groups numbering(Timetable timetable, Collection<Group> staying, Collection<SubSlot> opening) {
        Map<String, Integer> last = new HashMap<>(lastNumbers);
        List<Group> all = new ArrayList<>(staying);
        for (SubSlot subSlot : opening.stream().sorted(SubSlot.NUMBERING).toList()) {
            all.add(new Group(last.merge(subSlot.module().id(), 1, Integer::sum), subSlot));
        }
        return new Groups(timetable, all);
    }

    Schedule changed(Groups open, long version) {
        return new Schedule(open, lastNumbersWith(open), version, publishedAt);
    }

    Schedule published(Groups open, long version) {
        return new Schedule(open, lastNumbersWith(open), changedAt, version);
    }

    private Map<String, Integer> lastNumbersWith(Groups open) {
        Map<String, Integer> last = new HashMap<>(lastNumbers);
        open.all().forEach(group -> last.merge(group.module(), group.number(), Math::max));
        return Map.copyOf(last);
    }
}
