package edu.sectioning.placing;

import edu.sectioning.model.Seat;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import edu.sectioning.model.Unplaced;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.synthetic.StudentSketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A published timetable into which a test seats students by hand or has them placed. */
final class Story {
    final Seating seating;

    private Story(Seating seating) {
        this.seating = seating;
    }

    static Story published(ModuleSketch... modules) {
        return withSlack(0, modules);
    }

    static Story withSlack(int slack, ModuleSketch... modules) {
        return new Story(new Seating(Sketch.opened(Sketch.timetable(slack, List.of(), modules))));
    }

    /** Modules M0, M1 and so on that are all offered at the same hours, which do not overlap. */
    static ModuleSketch[] crowded(int modules, int times) {
        List<String> days = List.of("MON", "TUE", "WED", "THU", "FRI");
        String[] hours = IntStream.range(0, times)
                .mapToObj(n -> days.get(n % 5) + " " + (8 + n / 5) + "-" + (9 + n / 5))
                .toArray(String[]::new);
        return IntStream.range(0, modules)
                .mapToObj(n -> Sketch.module("M" + n).at(hours))
                .toArray(ModuleSketch[]::new);
    }

    static String[] names(int modules) {
        return IntStream.range(0, modules).mapToObj(n -> "M" + n).toArray(String[]::new);
    }

    /** The groups go with the student's modules in order; 0 is none. */
    Story seat(StudentSketch sketch, int... groups) {
        return put(sketch.build(), false, groups);
    }

    Story pin(StudentSketch sketch, int... groups) {
        return put(sketch.build(), true, groups);
    }

    private Story put(Student student, boolean pinned, int... groups) {
        Map<String, Seat> seats = new HashMap<>();
        for (int i = 0; i < groups.length; i++) {
            if (groups[i] > 0) {
                seats.put(student.modules().get(i), new Seat(groups[i], pinned, false));
            }
        }
        seating.put(student, seats);
        return this;
    }

    /** Places a new or changed student, and gives their group numbers by module. */
    Map<String, Integer> enrol(StudentSketch sketch) {
        Map<String, Integer> groups = new HashMap<>();
        place(sketch).seats().forEach((module, seat) -> groups.put(module, seat.group()));
        return groups;
    }

    Placed place(StudentSketch sketch) {
        Student student = sketch.build();
        Map<String, Seat> held = new HashMap<>(seating.seats(student.id()));
        held.keySet().retainAll(student.modules());
        seating.remove(student.id());
        Placed placed = Placer.place(seating, student, held);
        seating.put(student, placed.seats());
        return placed;
    }

    List<Unplaced> reasons(String id) {
        return Reasons.of(seating.groups(), seating.student(id).orElseThrow(), seating.seats(id));
    }
}
