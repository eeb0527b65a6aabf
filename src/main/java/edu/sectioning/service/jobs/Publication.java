package edu.sectioning.service.jobs;

import edu.sectioning.store.solve.Solve;
import edu.sectioning.term.publish.Published;
import edu.sectioning.term.state.Snapshot;

/**
 * What publishing a solve did or, in a dry run, would do.
 *
 * @param overtaken whether the term has changed since the solve began
 */
public record Publication(Solve solve, Published published, Snapshot before, Snapshot after, boolean overtaken) {}
