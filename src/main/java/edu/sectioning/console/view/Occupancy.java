package edu.sectioning.console.view;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.term.state.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * How full a group or a module is. Without a limit, the percentage is relative to the largest of its kind.
 *
 * @param full whether no seat is free. One may be although the size has reached the capacity, beside an extra chair
 */
public record Occupancy(int size, @Nullable Long capacity, int percent, boolean full) {
    public static Occupancy of(int size, long capacity, int largest) {
        boolean limited = capacity < SubSlot.UNLIMITED;
        long whole = Math.max(1, limited ? capacity : largest);
        return new Occupancy(
                size, limited ? capacity : null, (int) Math.min(100, 100L * size / whole), size >= capacity);
    }

    Occupancy withFull(boolean noSeatIsFree) {
        return new Occupancy(size, capacity, percent, noSeatIsFree);
    }

    public static Occupancy of(Snapshot term, Group group) {
        int largest = term.groups().of(group.module()).stream()
                .mapToInt(term::size)
                .max()
                .orElse(0);
        return of(term.size(group), group.capacity(), largest).withFull(!term.hasRoom(group));
    }

    public boolean limited() {
        return capacity != null;
    }
}
