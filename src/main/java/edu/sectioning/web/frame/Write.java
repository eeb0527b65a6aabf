package edu.sectioning.web.frame;

import edu.sectioning.live.Change;
import edu.sectioning.terms.WriteOptions;
import java.util.List;

/** A write that tells what it changed. It is run twice: as a rehearsal, then for good. */
@FunctionalInterface
public interface Write {
    List<Change> with(WriteOptions options);
}
