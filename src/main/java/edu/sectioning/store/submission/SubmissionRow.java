package edu.sectioning.store.submission;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a posted form.
 *
 * @param thread the id of the first of the forms that lead to one write
 * @param path where the form was posted to
 * @param origin the address of the page that had the form
 * @param location where its sender learns the result, once there is one
 * @param form its URL-encoded fields, while it is unsaved
 * @param sentences why it was refused, by language
 */
public record SubmissionRow(
        State state,
        String thread,
        String path,
        @Nullable String origin,
        @Nullable String location,
        @Nullable String form,
        Map<String, List<String>> sentences) {

    /** The names are stored. */
    public enum State {
        RUNNING,
        /** It led to a preview or a refusal, and may be sent again. */
        UNSAVED,
        /** It is never carried out again. */
        DONE
    }
}
