package edu.sectioning.live;

import edu.sectioning.model.Rule;
import edu.sectioning.model.Sha256;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the caller accepts: nothing, everything ({@code true}), or the changes that a token stands for. */
public record Consent(@Nullable String force) {
    public static final Consent NONE = new Consent(null);
    public static final Consent ANY = new Consent("true");

    private static final int TOKEN_LENGTH = 32;

    /** Refuses unless those of the changes that need consent have it. */
    void require(String term, List<Change> changes) {
        List<Change> grave = changes.stream().filter(Change::needsConsent).toList();
        if (grave.isEmpty() || equals(ANY)) {
            return;
        }
        String token = Sha256.hex(term + grave).substring(0, TOKEN_LENGTH);
        if (!token.equals(force)) {
            throw new Refusal(new Refusal.Grounds(
                    Rule.KEPT_SEAT.label(),
                    (force == null ? "" : "The token does not stand for the changes as they are now. ") + summary(grave)
                            + " Nothing is stored. To accept these changes, repeat the request with ?force=" + token
                            + ".",
                    grave.stream()
                            .map(Change::student)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList(),
                    grave.stream()
                            .map(Change::module)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList(),
                    List.of(),
                    changes,
                    token));
        }
    }

    private static String summary(List<Change> grave) {
        return grave.stream()
                .collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> phrase(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(", ", "This would ", "."));
    }

    private static String phrase(Change.Kind kind, long count) {
        String plural = count == 1 ? "" : "s";
        return switch (kind) {
            case SEATED -> "give " + count + " seat" + plural;
            case MOVED -> "move " + count + " seat" + plural + " to another group";
            case UNSEATED -> "take away " + count + " seat" + plural;
            case RETIMED -> "change the time of " + count + " seat" + plural;
            case STUDENT_REMOVED -> "remove " + count + " student" + plural;
            case MODULE_REMOVED -> "remove " + count + " module" + plural;
        };
    }
}
