package edu.sectioning.service.jobs;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.term.state.Snapshot;
import java.util.List;

/** What publishing a draft would do, and how many students would get a mail about it. */
public record DraftPreview(Publication publication, int mails) {

    /** It is equal for the same changes, scores and mails. An event that alters none of these leaves it as it is. */
    public String digest() {
        return Sha256.hex(List.of(
                        publication.published().changes(),
                        publication.published().skipped(),
                        scores(publication.before()),
                        scores(publication.after()),
                        mails)
                .toString());
    }

    private static List<Long> scores(Snapshot term) {
        return Goals.STANDARD.scored().stream().map(term.score()::get).toList();
    }
}
