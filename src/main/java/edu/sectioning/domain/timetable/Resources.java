package edu.sectioning.domain.timetable;

import edu.sectioning.domain.input.Ids;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a meeting takes place, and who teaches it. A null stands for a field that the office left out. */
public record Resources(
        @Nullable String site,
        @Nullable String room,
        @Nullable String teacher) {
    public static final Resources NONE = new Resources(null, null, null);

    /** What stands between several teachers in one text, which {@link #teachers} takes apart again. */
    public static final String BETWEEN_TEACHERS = "; ";

    /** What a term can declare exclusive, so that it cannot serve two groups at once. */
    public enum Kind {
        TEACHER,
        ROOM
    }

    /** Each teacher that it names, or its room. */
    public List<String> names(Kind kind) {
        if (kind == Kind.TEACHER) {
            return teachers();
        }
        return room == null || room.isEmpty() ? List.of() : List.of(room);
    }

    /** The teachers that it names. A semicolon parts several; a comma does not, since it may stand in one name. */
    public List<String> teachers() {
        return teacher == null
                ? List.of()
                : Arrays.stream(teacher.split(BETWEEN_TEACHERS.strip()))
                        .map(Ids::normal)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    /** Takes what is left out here from the slot's. */
    Resources or(Resources slot) {
        return new Resources(
                site == null ? slot.site : site,
                room == null ? slot.room : room,
                teacher == null ? slot.teacher : teacher);
    }
}
