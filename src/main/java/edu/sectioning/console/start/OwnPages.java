package edu.sectioning.console.start;

import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Message;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.teaching.Teaching;
import edu.sectioning.store.TermSummary;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages that a caller has as a student and as a teacher, whatever other roles they have. */
public record OwnPages(@Nullable InRole student, @Nullable InRole teacher, List<Message> missingClaims) {
    public record OwnTerm(String title, Href href) {}

    /** The name under which the caller has the role, and their page in each term that knows it. */
    public record InRole(String name, List<OwnTerm> terms) {
        static InRole of(
                String name, Function<String, List<TermSummary>> termsOf, BiFunction<String, String, Href> page) {
            return new InRole(
                    name,
                    termsOf.apply(name).stream()
                            .map(term -> new OwnTerm(
                                    Objects.requireNonNullElse(term.name(), term.id()), page.apply(term.id(), name)))
                            .toList());
        }
    }

    static OwnPages of(Caller caller, Terms terms, Teaching teaching) {
        return new OwnPages(
                caller.studentId()
                        .map(id -> InRole.of(id, terms::listOf, TermLinks::studentIn))
                        .orElse(null),
                caller.teacherName()
                        .map(name -> InRole.of(name, teaching::termsOf, TermLinks::teacherIn))
                        .orElse(null),
                caller.missingClaims());
    }

    /** Whether the caller is a student or a teacher at all. */
    public boolean any() {
        return student != null || teacher != null || !missingClaims.isEmpty();
    }

    /** The caller's one page, if the start page would have nothing else to offer or to explain. */
    Optional<Href> only() {
        List<InRole> roles =
                Stream.of(student, teacher).filter(Objects::nonNull).toList();
        return roles.size() == 1 && roles.get(0).terms().size() == 1 && missingClaims.isEmpty()
                ? Optional.of(roles.get(0).terms().get(0).href())
                : Optional.empty();
    }
}
