package edu.sectioning.domain.goals;

import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SubSlot;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Which teachers and rooms some sub-slots take, and when. */
public final class Bookings {
    /** A teacher or a room that another sub-slot takes at the same moment. */
    public record Shared(SubSlot other, Resources.Kind kind, String name) {}

    private record Resource(Resources.Kind kind, String name, DayOfWeek day) {}

    private record Booking(SubSlot subSlot, Meeting meeting) {}

    private final List<Resources.Kind> kinds;
    private final Map<Resource, List<Booking>> booked = new HashMap<>();

    /** Only these kinds are booked. */
    public Bookings(Set<Resources.Kind> kinds) {
        this.kinds = kinds.stream().sorted().toList();
    }

    public void add(SubSlot subSlot) {
        forEachResource(
                subSlot,
                (resource, meeting) -> booked.computeIfAbsent(resource, key -> new ArrayList<>())
                        .add(new Booking(subSlot, meeting)));
    }

    /** The other sub-slots that were added and that a group in this one would be double-booked with. */
    public List<SubSlot> sharing(SubSlot subSlot) {
        return shared(subSlot).stream().map(Shared::other).toList();
    }

    /** As {@link #sharing}, each with one thing that the two share: a teacher rather than a room. */
    public List<Shared> shared(SubSlot subSlot) {
        Map<SubSlot, Shared> found = new LinkedHashMap<>();
        forEachResource(subSlot, (resource, meeting) -> {
            for (Booking booking : booked.getOrDefault(resource, List.of())) {
                if (booking.meeting.clashes(meeting) && !booking.subSlot.equals(subSlot)) {
                    found.putIfAbsent(booking.subSlot, new Shared(booking.subSlot, resource.kind, resource.name));
                }
            }
        });
        return List.copyOf(found.values());
    }

    /** Whether the two ever meet at one moment. If not, they can share every teacher and room. */
    public static boolean coincide(SubSlot one, SubSlot other) {
        return one.times().clashes(other.meetings());
    }

    private void forEachResource(SubSlot subSlot, BiConsumer<Resource, Meeting> action) {
        for (Resources.Kind kind : kinds) {
            for (Meeting meeting : subSlot.meetings()) {
                for (String name : meeting.resources().names(kind)) {
                    action.accept(new Resource(kind, name, meeting.day()), meeting);
                }
            }
        }
    }
}
