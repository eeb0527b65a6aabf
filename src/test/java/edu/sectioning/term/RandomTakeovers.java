package edu.sectioning.term;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.json.view.AssignmentView;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.takeover.CopyOrder;
import edu.sectioning.term.takeover.GivenAssignment;
import edu.sectioning.term.takeover.GivenAssignment.GivenGroup;
import edu.sectioning.term.takeover.GivenAssignment.GivenSeat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes random groups over, and copies terms. */
final class RandomTakeovers {

    private RandomTakeovers() {}

    /** Some enrolments are given a random sub-slot, which may break a rule. */
    static void takeOver(RandomTerms random, Sectioning term) {
        var seats = new ArrayList<GivenSeat>();
        for (var record : term.snapshot().students()) {
            for (var module : record.student().modules()) {
                var subSlots = term.timetable().subSlots(module);
                if (!subSlots.isEmpty() && random.chance(25)) {
                    var group = new GivenGroup(null, List.of(random.pick(subSlots)), Fault.Path.ROOT);
                    seats.add(new GivenSeat(
                            record.id(), group, true, random.chance(20), Fault.Path.ROOT, Fault.Path.ROOT));
                }
            }
        }
        var after = term.takeOver(
                        new GivenAssignment(seats.stream().map(GivenSeat::group).toList(), seats, List.of(), Set.of()),
                        Consent.NONE)
                .value()
                .term();
        assertThat(seats)
                .allMatch(seat -> after.student(seat.student())
                        .orElseThrow()
                        .sitsIn(after.groups().in(seat.group().fitting().get(0)).orElseThrow()));
    }

    static void aCopyHasTheSameSeatsAndIsStoredWhole(Sectioning term) {
        var copy = new Sectioning(term.term(), 0, Schedule.EMPTY);
        var stored = new StoredCopy();
        copy.copy(term.snapshot(), new CopyOrder(term.term(), null, true), Consent.NONE);
        stored.store(copy, List.of());

        assertThat(copy.snapshot().assignment().students())
                .isEqualTo(term.snapshot().assignment().students());
        assertThat(AssignmentView.of(copy.snapshot()).groups())
                .isEqualTo(AssignmentView.of(term.snapshot()).groups());
        stored.agreesWith(copy);
    }
}
