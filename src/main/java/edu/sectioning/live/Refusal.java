package edu.sectioning.live;

import edu.sectioning.model.Breach;
import edu.sectioning.model.Limits;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A write that a rule forbids. It has changed nothing. */
public sealed class Refusal extends RuntimeException permits RevisionConflict {
    private static final long serialVersionUID = 1L;

    /**
     * The rule and those concerned.
     *
     * @param confirm the token that accepts exactly these {@code changes}, where consent is all that is missing
     */
    public record Grounds(
            String rule,
            String message,
            List<String> students,
            List<String> modules,
            List<Breach> breaches,
            List<Change> changes,
            @Nullable String confirm) {}

    private final transient Grounds grounds;

    Refusal(Grounds grounds) {
        super(grounds.message(), null, false, false);
        this.grounds = grounds;
    }

    public Refusal(String rule, String message) {
        this(new Grounds(rule, message, List.of(), List.of(), List.of(), List.of(), null));
    }

    static Refusal of(List<Breach> breaches) {
        return new Refusal(new Grounds(
                breaches.get(0).rule().label(),
                breaches.stream()
                        .limit(Limits.FAULTS_SHOWN)
                        .map(Breach::message)
                        .collect(Collectors.joining(" ")),
                breaches.stream()
                        .flatMap(breach -> breach.students().stream())
                        .distinct()
                        .toList(),
                breaches.stream()
                        .flatMap(breach -> breach.modules().stream())
                        .distinct()
                        .toList(),
                breaches,
                List.of(),
                null));
    }

    public Grounds grounds() {
        return grounds;
    }
}
