package edu.sectioning.placement.explain;

import edu.sectioning.domain.goals.ShutOut;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.rules.LinkRule;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.rules.SeatRule;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.search.BranchAndBound;
import edu.sectioning.search.Budget;
import edu.sectioning.search.FitCheck;
import edu.sectioning.search.Part;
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

    private final RuleBook rules;
    private final Groups groups;
    private final Student student;
    private final Budget budget = new Budget(WORK);
    private final FitCheck fit;
    private final Map<String, List<Group>> admitting = new HashMap<>();

    private Reasons(RuleBook rules, Groups groups, Student student) {
        this.rules = rules;
        this.groups = groups;
        this.student = student;
        this.fit = new FitCheck(rules, student, budget);
    }

    /** The first reason that applies to each module without a seat, in the order of the student's modules. */
    public static List<UnplacedEnrolment> of(RuleBook rules, Groups groups, Student student) {
        List<String> waiting = student.waitingFor();
        return waiting.isEmpty()
                ? List.of()
                : waiting.stream()
                        .map(new Reasons(rules, groups, student)::explain)
                        .toList();
    }

    /**
     * Whether freed seats could give the student one in this module, which they wait for: a group fits beside their seats,
     * or the term lets those that are in the way shift.
     */
    public static boolean freedSeatsCouldHelp(RuleBook rules, Groups groups, Student student, String module) {
        if (rules.isClosed(groups.timetable(), module)) {
            return false;
        }
        if (!ShutOut.applies(rules, groups, student, module, student.groups(groups))) {
            return true;
        }
        if (!ownSeatsMayShift(groups.timetable())) {
            return false;
        }
        Reasons reasons = new Reasons(rules, groups, student);
        UnplacedEnrolment unplaced = reasons.explain(module);
        return unplaced.reason() == Reason.FULL && unplaced.with().stream().noneMatch(reasons::isFixed);
    }

    public static boolean ownSeatsMayShift(Timetable timetable) {
        return timetable.settings().makeRoom() != Settings.MakeRoom.NEVER;
    }

    public static List<UnplacedEnrolment> noBaseline(Student student) {
        return student.modules().stream()
                .map(module -> because(module, Reason.NO_BASELINE, ReasonMessage.NO_BASELINE.with(module)))
                .toList();
    }

    private UnplacedEnrolment explain(String module) {
        if (groups.timetable().module(module).isEmpty()) {
            Message suggestion = groups.timetable().caseSuggestion(module);
            return because(module, Reason.UNKNOWN_MODULE, ReasonMessage.UNKNOWN_MODULE.with(module, suggestion));
        }
        if (rules.isClosed(groups.timetable(), module)) {
            return because(module, Reason.FROZEN, ReasonMessage.FROZEN.with(module));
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
            return new UnplacedEnrolment(
                    module, Reason.REQUIRES, with, ReasonMessage.REQUIRES.with(module, Message.anyOf(with)));
        }
        List<Group> held = student.groups(groups);
        return left.stream().anyMatch(group -> rules.fitsBeside(student, group, held))
                ? because(module, Reason.FULL, ReasonMessage.FULL.with(module))
                : clashOrFull(module);
    }

    private UnplacedEnrolment clashOrFull(String module) {
        Function<String, List<SubSlot>> candidates = other -> candidates(other, module);
        List<String> modules = new ArrayList<>(student.seats().keySet());
        modules.add(module);
        // Past the budget, what is certain is that it clashes with the groups that the student has now.
        if (budget.isSpent()) {
            return clash(module, modules.stream().sorted().toList(), candidates);
        }
        Part part = Part.split(rules, student, modules, candidates).stream()
                .filter(joined -> joined.modules().contains(module))
                .findFirst()
                .orElseThrow();
        BranchAndBound search = fewestShifts(part);
        return fit.of(search) == FitCheck.Verdict.FITS
                ? fullBesideOwnSeats(module, search)
                : clash(module, part.modules(), candidates);
    }

    /** A pinned or frozen seat shifts only if no number of others will do. */
    private BranchAndBound fewestShifts(Part part) {
        BranchAndBound search = FitCheck.everyModulePlaced(part);
        for (int module = 0; module < part.size(); module++) {
            String id = part.modules().get(module);
            SubSlot held = heldIn(id);
            long shift = isFixed(id) ? part.size() : 1;
            for (int option = part.first(module); held != null && option < part.unplaced(module); option++) {
                search.setCost(option, held.equals(part.subSlot(option)) ? 0 : shift);
            }
        }
        return search;
    }

    private UnplacedEnrolment fullBesideOwnSeats(String module, BranchAndBound solved) {
        Part part = solved.part();
        List<String> with = new ArrayList<>();
        for (int other = 0; other < part.size(); other++) {
            SubSlot held = heldIn(part.modules().get(other));
            if (held != null && !held.equals(part.subSlot(solved.choice(other)))) {
                with.add(part.modules().get(other));
            }
        }
        ReasonMessage code =
                ownSeatsMayShift(groups.timetable()) && with.stream().noneMatch(this::isFixed)
                        ? ReasonMessage.FULL_UNTIL_OWN_SEATS_SHIFT
                        : ReasonMessage.FULL_BESIDE_OWN_SEATS;
        return new UnplacedEnrolment(
                module, Reason.FULL, List.copyOf(with), code.with(module, Message.allOf(with), with.size()));
    }

    private UnplacedEnrolment clash(String module, List<String> joined, Function<String, List<SubSlot>> candidates) {
        List<String> culprits = fit.minimal(joined, List.of(module), candidates);
        List<Message> remarks = fit.remarks(culprits, candidates);
        List<String> with = new ArrayList<>(culprits);
        with.remove(module);
        Message message = remarks.isEmpty()
                ? ReasonMessage.CLASH.with(module, Message.allOf(with))
                : ReasonMessage.CLASH_WITH_REMARKS.with(module, Message.allOf(with), Message.allOf(remarks));
        return new UnplacedEnrolment(module, Reason.CLASH, List.copyOf(with), message);
    }

    private @Nullable SubSlot heldIn(String module) {
        Seat seat = student.seat(module);
        return seat == null ? null : groups.get(module, seat.group()).subSlot();
    }

    private boolean isFixed(String module) {
        return rules.isFixed(groups.timetable().module(module).orElseThrow(), student.seat(module));
    }

    /** Names one rule that refuses every group, or else all that refuse any. */
    private Message whyUnavailable(String module) {
        List<Group> open = groups.of(module);
        if (open.isEmpty()) {
            return ReasonMessage.NO_GROUPS.with(module);
        }
        List<Message> refusals = new ArrayList<>();
        for (SeatRule rule : rules.seatRules()) {
            long refused = open.stream()
                    .filter(group -> rules.refuses(rule, student, group.subSlot()))
                    .count();
            if (refused == open.size()) {
                return ReasonMessage.UNAVAILABLE.with(module, rule.ofEveryGroup());
            }
            if (refused > 0) {
                refusals.add(rule.ofEveryGroup());
            }
        }
        return ReasonMessage.UNAVAILABLE.with(module, Message.anyOf(refusals));
    }

    private List<Group> admitting(String module) {
        return admitting.computeIfAbsent(
                module,
                key -> groups.of(key).stream()
                        .filter(group -> rules.admits(student, group.subSlot()))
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
        String required = LinkRule.requiredModule(student, group.subSlot());
        return required == null || student.isSeatedIn(required) || required.equals(wanted) ? null : required;
    }

    private static UnplacedEnrolment because(String module, Reason reason, Message message) {
        return new UnplacedEnrolment(module, reason, List.of(), message);
    }
}
