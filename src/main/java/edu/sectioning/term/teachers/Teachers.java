package edu.sectioning.term.teachers;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.state.Placement;
import java.util.List;

/** The teachers of a timetable's slots, whether or not a group is open there. */
public final class Teachers {
    private Teachers() {}

    public static List<String> of(Timetable timetable) {
        return timetable.subSlots().stream()
                .flatMap(subSlot -> subSlot.teachers().stream())
                .distinct()
                .toList();
    }

    /** The group's meetings that the teacher takes. One that names teachers of its own is theirs, and not the slot's teacher's. */
    public static List<Placement.Lesson> lessons(Group group, String teacher) {
        return group.subSlot().meetings().stream()
                .filter(meeting -> meeting.resources().teachers().contains(teacher))
                .map(meeting -> new Placement.Lesson(group.module(), group.number(), meeting))
                .toList();
    }

    /** Returns the name as the timetable has it, or throws {@link Missing}. The refusal names no other teacher. */
    public static String named(Timetable timetable, String given) {
        String name = Ids.normal(given);
        if (!of(timetable).contains(name)) {
            throw new Missing(TeacherMessage.NO_TEACHER.with(Quote.of(name)));
        }
        return name;
    }
}
