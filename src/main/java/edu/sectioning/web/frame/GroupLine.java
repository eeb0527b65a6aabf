package edu.sectioning.web.frame;

import edu.sectioning.live.Snapshot;
import edu.sectioning.model.Group;
import edu.sectioning.model.Slot;
import edu.sectioning.model.Timetable;
import java.util.List;

/** A group as tables show it. */
public record GroupLine(int number, List<String> times, Slot slot, Fill fill, Href roster) {
    public static GroupLine of(Snapshot term, Group group, Words words) {
        return new GroupLine(
                group.number(),
                times(term.timetable(), group, words),
                group.subSlot().slot(),
                Fill.of(term, group),
                TermLinks.of(term).rosters(group.module()).with("group", group.number()));
    }

    public static List<String> times(Timetable timetable, Group group, Words words) {
        return Rhythm.describe(
                group.subSlot().times().held(), timetable.settings().weeks(), words);
    }
}
