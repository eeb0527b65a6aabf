package edu.sectioning.console.importing.preview;

import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.ChangeList;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.revision.Kept;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.upload.Uploaded;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Consents to an upload only if the user has seen all that it does. It is asked under the term's lock, so no event can
 * come between the comparison and the write.
 */
public final class Review implements Consent {
    private final String seen;
    private final Words words;
    private @Nullable Uploaded upload;
    private int mails;

    /** {@code seen} is the digest of the preview that the user has accepted. */
    public Review(String seen, Words words) {
        this.seen = seen;
        this.words = words;
    }

    /** The user must also have seen how many mails the upload causes. */
    public Consent withMails(int count) {
        mails = count;
        return this;
    }

    /** The seats alone do not say what an upload does. */
    @Override
    public boolean accepts(List<Change> changes) {
        return false;
    }

    @Override
    public <T> Written<T> judge(List<Change> changes, T value) {
        if (value instanceof Uploaded result) {
            upload = result;
            if (!seen.isEmpty() && seen.equals(digest(result, new Differences(result, words)))) {
                return new Written.Applied<>(value);
            }
        }
        return new Written.NeedsConsent<>(value, changes);
    }

    /** What the upload that was last judged would do. */
    public Preview preview() {
        Uploaded result = Objects.requireNonNull(upload);
        Differences differences = new Differences(result, words);
        Snapshot after = result.term();
        Map<String, @Nullable String> names = new HashMap<>();
        Stream.concat(result.before().records().stream(), after.students().stream())
                .forEach(record ->
                        names.put(record.id(), record.student().details().name()));
        ChangeList changes = ChangeList.of(
                result.changes(),
                id -> new Person(id, names.get(id), TermLinks.studentIn(after.term(), id)),
                after.groups(),
                words);
        List<Differences.Section> sections = differences.sections();
        return new Preview(
                after.timetable().modules().size(),
                after.timetable().modules().stream()
                        .mapToInt(module -> module.slots().size())
                        .sum(),
                after.students().size(),
                changes,
                sections,
                result.changes().stream().anyMatch(Change::needsConsent)
                        || sections.stream().anyMatch(Differences.Section::loss),
                result.kept().stream().map(Kept::student).distinct().count(),
                mails,
                digest(result, differences));
    }

    private String digest(Uploaded result, Differences differences) {
        return Sha256.hex(Confirmation.digest(result.changes()) + differences.digest() + mails);
    }
}
