package edu.sectioning.console.frame;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.ChangeList;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.LongList;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.security.Caller;
import edu.sectioning.service.Terms;
import edu.sectioning.service.UploadResult;
import edu.sectioning.service.WriteOptions;
import edu.sectioning.service.desk.StudentDesk;
import edu.sectioning.service.mail.MailConsent;
import edu.sectioning.service.operations.Operations;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.upload.UploadMode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows whom a write affects, and carries it out once the user has accepted exactly those changes. */
@RequestScoped
public class Confirmation {
    /** The form field that carries the {@link #digest} of the changes that the user saw. */
    static final String SEEN = "seen";

    /**
     * A write that a form requests.
     *
     * @param subject the student whose page it comes from; changes to this student alone need no confirmation, unless
     *     one ends a pin or causes a mail
     * @param alwaysAsk whether to ask even if no seat changes
     * @param danger the words on the red button of a write that cannot be taken back
     * @param offersEdit whether a second button sends the form again with the field {@code edit}
     */
    public record Proposal(
            String question,
            @Nullable String subject,
            boolean alwaysAsk,
            Href back,
            Href done,
            @Nullable String danger,
            boolean offersEdit) {

        public Proposal(String question, @Nullable String subject, boolean alwaysAsk, Href back, Href done) {
            this(question, subject, alwaysAsk, back, done, null, false);
        }

        public Proposal destructive(String button) {
            return new Proposal(question, subject, alwaysAsk, back, done, button, offersEdit);
        }

        public Proposal editable() {
            return new Proposal(question, subject, alwaysAsk, back, done, danger, true);
        }

        private boolean needsNoQuestion(List<Change> changes) {
            return !alwaysAsk
                    && changes.stream()
                            .allMatch(change -> subject != null
                                    && subject.equals(change.student())
                                    && change.pin() != Change.PinEffect.ENDED);
        }
    }

    /** Something that a write does beside changing seats. One without lines is not shown. */
    public record Detail(String heading, List<String> lines) {}

    /** {@code stale} says that the user accepted other changes than those that would now follow. */
    @CheckedTemplate(basePath = "frame")
    record ConfirmForm(
            TermLinks term,
            Proposal proposal,
            List<LongList<String>> details,
            ChangeList changes,
            int mails,
            Href action,
            List<Form.Entry> fields,
            String digest,
            boolean stale)
            implements TemplateInstance {}

    /** Accepts what needs no question and what the user has seen. In a replay it accepts nothing. */
    private final class SeenConsent<T> implements Consent {
        private final Form form;
        private final Proposal proposal;
        private final Function<T, List<Detail>> describe;
        private final Groups groups;
        private List<Detail> details = List.of();
        private int mails;

        SeenConsent(String term, Form form, Proposal proposal, Function<T, List<Detail>> describe) {
            this.form = form;
            this.proposal = proposal;
            this.describe = describe;
            this.groups = terms.schedule(Ids.term(term)).groups();
        }

        Consent withMails(int count) {
            mails = count;
            return this;
        }

        @Override
        public boolean accepts(List<Change> changes) {
            return !submission.isReplay()
                    && ((mails == 0 && proposal.needsNoQuestion(changes))
                            || digestOf(changes).equals(form.text(SEEN)));
        }

        @Override
        @SuppressWarnings("unchecked") // Whoever asks with details states the type that their write has judged.
        public <V> Written<V> judge(List<Change> changes, V value) {
            details = describe.apply((T) value).stream()
                    .filter(detail -> !detail.lines().isEmpty())
                    .toList();
            return Consent.super.judge(changes, value);
        }

        String digestOf(List<Change> changes) {
            return Sha256.hex(digest(changes) + times(changes) + details + mails);
        }

        /** A change names its group by number, but the user has accepted the time and place beside it too. */
        private List<List<String>> times(List<Change> changes) {
            Words words = pages.words();
            return changes.stream()
                    .flatMap(change -> change.module() == null || change.to() == null
                            ? Stream.empty()
                            : groups.find(change.module(), change.to()).stream())
                    .distinct()
                    .map(group -> Recurrence.withPlaces(group.subSlot(), words))
                    .toList();
        }
    }

    private final Pages pages;
    private final Terms terms;
    private final Caller caller;
    private final Submission submission;

    Confirmation(Pages pages, Terms terms, Caller caller, Submission submission) {
        this.pages = pages;
        this.terms = terms;
        this.caller = caller;
        this.submission = submission;
    }

    /** The digest is equal only for exactly the same changes. */
    public static String digest(List<Change> changes) {
        return Sha256.hex(changes.toString());
    }

    public Response ask(String term, Form form, Proposal proposal, Function<WriteOptions, Written<?>> write) {
        return decide(term, form, new SeenConsent<>(term, form, proposal, value -> List.of()), write);
    }

    /**
     * The user must have seen the {@code details} too. They are worked out under the term's lock, from the value that the
     * write hands to {@link Consent#judge}, which must be the one that it returns.
     */
    public <T> Response ask(
            String term,
            Form form,
            Proposal proposal,
            Function<WriteOptions, Written<T>> write,
            Function<T, List<Detail>> details) {
        return decide(term, form, new SeenConsent<>(term, form, proposal, details), write::apply);
    }

    /** For a write that has another value {@code judged} than it returns, as an upload does. */
    public <T> Response ask(
            String term,
            Form form,
            Proposal proposal,
            Function<WriteOptions, Written<?>> write,
            Class<T> judged,
            Function<T, List<Detail>> details) {
        return decide(term, form, new SeenConsent<>(term, form, proposal, details.compose(judged::cast)), write);
    }

    private Response decide(String term, Form form, SeenConsent<?> consent, Function<WriteOptions, Written<?>> write) {
        WriteOptions options = new WriteOptions(
                caller.name(),
                submission.isReplay(),
                new MailConsent(consent::withMails),
                form.has("tag") ? form.text("tag") : null,
                UploadMode.REPLACE,
                null);
        if (!(write.apply(options) instanceof Written.NeedsConsent<?> pending)) {
            return pages.goTo(consent.proposal.done());
        }
        Snapshot now = terms.snapshot(term);
        Object value = pending.value();
        ChangeList changes = ChangeList.of(
                pending.changes(),
                id -> person(id, now, value),
                after(value, now).groups(),
                pages.words());
        boolean allKnown = pending.changes().stream()
                .map(Change::student)
                .allMatch(id -> id == null || now.student(id).isPresent());
        return pages.showPreview(new ConfirmForm(
                TermLinks.of(now),
                consent.proposal,
                lists(consent.details),
                allKnown ? changes : changes.withoutLinks(),
                consent.mails,
                pages.here(),
                form.without(SEEN),
                consent.digestOf(pending.changes()),
                form.has(SEEN)));
    }

    /** The term as a write that changes groups would leave it. Any other write leaves the groups as they are now. */
    private static Snapshot after(Object value, Snapshot now) {
        if (value instanceof UploadResult upload) {
            return upload.term();
        }
        return value instanceof Operations.Reversal reversal ? reversal.after() : now;
    }

    /** A student whom the write brings into the term has a name only in its result. */
    private static Person person(String id, Snapshot now, Object value) {
        if (value instanceof StudentDesk.Edited edited
                && edited.after().record().id().equals(id)) {
            return new Person(
                    id, edited.after().record().student().details().name(), TermLinks.studentIn(now.term(), id));
        }
        return Person.of(now.student(id).isPresent() ? now : after(value, now), id);
    }

    private static List<LongList<String>> lists(List<Detail> details) {
        return IntStream.range(0, details.size())
                .mapToObj(at -> new LongList<>(
                        "details-" + (at + 1),
                        details.get(at).lines(),
                        List.of(details.get(at).heading()),
                        List::of))
                .toList();
    }
}
