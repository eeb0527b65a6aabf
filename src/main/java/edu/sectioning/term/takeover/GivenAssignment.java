package edu.sectioning.term.takeover;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Groups that were formed elsewhere, as an input names them. Every seat's group is among the {@code groups}.
 *
 * @param faults those of the parts that could not be read. They are reported together with the rules that the rest breaks
 * @param incomplete the students who have a seat among those parts
 */
public record GivenAssignment(
        List<GivenGroup> groups, List<GivenSeat> seats, List<Fault> faults, Set<String> incomplete) {

    /** The highest number that an input may give a group. */
    public static final int HIGHEST_NUMBER = 1_000_000;

    /** The same with the sub-slots of another copy of the timetable that it was read against. */
    public GivenAssignment under(Timetable same) {
        Map<GivenGroup, GivenGroup> moved = new LinkedHashMap<>();
        groups.forEach(group -> moved.put(
                group,
                new GivenGroup(
                        group.number,
                        group.fitting.stream()
                                .map(subSlot -> same.subSlots().get(subSlot.index()))
                                .toList(),
                        group.place)));
        return new GivenAssignment(
                List.copyOf(moved.values()),
                seats.stream()
                        .map(seat -> new GivenSeat(
                                seat.student,
                                Objects.requireNonNull(moved.get(seat.group)),
                                seat.pinned,
                                seat.overbooked,
                                seat.place,
                                seat.placeOfStudent))
                        .toList(),
                faults,
                incomplete);
    }

    /**
     * An input may name one group several times, and in several ways.
     *
     * @param number null if the input gives it none
     * @param fitting the sub-slots of one module that fit all that the input says of it; at least one
     */
    public record GivenGroup(@Nullable Integer number, List<SubSlot> fitting, Fault.Place place) {

        public String module() {
            return fitting.get(0).module().id();
        }
    }

    /** One student's seat, and where the input gives it. */
    public record GivenSeat(
            String student,
            GivenGroup group,
            boolean pinned,
            boolean overbooked,
            Fault.Place place,
            Fault.Place placeOfStudent) {}
}
