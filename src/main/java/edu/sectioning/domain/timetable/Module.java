package edu.sectioning.domain.timetable;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a student attends in one group. A null stands for a field that the office left out. */
@SuppressWarnings("JavaLangClash") // This is the contract's word, and nothing here needs java.lang.Module.
public record Module(
        String id,
        @Nullable String course,
        @Nullable String title,
        int frequency,
        @Nullable Integer groups,
        @Nullable Integer capacity,
        boolean frozen,
        List<Slot> slots,
        MayOverlap mayOverlap,
        @Nullable Integer minSize,
        List<String> aliases) {

    /** Who need not attend in person. */
    public enum MayOverlap {
        NOBODY,
        REPEATERS,
        ANYONE
    }

    /** The seats of each group in this slot, or null if they have no limit. */
    public @Nullable Integer capacityOf(Slot slot) {
        return slot.capacity() == null ? capacity : slot.capacity();
    }

    public Module withCapacity(@Nullable Integer seats) {
        return new Module(id, course, title, frequency, groups, seats, frozen, slots, mayOverlap, minSize, aliases);
    }

    public Module thawed() {
        return new Module(id, course, title, frequency, groups, capacity, false, slots, mayOverlap, minSize, aliases);
    }

    public Module withMayOverlap(MayOverlap who) {
        return new Module(id, course, title, frequency, groups, capacity, frozen, slots, who, minSize, aliases);
    }

    public Module withSlots(List<Slot> offered, @Nullable Integer open) {
        return new Module(id, course, title, frequency, open, capacity, frozen, offered, mayOverlap, minSize, aliases);
    }
}
