package edu.sectioning.term;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.rules.Audit;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.term.request.ExhaustiveGrants;
import edu.sectioning.term.state.Snapshot;

/** What must hold of a term after any operation, checked the slow way. */
public final class Invariants {
    private Invariants() {}

    public static void everyRuleHolds(Snapshot term) {
        if (term.schedule().published()) {
            assertThat(Audit.of(RuleBook.STANDARD, term.assignment())).isEmpty();
        } else {
            assertThat(term.groups().all()).isEmpty();
        }
    }

    public static void noSeatIdles(Snapshot term) {
        for (var record : term.students()) {
            record.waitingFor().stream()
                    .flatMap(module -> term.groups().of(module).stream())
                    .filter(group -> !group.subSlot().module().frozen())
                    .filter(group -> seated(term, group) < group.capacity())
                    .forEach(group -> {
                        var held = record.student().groups(term.groups());
                        held.add(group);
                        assertThat(RuleBook.STANDARD.breaches(record.student(), held))
                                .as("%s waits while %s has a seat", record.id(), group)
                                .isNotEmpty();
                    });
        }
    }

    public static void noRequestIdles(Snapshot term) {
        assertThat(ExhaustiveGrants.of(term).ways())
                .as("rings and chains that could be granted")
                .isEmpty();
    }

    public static void everyRequestIsForOtherOpenGroups(Snapshot term) {
        for (var record : term.students()) {
            for (var request : record.requests()) {
                assertThat(record.seats()).containsKey(request.module());
                assertThat(request.groups())
                        .isNotEmpty()
                        .doesNotContain(record.seat(request.module()).group())
                        .isSubsetOf(term.groups().of(request.module()).stream()
                                .map(Group::number)
                                .toList());
            }
        }
    }

    public static void theScoreEqualsARecount(Snapshot term) {
        assertThat(term.score()).isEqualTo(Goals.STANDARD.count(term.assignment()));
    }

    private static int seated(Snapshot term, Group group) {
        return (int) term.roster(group).stream()
                .filter(record -> !record.seats().get(group.module()).overbooked())
                .count();
    }
}
