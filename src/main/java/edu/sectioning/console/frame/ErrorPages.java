package edu.sectioning.console.frame;

import com.fasterxml.jackson.databind.ObjectMapper;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.rules.Breach;
import edu.sectioning.security.Caller;
import edu.sectioning.security.Roles;
import edu.sectioning.service.TimetableTag;
import edu.sectioning.service.selfservice.TooManyWrites;
import edu.sectioning.term.result.Missing;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.result.TermMessage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders an error page for any failed console request, with the status that the API would return. */
@Singleton
class ErrorPages {
    /** {@code sentences} are in the reader's language; {@code incident} is in English, for the operator. */
    @CheckedTemplate(basePath = "frame")
    record ErrorDetail(
            String title,
            String advice,
            List<String> sentences,
            @Nullable String incident,
            @Nullable UnknownStudent unknown)
            implements TemplateInstance {}

    /** A number that the term does not know, where an admin can enrol it, and where they can search for it. */
    public record UnknownStudent(String id, Href enrol, Href search) {}

    private static final Set<Integer> EXPLAINED = Set.of(400, 403, 404, 409, 412, 413, 429, 503);

    private final Pages pages;
    private final ObjectMapper json;
    private final Caller caller;

    ErrorPages(Pages pages, ObjectMapper json, Caller caller) {
        this.caller = caller;
        this.pages = pages;
        this.json = json;
    }

    void draw(ContainerResponseContext response, @Nullable Throwable thrown) {
        int status = response.getStatus();
        boolean drawn = thrown == null && response.getEntity() instanceof String;
        if (status < 400 || status == 401 || drawn) {
            return;
        }
        Words words = pages.words();
        List<Message> missingClaims = status == 403 ? caller.missingClaims() : List.of();
        String kind = missingClaims.isEmpty() ? kindOf(status) : "claim";
        List<String> sentences = missingClaims.isEmpty()
                ? sentences(thrown, words)
                : missingClaims.stream().map(words::say).toList();
        String incident = status == 500
                ? json.valueToTree(response.getEntity()).path("detail").asText()
                : null;
        ErrorDetail page = new ErrorDetail(
                words.say("error_" + kind), words.say("advice_" + kind), sentences, incident, unknownStudent(thrown));
        response.setEntity(pages.renderFailure(page));
        response.getHeaders().putSingle("Content-Type", Pages.HTML);
    }

    private @Nullable UnknownStudent unknownStudent(@Nullable Throwable thrown) {
        if (thrown instanceof Missing missing
                && missing.message().code() == TermMessage.NO_STUDENT
                && caller.has(Roles.ADMIN)) {
            Href term = TermLinks.home(missing.message().arguments().get(0).toString());
            String id = missing.message().arguments().get(1).toString();
            return new UnknownStudent(
                    id,
                    term.slash("enrol").with("student", id),
                    term.slash("students").with("q", id));
        }
        return null;
    }

    private static String kindOf(int status) {
        return EXPLAINED.contains(status) ? String.valueOf(status) : status < 500 ? "400" : "500";
    }

    /** What the reader can act on. It is empty for a failure that is not about the request's content. */
    static List<String> sentences(@Nullable Throwable thrown, Words words) {
        return messages(thrown, words)
                .limit(Limits.FAULTS_SHOWN)
                .map(words::say)
                .toList();
    }

    /** A fault names its field as the form does, and not as the JSON that the form was turned into. */
    private static Message labelled(Fault fault, Words words) {
        if (fault.place() instanceof Fault.Path path
                && words.has("input_" + path.name().text())) {
            String label = words.say("input_" + path.name().text());
            return fault.message().replacing(argument -> argument.equals(path.name()) ? label : argument);
        }
        return fault.message();
    }

    private static Stream<Message> messages(@Nullable Throwable thrown, Words words) {
        if (thrown instanceof TimetableTag.Mismatch mismatch) {
            return Stream.of(mismatch.message());
        }
        if (thrown instanceof Refusal refusal) {
            List<Breach> breaches = refusal.grounds().breaches();
            return breaches.isEmpty()
                    ? Stream.of(refusal.message())
                    : breaches.stream().map(Breach::message);
        }
        if (thrown instanceof TooManyWrites limit) {
            return Stream.of(limit.message());
        }
        if (thrown instanceof BadInput bad) {
            return bad.faults().stream().map(fault -> labelled(fault, words));
        }
        return thrown instanceof Missing missing ? Stream.of(missing.message()) : Stream.empty();
    }
}
