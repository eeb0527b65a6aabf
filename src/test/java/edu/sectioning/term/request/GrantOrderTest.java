package edu.sectioning.term.request;

import static edu.sectioning.synthetic.Sketch.module;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.Story;
import edu.sectioning.term.result.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class GrantOrderTest {
    private static final Instant UNTIL = Instant.parse("2030-04-01T00:00:00Z");
    private static final List<String> MODULES = List.of("A", "B");

    /** The requests gather after the window has closed, and are granted together when the office opens it again. */
    @Property(tries = 300, seed = "15", shrinking = ShrinkingMode.OFF)
    void theOldestRequestGoesFirstByItsBestGroupAndTheShortestWay(@ForAll long seed) {
        var random = new RandomTerms(seed);
        var story = seatedAtRandom(random).changesUntil(UNTIL);
        story.term.setTime(UNTIL);
        var ids = story.seatedIn("A");
        for (int tries = 0; tries < 14; tries++) {
            var groups = new ArrayList<>(List.of(1, 2, 3, 4, 5));
            Collections.shuffle(groups, random.random());
            var wanted = groups.subList(0, random.chance(60) ? 1 : 2).toArray(Integer[]::new);
            unlessRefused(() -> story.request(random.pick(ids), random.pick(MODULES), wanted));
        }
        var before = ExhaustiveGrants.of(story.term.snapshot());

        story.changesUntil(UNTIL.plusSeconds(1));

        assertThat(ExhaustiveGrants.of(story.term.snapshot()))
                .extracting(ExhaustiveGrants::students, ExhaustiveGrants::requests)
                .isIn(before.ends().stream()
                        .map(end -> List.of(end.students(), end.requests()))
                        .toList());
        Statistics.collect(before.firstWays().stream()
                .findFirst()
                .map(GrantOrderTest::kind)
                .orElse("none"));
        Statistics.coverage(coverage -> List.of("single", "chain", "swap", "ring")
                .forEach(kind -> coverage.check(kind).count(times -> times >= 5)));
    }

    private static String kind(List<ExhaustiveGrants.Step> way) {
        if (way.get(0).from().equals(way.get(way.size() - 1).to())) {
            return way.size() == 2 ? "swap" : "ring";
        }
        return way.size() == 1 ? "single" : "chain";
    }

    /** The two modules share three times, so that a seat in one decides what fits in the other. Nobody waits. */
    private static Story seatedAtRandom(RandomTerms random) {
        int seats = random.pick(List.of(1, 2, 3));
        var timetable = Sketch.timetable(
                random.pick(List.of(0, 1, 2)),
                List.of(),
                module("A")
                        .at("MON 8-10", "TUE 8-10", "WED 8-10", "THU 8-10", "FRI 8-10")
                        .seats(seats),
                module("B")
                        .at("MON 8-10", "TUE 8-10", "WED 8-10", "THU 12-14", "FRI 12-14")
                        .seats(seats));
        var story = Story.opened(timetable);
        for (int n = random.random().nextInt(3); n < Math.min(10, 5 * seats); n++) {
            var id = "s" + n;
            story.enrol(id, "A", "B");
            MODULES.forEach(module -> unlessRefused(
                    () -> story.move(id, module, 1 + random.random().nextInt(5))));
            if (!story.data(id).waitingFor().isEmpty()) {
                story.withdraw(id);
            }
        }
        return story;
    }

    private static void unlessRefused(Runnable write) {
        try {
            write.run();
        } catch (Refusal refusal) {
            assertThat(refusal.grounds().breaches()).isNotEmpty();
        }
    }
}
