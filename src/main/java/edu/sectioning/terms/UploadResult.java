package edu.sectioning.terms;

import edu.sectioning.live.Change;
import edu.sectioning.live.Kept;
import edu.sectioning.live.Snapshot;
import java.util.List;

/** What a write to the timetable or an upload of students did, with the term as it stands afterwards. */
public record UploadResult(boolean created, Snapshot term, List<Change> changes, List<Kept> kept) {}
