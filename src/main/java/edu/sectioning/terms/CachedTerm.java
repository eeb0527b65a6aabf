package edu.sectioning.terms;

import edu.sectioning.live.Schedule;
import edu.sectioning.live.Sectioning;
import edu.sectioning.terms.store.Erased;
import edu.sectioning.terms.store.TermRow;
import java.util.concurrent.locks.ReentrantLock;

/** One instance's copy of a term. Whoever touches it holds its lock. */
final class CachedTerm {
    /** Fair, so that a stream of events cannot starve a request. */
    final ReentrantLock lock = new ReentrantLock(true);

    Sectioning sectioning;
    Erased erased = Erased.NOBODY;

    /** -1 while there is no copy that can be trusted. */
    long epoch = -1;

    CachedTerm(String term) {
        this.sectioning = new Sectioning(term, 0, Schedule.EMPTY);
    }

    boolean isCurrent(TermRow row) {
        return epoch == row.epoch() && sectioning.version() == row.version();
    }
}
