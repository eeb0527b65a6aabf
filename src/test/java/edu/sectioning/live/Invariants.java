package edu.sectioning.live;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.model.Group;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Score;
import java.util.List;

/** What must hold of a term after any operation, checked the slow way. */
final class Invariants {
    private Invariants() {}

    static void everyRuleHolds(Snapshot term) {
        var groups = term.groups();
        if (term.schedule().published()) {
            term.timetable()
                    .modules()
                    .forEach(module -> assertThat(Rules.groups(module, groups)).isEmpty());
        }
        term.students()
                .forEach(record -> assertThat(
                                Rules.ofStudent(term.timetable(), record.student(), groups.holding(record.seats())))
                        .isEmpty());
        groups.all()
                .forEach(group -> assertThat(Rules.capacity(group, seated(term, group), List.of()))
                        .isEmpty());
    }

    static void noSeatIdles(Snapshot term) {
        for (var record : term.students()) {
            record.waitingFor().stream()
                    .filter(module -> !term.timetable().isFrozen(module))
                    .flatMap(module -> term.groups().of(module).stream())
                    .filter(group -> seated(term, group) < group.capacity())
                    .forEach(group -> {
                        var held = term.groups().holding(record.seats());
                        held.add(group);
                        assertThat(Rules.ofStudent(term.timetable(), record.student(), held))
                                .as("%s waits while %s has a seat", record.id(), group)
                                .isNotEmpty();
                    });
        }
    }

    static void theScoreEqualsARecount(Snapshot term) {
        var open = term.groups().all().stream().map(Group::subSlot).toList();
        assertThat(term.score())
                .isEqualTo(Score.recount(
                        term.asTerm(),
                        open,
                        student -> term
                                .groups()
                                .holding(
                                        term.student(student.id()).orElseThrow().seats())
                                .stream()
                                .map(Group::subSlot)
                                .toList()));
    }

    private static int seated(Snapshot term, Group group) {
        return (int) term.roster(group).stream()
                .filter(record -> !record.seats().get(group.module()).overbooked())
                .count();
    }
}
