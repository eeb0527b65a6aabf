package edu.sectioning.placing;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.model.Group;
import edu.sectioning.model.Rules;
import edu.sectioning.model.Score;
import edu.sectioning.model.Seat;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import edu.sectioning.model.Term;
import edu.sectioning.synthetic.RandomTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** One student's placement against every legal alternative, each scored by the seating itself. */
class PlacerPropertyTest {
    /** A student who is out of the seating, with the seats that they had. */
    private record Case(RandomTerms random, Seating seating, Student student, Map<String, Seat> held) {
        static Case of(long seed, boolean changed) {
            RandomTerms random = new RandomTerms(seed);
            Term term = random.term(5, 10);
            Seating seating = Exhaustive.anySeating(random, term);
            Student student = changed
                    ? random.student("s" + random.random().nextInt(14), term.timetable())
                    : random.pick(term.students());
            Map<String, Seat> held = new HashMap<>(seating.seats(student.id()));
            held.keySet().retainAll(student.modules());
            seating.remove(student.id());
            return new Case(random, seating, student, held);
        }

        List<Group> admitted() {
            var busy = seating.timetable().busy(student);
            return seating.groups().holding(held).stream()
                    .filter(group -> Rules.admits(student, busy, group.subSlot()))
                    .toList();
        }

        /** The most of the held seats that are legal together. */
        List<Group> legal() {
            List<Group> legal = new ArrayList<>(admitted());
            for (int round = 0; round < held.size(); round++) {
                List<Group> before = List.copyOf(legal);
                legal.removeIf(group -> Rules.link(student, group, before).isPresent());
            }
            return legal;
        }

        boolean isFixed(Group group) {
            return held.get(group.module()).pinned() || seating.timetable().isFrozen(group.module());
        }

        List<List<Group>> alternatives() {
            List<Group> admitted = admitted();
            List<Group> legal = legal();
            return Exhaustive.legalChoices(seating.groups(), student).stream()
                    .filter(choice -> choice.stream()
                            .allMatch(group -> admitted.contains(group)
                                    || (seating.hasRoom(group)
                                            && !seating.timetable().isFrozen(group.module()))))
                    .filter(choice -> legal.stream()
                            .allMatch(group -> isFixed(group) ? choice.contains(group) : hasModule(choice, group)))
                    .toList();
        }

        long[] rank(List<Group> choice) {
            List<Group> admitted = admitted();
            List<Group> legal = legal();
            long size = choice.stream().mapToLong(seating::size).sum();
            seating.put(student, seats(choice));
            Score score = seating.score();
            seating.remove(student.id());
            return new long[] {
                count(group -> admitted.contains(group) && isFixed(group) && !choice.contains(group)),
                count(group -> admitted.contains(group) && !legal.contains(group) && !hasModule(choice, group)),
                score.unplaced(),
                count(group -> !hasModule(choice, group)),
                count(group -> !choice.contains(group)),
                score.splits(),
                score.imbalance(),
                score.repeaterSpread(),
                -score.companions(),
                size
            };
        }

        Map<String, Seat> seats(List<Group> choice) {
            Map<String, Seat> seats = new HashMap<>();
            choice.forEach(group ->
                    seats.put(group.module(), admitted().contains(group) ? held.get(group.module()) : Seat.in(group)));
            return seats;
        }

        void isBestAmong(List<List<Group>> alternatives, List<Group> choice, int goals) {
            assertThat(alternatives.stream().map(this::seats)).contains(seats(choice));
            long[] best =
                    alternatives.stream().map(this::rank).min(Arrays::compare).orElseThrow();
            assertThat(Arrays.copyOf(rank(choice), goals)).isEqualTo(Arrays.copyOf(best, goals));
        }

        void isBestAmong(List<List<Group>> alternatives, Placed placed) {
            List<Group> choice = seating.groups().holding(placed.seats());
            assertThat(placed).isEqualTo(new Placed(seats(choice), true));
            isBestAmong(alternatives, choice, 10);
        }

        private long count(Predicate<Group> ofHeld) {
            return seating.groups().holding(held).stream().filter(ofHeld).count();
        }

        private static boolean hasModule(List<Group> choice, Group group) {
            return choice.stream().anyMatch(other -> other.module().equals(group.module()));
        }
    }

    @Property(tries = 2000, seed = "1", shrinking = ShrinkingMode.OFF)
    void aNewOrChangedStudentGetsTheBestLegalPlacement(@ForAll long seed) {
        Case late = Case.of(seed, true);
        late.isBestAmong(late.alternatives(), Placer.place(late.seating, late.student, late.held));
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void theOrderOfTheModulesDoesNotMatter(@ForAll long seed) {
        Case late = Case.of(seed, true);
        List<String> shuffled = new ArrayList<>(late.student.modules());
        Collections.shuffle(shuffled, late.random.random());
        assertThat(Placer.place(late.seating, late.student.withModules(shuffled, late.student.repeats()), late.held))
                .isEqualTo(Placer.place(late.seating, late.student, late.held));
    }

    @Property(tries = 1000, seed = "3", shrinking = ShrinkingMode.OFF)
    void aTryBesideTheSeatsIsTheBestThatChangesNoneOfThem(@ForAll long seed) {
        Case waiting = Case.of(seed, false);
        List<String> tried = waiting.student.modules().stream()
                .filter(module -> waiting.random.chance(70))
                .toList();
        List<Group> held = waiting.seating.groups().holding(waiting.held);
        Placed outside = Placer.placeBeside(waiting.seating, waiting.student, waiting.held, tried);

        waiting.isBestAmong(
                waiting.alternatives().stream()
                        .filter(choice -> choice.containsAll(held))
                        .filter(choice -> choice.stream()
                                .allMatch(group -> held.contains(group) || tried.contains(group.module())))
                        .toList(),
                outside);
        waiting.seating.put(waiting.student, waiting.held);
        assertThat(Placer.placeBeside(waiting.seating, waiting.student, waiting.held, tried))
                .isEqualTo(outside);
    }

    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void withNoStepsAtAllTheFallbackIsAsGood(@ForAll long seed) {
        Case late = Case.of(seed, true);
        List<List<Group>> alternatives = late.alternatives();
        Map<String, Claim> claims = Claim.judge(late.seating, late.student, late.held);
        List<Group> choice = new ArrayList<>();
        for (Part part : new Placer(late.seating, late.student).parts(claims, module -> true)) {
            Answer answer = new Answer(new Prices(part, late.seating, late.student, claims), 0);
            assertThat(answer.exact()).isTrue();
            choice.addAll(Company.prefer(new Seating(late.seating.groups()), List.of(answer)));
        }
        late.isBestAmong(alternatives, choice, Goal.PROVEN.size());
    }
}
