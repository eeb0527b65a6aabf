package edu.sectioning.term.result;

import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a seat apart from its group's number. Histories show it, and it needs no consent.
 *
 * @param from the group's meetings before a change of time, room or teacher, and otherwise empty
 * @param to its meetings afterwards
 */
public record SeatDetail(Kind kind, String module, int group, List<Meeting> from, List<Meeting> to) {
    /** The names are stored. An overbooked seat is an extra chair. */
    public enum Kind {
        PINNED,
        UNPINNED,
        OVERBOOKED,
        NOT_OVERBOOKED,
        TIME,
        ROOM,
        TEACHER
    }

    /** A pin or an extra chair belongs to one group, so one that comes along to another group is reported there anew. */
    public static List<SeatDetail> ofSeat(String module, @Nullable Seat before, @Nullable Seat after) {
        List<SeatDetail> details = new ArrayList<>(0);
        if (before != null && before.pinned() && (after == null || !after.pinned())) {
            details.add(flag(Kind.UNPINNED, module, before));
        }
        if (after != null) {
            Seat here = before != null && before.group() == after.group() ? before : new Seat(0, false, false);
            if (after.pinned() && !here.pinned()) {
                details.add(flag(Kind.PINNED, module, after));
            }
            if (after.overbooked() != here.overbooked()) {
                details.add(flag(after.overbooked() ? Kind.OVERBOOKED : Kind.NOT_OVERBOOKED, module, after));
            }
        }
        return details;
    }

    /** What a new timetable changes for those who stay in the group. */
    public static List<SeatDetail> ofGroup(Group before, Group after, boolean retimed) {
        List<Kind> kinds = new ArrayList<>();
        if (retimed) {
            kinds.add(Kind.TIME);
        }
        if (differ(before, after, used -> Arrays.asList(used.site(), used.room()))) {
            kinds.add(Kind.ROOM);
        }
        if (differ(before, after, used -> Arrays.asList(used.teacher()))) {
            kinds.add(Kind.TEACHER);
        }
        return kinds.stream()
                .map(kind -> new SeatDetail(kind, after.module(), after.number(), held(before), held(after)))
                .toList();
    }

    private static SeatDetail flag(Kind kind, String module, Seat seat) {
        return new SeatDetail(kind, module, seat.group(), List.of(), List.of());
    }

    private static boolean differ(Group before, Group after, Function<Resources, List<?>> part) {
        Function<Group, List<?>> inOrder = group -> held(group).stream()
                .map(Meeting::resources)
                .map(part)
                .distinct()
                .toList();
        return !inOrder.apply(before).equals(inOrder.apply(after));
    }

    private static List<Meeting> held(Group group) {
        return group.subSlot().meetings().stream()
                .filter(meeting -> !meeting.weeks().isEmpty())
                .sorted(Meeting.BY_TIME)
                .toList();
    }
}
