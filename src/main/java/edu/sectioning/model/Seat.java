package edu.sectioning.model;

/** A student's seat in the group of this number. An overbooked seat is an extra chair, and pinned. */
public record Seat(int group, boolean pinned, boolean overbooked) {
    public Seat {
        pinned = pinned || overbooked;
    }

    public static Seat in(Group group) {
        return new Seat(group.number(), false, false);
    }
}
