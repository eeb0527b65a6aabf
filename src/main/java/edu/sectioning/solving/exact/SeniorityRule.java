package edu.sectioning.solving.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.Literal;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Roster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** No junior has a seat that a waiting senior could take over with all other seats unchanged. */
final class SeniorityRule {
    private SeniorityRule() {}

    /** Goes down each sub-slot's enrolments by seniority, with a variable that says whether one so far has a claim. */
    static void state(PaperProgram program, Offering offering) {
        CpModel model = program.model();
        for (Roster roster : offering.candidates()) {
            List<Enrolment> ranked = program.sitters(roster).keySet().stream()
                    .filter(enrolment -> !enrolment.isKept())
                    .sorted(Comparator.comparing(Enrolment::seniority))
                    .toList();
            Literal claimed = model.falseLiteral();
            for (Enrolment enrolment : ranked) {
                Bundle bundle = enrolment.bundle();
                int seat = bundle.part().option(enrolment.module(), roster.subSlot());
                // Nobody sits here against a claim, unless another seat of theirs depends on it.
                List<Literal> yields = obstacles(program, bundle, enrolment.unplacedOption());
                yields.addAll(List.of(claimed.not(), program.b(bundle, seat).not()));
                model.addBoolOr(yields);
                // Whoever waits has a claim, unless another seat of theirs is in the way.
                Literal next = model.newBoolVar("");
                List<Literal> claims = obstacles(program, bundle, seat);
                claims.addAll(
                        List.of(program.b(bundle, enrolment.unplacedOption()).not(), next));
                model.addBoolOr(claims);
                model.addImplication(claimed, next);
                claimed = next;
            }
        }
    }

    private static List<Literal> obstacles(PaperProgram program, Bundle bundle, int option) {
        List<Literal> obstacles = new ArrayList<>();
        for (int module = 0; module < bundle.part().size(); module++) {
            obstacles.addAll(program.conflicting(bundle, option, module));
        }
        return obstacles;
    }
}
