package edu.sectioning.export;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Resources;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A group's times, room, teacher and site, as rosters show them. */
public record GroupText(
        String times,
        @Nullable String room,
        @Nullable String teacher,
        @Nullable String site) {
    public static GroupText of(Group group, Locale locale) {
        When when = new When(group, locale);
        return new GroupText(
                when.times(),
                when.resource(Resources::room),
                when.resource(Resources::teacher),
                when.resource(Resources::site));
    }

    /** The room and the site, as one cell of a workbook has them. */
    public @Nullable String place() {
        return site == null ? room : PrintedBook.joined(room, site);
    }
}
