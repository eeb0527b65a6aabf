package edu.sectioning.console.frame;

import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Notice;
import org.jspecify.annotations.Nullable;

/**
 * What the layout shows around every page.
 *
 * @param theme {@code light}, {@code dark} or {@code system}
 * @param office whether the caller may read whole terms
 * @param address for a page that answers a POST, the address that a reload opens in place of posting again
 * @param assets changes with the style sheets and the script, which browsers may therefore cache
 */
public record Frame(
        String language,
        String theme,
        String user,
        boolean admin,
        boolean office,
        @Nullable Notice notice,
        @Nullable UndoOffer undo,
        Submission.@Nullable RefusedForm refused,
        @Nullable Href address,
        String assets) {

    /** The write that led to this page, and where to post to take it back. */
    public record UndoOffer(String summary, Href action) {}
}
