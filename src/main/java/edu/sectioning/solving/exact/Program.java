package edu.sectioning.solving.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Offering;
import edu.sectioning.solving.draft.Roster;
import java.util.Collection;
import java.util.function.Predicate;

/** Times and seats as variables of a CP-SAT model, over which the goals can be stated. */
sealed interface Program permits PaperProgram, Spotlight {
    CpModel model();

    /** The modules that it touches. */
    Collection<Offering> offerings();

    GroupTimes times();

    /** How many enrolments of some kind the roster holds. */
    LinearExpr count(Roster roster, Predicate<Enrolment> kind);

    /** One if this member of a team takes the option, else zero. */
    LinearArgument takes(Enrolment member, int option);
}
