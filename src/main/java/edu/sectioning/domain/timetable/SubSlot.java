package edu.sectioning.domain.timetable;

import edu.sectioning.domain.input.Ids;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every n-th week of a slot, which holds at most one group. It belongs to one timetable and equals only itself. */
public final class SubSlot {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Groups are numbered by the slot's earliest meeting, then by its position in the timetable, then by sub-slot. */
    public static final Comparator<SubSlot> NUMBERING =
            Comparator.comparingLong(SubSlot::earliestMinute).thenComparingInt(SubSlot::index);

    private final Timetable timetable;
    private final int index;
    private final Module module;
    private final Slot slot;
    private final int number;
    private final Times times;
    private final List<Meeting> meetings;

    SubSlot(Timetable timetable, int index, Module module, Slot slot, int number) {
        this.timetable = timetable;
        this.index = index;
        this.module = module;
        this.slot = slot;
        this.number = number;
        Weeks rhythm =
                Weeks.ofSubSlot(module.frequency(), number, timetable.settings().weeks());
        List<Meeting> all = slot.meetings().stream()
                .flatMap(meeting ->
                        meeting.within(rhythm).in(timetable.settings().calendar()).stream())
                .toList();
        this.times = new Times(all);
        this.meetings = all.stream()
                .filter(meeting -> !meeting.weeks().isEmpty())
                .map(meeting -> meeting.with(meeting.resources().or(slot.resources())))
                .distinct()
                .sorted(Meeting.BY_TIME)
                .toList();
    }

    public Timetable timetable() {
        return timetable;
    }

    /** Its position in {@link Timetable#subSlots()}. */
    public int index() {
        return index;
    }

    public Module module() {
        return module;
    }

    public Slot slot() {
        return slot;
    }

    /** From 1 to the module's frequency. */
    public int number() {
        return number;
    }

    public Times times() {
        return times;
    }

    /** The meetings that take place, in the order of the week, each with its own site, room and teacher. */
    public List<Meeting> meetings() {
        return meetings;
    }

    /** The slot's teachers, and those who take one of its meetings. */
    public List<String> teachers() {
        return Stream.concat(Stream.of(slot.resources()), meetings.stream().map(Meeting::resources))
                .flatMap(resources -> resources.teachers().stream())
                .distinct()
                .toList();
    }

    public boolean isTaughtBy(String teacher) {
        return teachers().contains(Ids.normal(teacher));
    }

    /** Whether it meets during any of these times of a student or a cohort. */
    public boolean meetsDuring(List<Meeting> absences) {
        for (Meeting absence : absences) {
            if (times.clashes(absence.in(timetable.settings().calendar()))) {
                return true;
            }
        }
        return false;
    }

    /** The seats of a group that meets here, or {@link #UNLIMITED}. */
    public int capacity() {
        Integer seats = module.capacityOf(slot);
        return seats == null ? UNLIMITED : seats;
    }

    /** How many groups its slot may hold. */
    public int maxGroups() {
        return Objects.requireNonNullElse(slot.maxGroups(), module.frequency());
    }

    boolean canHoldGroup() {
        List<Integer> allowed = slot.subSlots();
        return maxGroups() > 0
                && (allowed == null || allowed.contains(number))
                && (slot.meetings().isEmpty() || !times.held().isEmpty());
    }

    /** A date counts as a day after the weekdays, so block courses follow the weekly slots, in the order of the calendar. */
    private long earliestMinute() {
        long earliest = Long.MAX_VALUE;
        for (Meeting meeting : times.meetings()) {
            long day = meeting.isOnDates()
                    ? DayOfWeek.values().length
                            + 1
                            + ChronoUnit.DAYS.between(
                                    LocalDate.MIN, meeting.dates().get(0))
                    : meeting.day().getValue();
            earliest = Math.min(earliest, day * Meeting.END_OF_DAY + meeting.start());
        }
        return earliest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The index replaces the identity hash, so that hashed collections iterate in the same order in every run. */
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return module.id() + "/" + slot.id() + "/" + number;
    }
}
