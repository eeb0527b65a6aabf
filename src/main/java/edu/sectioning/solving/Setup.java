package edu.sectioning.solving;

import edu.sectioning.model.Group;
import edu.sectioning.model.Meeting;
import edu.sectioning.model.Module;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Timetable;
import edu.sectioning.placing.Part;
import edu.sectioning.solving.Problem.Entrant;
import edu.sectioning.solving.draft.Attendee;
import edu.sectioning.solving.draft.Goal;
import edu.sectioning.solving.draft.Menu;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.draft.Roster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a problem into offerings and bundles, with nobody seated yet. Pins, frozen modules, kept times, availability and
 * reservations all become shorter lists of options here, so that no search has to know of them.
 */
final class Setup {
    /** What the menus' searches may keep, in bytes. */
    private static final long SEARCH_MEMORY = 128L << 20;

    /** All that a student's menus depend on. */
    private record Profile(
            Set<String> modules, @Nullable String cohort, List<Meeting> unavailable, Map<String, SubSlot> stuck) {}

    private final Problem problem;
    private final SolveOptions options;
    private final Timetable timetable;
    private final Map<String, Offering> offerings = new LinkedHashMap<>();
    private final Map<SubSlot, Roster> rosters = new HashMap<>();
    private final Map<Part, Menu> menus = new HashMap<>();
    private final Map<Profile, List<Menu>> menusByProfile = new HashMap<>();
    private final List<Attendee> attendees = new ArrayList<>();
    private long searchMemory;

    Setup(Problem problem, SolveOptions options) {
        this.problem = problem;
        this.options = options;
        this.timetable = problem.timetable();
        timetable.modules().forEach(module -> offerings.put(module.id(), offer(module)));
        problem.entrants().forEach(this::admit);
    }

    List<Attendee> attendees() {
        return attendees;
    }

    Region term() {
        Integer maxMoves = problem.baseline() ? null : options.maxMoves();
        long seats = problem.entrants().stream()
                .mapToLong(entrant -> entrant.seats().size())
                .sum();
        return new Region(
                List.copyOf(offerings.values()),
                attendees.stream()
                        .flatMap(attendee -> attendee.bundles().stream())
                        .toList(),
                Goal.order(problem.baseline() || options.rebalance()),
                maxMoves == null || maxMoves >= seats ? Region.ANY_MOVES : maxMoves);
    }

    private Offering offer(Module module) {
        List<SubSlot> published =
                problem.published().of(module.id()).stream().map(Group::subSlot).toList();
        int groups = timetable.groupsToOpen(module);
        boolean timesStay = (options.keepTimes() || module.frozen()) && published.size() == groups;
        Offering offering =
                new Offering(timesStay ? published : timetable.subSlots(module.id()), groups, timetable.slack());
        offering.candidates().forEach(roster -> rosters.put(roster.subSlot(), roster));
        published.forEach(subSlot -> offering.openGroup(roster(subSlot)));
        return offering;
    }

    /** An unknown module has no groups, so its enrolments wait like any others that have no option. */
    private Offering offering(String module) {
        return offerings.computeIfAbsent(module, id -> new Offering(List.of(), 0, 0));
    }

    private Roster roster(SubSlot subSlot) {
        return Objects.requireNonNull(rosters.get(subSlot));
    }

    private void admit(Entrant entrant) {
        Student student = entrant.student();
        Map<String, SubSlot> published = new HashMap<>();
        Map<String, SubSlot> stuck = new HashMap<>();
        entrant.seats().forEach((module, seat) -> {
            SubSlot subSlot = problem.published().get(module, seat).subSlot();
            published.put(module, subSlot);
            if (seat.pinned() || timetable.isFrozen(module)) {
                stuck.put(module, subSlot);
                roster(subSlot).pin(seat.overbooked());
            }
        });
        Profile profile = new Profile(Set.copyOf(student.modules()), student.cohort(), student.unavailable(), stuck);
        Attendee attendee = new Attendee(student, module -> problem.seniority(entrant, module));
        for (Menu menu : menusByProfile.computeIfAbsent(profile, key -> menus(student, stuck))) {
            attendee.enrol(menu, published::get);
        }
        attendees.add(attendee);
    }

    private List<Menu> menus(Student student, Map<String, SubSlot> stuck) {
        return Part.of(timetable, student, module -> offered(module, stuck.get(module))).stream()
                .map(part -> menus.computeIfAbsent(part, this::menu))
                .toList();
    }

    private List<SubSlot> offered(String module, @Nullable SubSlot stuck) {
        if (stuck != null) {
            return List.of(stuck);
        }
        Offering offering = offering(module);
        return timetable.isFrozen(module) || offering.groups() == 0
                ? List.of()
                : offering.candidates().stream()
                        .map(Roster::subSlot)
                        .filter(subSlot -> subSlot.capacity() > 0)
                        .toList();
    }

    private Menu menu(Part part) {
        searchMemory += part.options() * (48L + part.options() / Byte.SIZE);
        return new Menu(part, this::offering, this::roster, searchMemory < SEARCH_MEMORY);
    }
}
