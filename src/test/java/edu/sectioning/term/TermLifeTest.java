package edu.sectioning.term;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.RandomOperations.Kind;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.RequestChange;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsCoverage;

class TermLifeTest {
    private static final int TERMS = 30;
    private static final int STEPS = 70;

    private static final String REQUESTS = "requests";

    /** About half of the terms begin so, since a term can take groups over only until its first solve is published. */
    private static final List<Kind> TAKING_OVER =
            List.of(Kind.UPLOAD, Kind.TAKE_OVER, Kind.TAKE_OVER, Kind.TAKE_OVER, Kind.TAKE_OVER);

    private enum Effect {
        CHANGED,
        UNCHANGED,
        REFUSED
    }

    @Property(tries = TERMS, seed = "2019", shrinking = ShrinkingMode.OFF)
    void afterAnySequenceOfOperationsTheTermIsLegalFullAndAsStored(@ForAll long seed) {
        var random = RandomTerms.mixed(seed);
        var term = new Sectioning("t", 0, Schedule.EMPTY);
        var stored = new StoredCopy();
        var operations = new RandomOperations(random, term);
        term.upload(new Upload(random.timetable(4), List.of()), UploadMode.REPLACE, Consent.NONE);
        stored.store(term, List.of());

        for (int step = 0; step < STEPS; step++) {
            if (random.chance(15)) {
                dryRun(operations, term);
            }
            var kind = seed % 2 == 0 && step < TAKING_OVER.size() ? TAKING_OVER.get(step) : operations.pick();
            Statistics.collect(kind, attempt(operations, kind, term));
            collectRequests(term);
            stored.store(term, operations.takeErased());
            var now = term.snapshot();
            Invariants.everyRuleHolds(now);
            Invariants.noSeatIdles(now);
            Invariants.noRequestIdles(now);
            Invariants.everyRequestIsForOtherOpenGroups(now);
            Invariants.theScoreEqualsARecount(now);
            stored.agreesWith(term);
        }
        RandomTakeovers.aCopyHasTheSameSeatsAndIsStoredWhole(term);
        Statistics.coverage(TermLifeTest::everyKindOfWriteTookEffect);
        Statistics.label(REQUESTS)
                .coverage(coverage -> EnumSet.allOf(RequestChange.Kind.class)
                        .forEach(kind -> coverage.check(kind).count(times -> times >= 10)));
    }

    private static void collectRequests(Sectioning term) {
        term.uncommitted().stream()
                .flatMap(outcome -> outcome.steps().stream())
                .flatMap(step -> step.requests().stream())
                .forEach(change -> Statistics.label(REQUESTS).collect(change.kind()));
    }

    /** The invariants would also hold of a term that refused everything. A solve only makes a draft. */
    private static void everyKindOfWriteTookEffect(StatisticsCoverage coverage) {
        EnumSet.complementOf(EnumSet.of(Kind.SOLVE))
                .forEach(kind -> coverage.check(kind, Effect.CHANGED).count(times -> times >= 10));
        coverage.check(Kind.MOVE, Effect.REFUSED).count(times -> times >= 10);
    }

    private static void dryRun(RandomOperations operations, Sectioning term) {
        var before = term.snapshot();
        attempt(operations, operations.pick(), term);
        attempt(operations, operations.pick(), term);
        term.rollBack();
        operations.takeErased();
        operations.forgetAfter(term.version());
        assertThat(term.snapshot()).as("a dry run leaves no trace").isEqualTo(before);
    }

    private static Effect attempt(RandomOperations operations, Kind kind, Sectioning term) {
        var before = term.snapshot();
        try {
            operations.run(kind);
            return term.version() > before.version() ? Effect.CHANGED : Effect.UNCHANGED;
        } catch (Refusal | BadInput refused) {
            assertThat(term.snapshot()).as("a refusal changes nothing").isEqualTo(before);
            return Effect.REFUSED;
        }
    }
}
