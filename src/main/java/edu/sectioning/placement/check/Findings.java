package edu.sectioning.placement.check;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Nearest;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Assignment;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.Term;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.placement.check.Finding.Kind;
import edu.sectioning.placement.check.StudentFeasibility.Feasible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a term without solving it. Every finding is certain; their absence does not promise everyone a seat. */
public final class Findings {
    private Findings() {}

    /** The findings of a term in which nothing is published. */
    public static List<Finding> of(RuleBook rules, Term term) {
        List<Student> unseated = term.students().stream()
                .map(student -> student.seated(Map.of()))
                .toList();
        return of(rules, new Assignment(Groups.none(term.timetable()), unseated));
    }

    /**
     * First the findings of modules, groups and sites, then each student's in the term's order, then the teams'. The list
     * builds a finding each time it is read, so page or stream it, and do not copy it whole.
     */
    public static List<Finding> of(RuleBook rules, Assignment term) {
        Timetable timetable = term.timetable();
        Map<String, Integer> demand = new HashMap<>();
        term.students().forEach(student -> student.modules().forEach(module -> demand.merge(module, 1, Integer::sum)));
        FindingList findings = new FindingList();
        findings.append(shortOfSeats(term, demand), Function.identity());
        BookingCheck.addTo(findings, term.groups(), demand);
        findings.append(undersized(term, demand), Function.identity());
        addUnknownSites(findings, timetable);
        StudentFeasibility feasibility = new StudentFeasibility(rules, timetable);
        for (Student student : term.students()) {
            addStudent(findings, timetable, student, feasibility.of(student));
        }
        new TeamCheck(timetable, feasibility).addTo(findings, term.students());
        return findings;
    }

    /** A module that is too small as a whole has one finding, and not one for each group. */
    private static List<Finding> undersized(Assignment term, Map<String, Integer> demand) {
        Map<Group, Integer> sizes = new HashMap<>();
        term.students()
                .forEach(
                        student -> student.groups(term.groups()).forEach(group -> sizes.merge(group, 1, Integer::sum)));
        List<Finding> findings = new ArrayList<>();
        for (Module module : term.timetable().modules()) {
            Integer minSize = module.minSize();
            if (minSize != null && term.timetable().groupsToOpen(module) > 0) {
                int enrolled = demand.getOrDefault(module.id(), 0);
                Stream<Message> messages = enrolled < minSize
                        ? Stream.of(FindingMessage.UNDERSIZED_MODULE.with(module.id(), enrolled, minSize))
                        : term.groups().of(module.id()).stream()
                                .filter(group -> sizes.getOrDefault(group, 0) < minSize)
                                .map(group -> FindingMessage.UNDERSIZED_GROUP.with(
                                        group.label(), sizes.getOrDefault(group, 0), minSize));
                messages.forEach(
                        message -> findings.add(new Finding(Kind.UNDERSIZED, message, null, List.of(module.id()))));
            }
        }
        return findings;
    }

    private static void addUnknownSites(FindingList findings, Timetable timetable) {
        Set<String> known = timetable.modules().stream()
                .flatMap(module -> module.slots().stream())
                .flatMap(slot -> Stream.concat(
                        Stream.of(slot.resources()), slot.meetings().stream().map(Meeting::resources)))
                .map(Resources::site)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> unknown = timetable.settings().travel().ways().stream()
                .flatMap(way -> Stream.of(way.one(), way.other()))
                .filter(site -> !known.contains(site))
                .distinct()
                .toList();
        findings.append(
                unknown,
                site -> new Finding(
                        Kind.UNKNOWN_SITE,
                        FindingMessage.UNKNOWN_SITE.with(Quote.of(site), Nearest.suggestion(site, known)),
                        null,
                        List.of()));
    }

    /** A minimum size never closes a group that is needed to hold everyone, so it changes nothing here. */
    private static List<Finding> shortOfSeats(Assignment term, Map<String, Integer> demand) {
        List<Finding> findings = new ArrayList<>();
        for (Module module : term.timetable().modules()) {
            int wanted = demand.getOrDefault(module.id(), 0);
            long seats = mostSeats(term.timetable().subSlots(module.id()));
            if (wanted > seats) {
                Message message = FindingMessage.CAPACITY.with(module.id(), wanted, seats);
                findings.add(new Finding(Kind.CAPACITY, message, null, List.of(module.id())));
            }
        }
        return findings;
    }

    private static void addStudent(FindingList findings, Timetable timetable, Student student, Feasible feasible) {
        String id = student.id();
        if (!timetable.settings().ignoreUnknown()) {
            findings.append(
                    student.modules().stream()
                            .filter(module -> timetable.module(module).isEmpty())
                            .toList(),
                    module -> unknown(timetable, id, module));
        }
        findings.append(feasible.unavailable(), module -> unavailable(id, module));
        findings.append(
                feasible.parts().stream()
                        .flatMap(part -> part.clashes().stream())
                        .toList(),
                clash -> clash(id, clash));
    }

    private static Finding unknown(Timetable timetable, String student, String module) {
        Message message = FindingMessage.UNKNOWN_MODULE.with(student, module, timetable.caseSuggestion(module));
        return new Finding(Kind.UNKNOWN_MODULE, message, student, List.of(module));
    }

    private static Finding unavailable(String student, String module) {
        Message message = FindingMessage.UNAVAILABLE.with(student, module);
        return new Finding(Kind.UNAVAILABLE, message, student, List.of(module));
    }

    private static Finding clash(String student, PartFeasibility.Clash clash) {
        List<String> modules = clash.modules();
        Message message = clash.remarks().isEmpty()
                ? FindingMessage.CLASH.with(student, Message.allOf(modules))
                : FindingMessage.CLASH_WITH_REMARKS.with(
                        student, Message.allOf(modules), Message.allOf(clash.remarks()));
        return new Finding(Kind.CLASH, message, student, modules);
    }

    /** The most seats that groups in these sub-slots of one module can have. */
    static long mostSeats(List<SubSlot> subSlots) {
        if (subSlots.isEmpty()) {
            return 0;
        }
        Integer groups = subSlots.get(0).module().groups();
        Map<String, Integer> inSlot = new HashMap<>();
        List<Integer> capacities = new ArrayList<>();
        for (SubSlot subSlot : subSlots) {
            if (inSlot.merge(subSlot.slot().id(), 1, Integer::sum) <= subSlot.maxGroups()) {
                capacities.add(subSlot.capacity());
            }
        }
        capacities.sort(Comparator.reverseOrder());
        return capacities.stream()
                .limit(groups == null ? capacities.size() : groups)
                .mapToLong(Integer::longValue)
                .sum();
    }
}
