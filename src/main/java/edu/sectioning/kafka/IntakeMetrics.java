package edu.sectioning.kafka;

import edu.sectioning.service.intake.Rejection;
import edu.sectioning.service.intake.Verdict;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.stream.Stream;

/** Counts what became of the records, and shows those that wait. */
@Singleton
class IntakeMetrics {
    private final MeterRegistry registry;

    IntakeMetrics(MeterRegistry registry) {
        this.registry = registry;
        Stream.of("applied", "repeated", "outdated", "rejected").forEach(this::events);
        Stream.of(Rejection.Reason.values()).forEach(this::rejected);
    }

    /** These gauges need neither the database nor the broker, so they show a stall whatever its cause. */
    void watch(TermQueues<?> queues) {
        Gauge.builder("sectioning.intake.size", queues::size)
                .description("Events that this instance has read and not yet stored")
                .register(registry);
        Gauge.builder("sectioning.intake.age", () -> queues.longestWait().toMillis() / 1000.0)
                .baseUnit("seconds")
                .description("How long the oldest of them has waited")
                .register(registry);
    }

    void count(Verdict verdict) {
        if (verdict instanceof Verdict.Rejected rejected) {
            events("rejected").increment();
            rejected(rejected.rejection().reason()).increment();
        } else if (verdict instanceof Verdict.Taken taken) {
            events(taken.name().toLowerCase(Locale.ROOT)).increment();
        }
    }

    private Counter events(String outcome) {
        return registry.counter("sectioning.events", "outcome", outcome);
    }

    private Counter rejected(Rejection.Reason reason) {
        return registry.counter("sectioning.rejected", "reason", reason.name());
    }
}
