package edu.sectioning.placing;

import edu.sectioning.model.Module;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Term;
import edu.sectioning.model.Timetable;
import edu.sectioning.placing.Finding.Kind;
import edu.sectioning.placing.Outlooks.Outlook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks a term without solving it. Every finding is certain; their absence does not promise everyone a seat. */
public final class Findings {
    private Findings() {}

    /** First the modules that are short of seats, then each student's findings in the term's order, then the teams'. */
    public static List<Finding> of(Term term) {
        Timetable timetable = term.timetable();
        Outlooks outlooks = new Outlooks(timetable);
        List<Finding> findings = new ArrayList<>(shortOfSeats(term));
        for (Student student : term.students()) {
            findings.addAll(ofStudent(timetable, student, outlooks.of(student)));
        }
        findings.addAll(new TeamCheck(timetable, outlooks).of(term.students()));
        return findings;
    }

    private static List<Finding> shortOfSeats(Term term) {
        Map<String, Integer> demand = new HashMap<>();
        term.students().forEach(student -> student.modules().forEach(module -> demand.merge(module, 1, Integer::sum)));
        List<Finding> findings = new ArrayList<>();
        for (Module module : term.timetable().modules()) {
            int wanted = demand.getOrDefault(module.id(), 0);
            long seats = mostSeats(term.timetable().subSlots(module.id()));
            if (wanted > seats) {
                String message = "%s has %s for at most %s. Add a group or raise the capacity."
                        .formatted(module.id(), Words.count(wanted, "enrolment"), Words.count(seats, "seat"));
                findings.add(new Finding(Kind.CAPACITY, message, null, List.of(module.id())));
            }
        }
        return findings;
    }

    private static List<Finding> ofStudent(Timetable timetable, Student student, Outlook outlook) {
        List<Finding> findings = new ArrayList<>();
        String id = student.id();
        for (String module : student.modules()) {
            if (!timetable.settings().ignoreUnknown()
                    && timetable.module(module).isEmpty()) {
                String message = id + " is enrolled in " + module
                        + ", which the timetable lacks. Correct the name or add the module.";
                findings.add(new Finding(Kind.UNKNOWN_MODULE, message, id, List.of(module)));
            }
        }
        for (String module : outlook.unavailable()) {
            String message = id + " cannot attend " + module
                    + ": every slot is reserved for other cohorts or meets when they are unavailable. Add a slot or drop the enrolment.";
            findings.add(new Finding(Kind.UNAVAILABLE, message, id, List.of(module)));
        }
        for (Prospects part : outlook.parts()) {
            for (List<String> clash : part.clashes()) {
                String message = id + " cannot attend " + Words.list(clash, "and")
                        + " together, whichever groups open. Add a slot to one of them or drop an enrolment.";
                findings.add(new Finding(Kind.CLASH, message, id, clash));
            }
        }
        return findings;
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
