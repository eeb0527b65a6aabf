package edu.sectioning.placing;

import edu.sectioning.model.Group;
import edu.sectioning.model.Groups;
import edu.sectioning.model.Link;
import edu.sectioning.model.Reason;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Times;
import edu.sectioning.model.Unplaced;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Why a student's enrolments have no group. No reason looks at how full a group is, so another student's event never
 * changes one.
 */
public final class Reasons {
    /** For all of a student's reasons together. */
    private static final long WORK = 5_000_000;

    private final Groups groups;
    private final Student student;
    private final Map<String, Seat> seats;
    private final Times busy;
    private final Budget budget = new Budget(WORK);
    private final Fit fit = new Fit(budget);
    private final Map<String, List<Group>> admitting = new HashMap<>();

    private Reasons(Groups groups, Student student, Map<String, Seat> seats) {
        this.groups = groups;
        this.student = student;
        this.seats = seats;
        this.busy = groups.timetable().busy(student);
    }

    /** The first reason that applies to each module without a seat, in the order of the student's modules. */
    public static List<Unplaced> of(Groups groups, Student student, Map<String, Seat> seats) {
        if (seats.size() == student.modules().size()) {
            return List.of();
        }
        Reasons reasons = new Reasons(groups, student, seats);
        return student.modules().stream()
                .filter(module -> !seats.containsKey(module))
                .map(reasons::explain)
                .toList();
    }

    public static List<Unplaced> noBaseline(Student student) {
        String message =
                "Groups have not been published for this term yet. Your enrolment in %s is kept until they are.";
        return student.modules().stream()
                .map(module -> because(module, Reason.NO_BASELINE, message))
                .toList();
    }

    private Unplaced explain(String module) {
        if (groups.timetable().module(module).isEmpty()) {
            return because(
                    module,
                    Reason.UNKNOWN_MODULE,
                    "The timetable has no module %s. Your enrolment is kept, and placed if the module appears.");
        }
        if (groups.timetable().isFrozen(module)) {
            return because(
                    module,
                    Reason.FROZEN,
                    "%s is already under way. Only the timetable office can give you a seat now.");
        }
        List<Group> left = admitting(module);
        if (left.isEmpty()) {
            return because(module, Reason.UNAVAILABLE, whyUnavailable(module));
        }
        if (candidates(module, module).isEmpty()) {
            List<String> with = left.stream()
                    .map(group -> missingModule(group, module))
                    .filter(Objects::nonNull)
                    .distinct()
                    .sorted()
                    .toList();
            String message =
                    "%s needs a seat in %s first, and you have none there.".formatted(module, Words.list(with, "or"));
            return new Unplaced(module, Reason.REQUIRES, with, message);
        }
        List<Group> held = groups.holding(seats);
        if (left.stream().anyMatch(group -> Beside.fits(student, group, held))) {
            return because(
                    module,
                    Reason.FULL,
                    "Every group of %s that fits your timetable is full. You are on the waiting list.");
        }
        return clashOrFull(module);
    }

    private Unplaced clashOrFull(String module) {
        Function<String, List<SubSlot>> candidates = other -> candidates(other, module);
        List<String> joined = joinedWith(module, candidates);
        // Past the budget, what is certain is that it clashes with the groups that the student has now.
        if (fit.of(joined, candidates) == Fit.Verdict.FITS) {
            return because(
                    module,
                    Reason.FULL,
                    "%s has no free seat that fits beside your groups, but could fit if they changed. You are on the waiting list; the timetable office may be able to move you.");
        }
        List<String> with = new ArrayList<>(fit.minimal(joined, List.of(module), candidates));
        with.remove(module);
        String message =
                "%s does not fit beside %s, whichever groups you take. Drop one of them or ask the timetable office."
                        .formatted(module, Words.list(with, "and"));
        return new Unplaced(module, Reason.CLASH, List.copyOf(with), message);
    }

    /** The module, and those of the seated ones that can bear on it. */
    private List<String> joinedWith(String module, Function<String, List<SubSlot>> candidates) {
        List<String> modules = new ArrayList<>(seats.keySet());
        modules.add(module);
        if (budget.isSpent()) {
            return modules.stream().sorted().toList();
        }
        List<Part> parts = Part.split(modules, candidates);
        return parts.stream()
                .map(Part::modules)
                .filter(part -> part.contains(module))
                .findFirst()
                .orElseThrow();
    }

    private String whyUnavailable(String module) {
        List<Group> open = groups.of(module);
        if (open.isEmpty()) {
            return "%s has no groups this term. Ask the timetable office.";
        }
        long reserved = open.stream()
                .filter(group -> Rules.reservation(student, group).isPresent())
                .count();
        if (reserved == open.size()) {
            return "Every group of %s is reserved for other cohorts.";
        }
        return reserved == 0
                ? "Every group of %s meets at a time when you are unavailable."
                : "Every group of %s is reserved for other cohorts or meets at a time when you are unavailable.";
    }

    private List<Group> admitting(String module) {
        return admitting.computeIfAbsent(
                module,
                key -> groups.of(key).stream()
                        .filter(group -> Rules.admits(student, busy, group.subSlot()))
                        .toList());
    }

    private List<SubSlot> candidates(String module, String wanted) {
        return admitting(module).stream()
                .filter(group -> missingModule(group, wanted) == null)
                .map(Group::subSlot)
                .toList();
    }

    /** The module that this group requires a seat in, if the student would have none even with the wanted one. */
    private @Nullable String missingModule(Group group, String wanted) {
        Link link = Rules.bindingLink(student, group.subSlot());
        return link == null || seats.containsKey(link.module()) || link.module().equals(wanted) ? null : link.module();
    }

    private static Unplaced because(String module, Reason reason, String message) {
        return new Unplaced(module, reason, List.of(), message.replace("%s", module));
    }
}
