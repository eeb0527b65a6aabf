package edu.sectioning.solving.draft;

import java.util.HashMap;
import java.util.Map;

/** Sorts modules into sets that nothing joins. */
final class Linkage {
    private final Map<Offering, Offering> leaders = new HashMap<>();

    void join(Offering one, Offering other) {
        leaders.put(leader(other), leader(one));
    }

    /** The same for all modules of a set. */
    Offering leader(Offering offering) {
        Offering leader = offering;
        while (!leaders.getOrDefault(leader, leader).equals(leader)) {
            leader = leaders.getOrDefault(leader, leader);
        }
        leaders.put(offering, leader);
        return leader;
    }
}
