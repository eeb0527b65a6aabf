package edu.sectioning.solving.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A proposed change to a draft.
 *
 * @param shifts for each group that changes its time, the sub-slot that it goes to
 * @param undecided bundles that are to be placed anew once the others have their choices
 */
public record Plan(Map<Roster, Roster> shifts, Map<Bundle, int[]> choices, List<Bundle> undecided) {
    public static Plan empty() {
        return new Plan(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    }
}
