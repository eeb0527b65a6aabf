package edu.sectioning.solving.draft;

import edu.sectioning.model.Team;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The members of one team in one module. */
public final class Party {
    private final List<Enrolment> members = new ArrayList<>(2);

    /** For each candidate, the first one that is the same place to this team. */
    private final int[] places;

    private final int[] present;
    private int used;

    Party(Team team, List<Roster> candidates) {
        Map<Object, Integer> first = new HashMap<>();
        places = candidates.stream()
                .mapToInt(roster -> first.computeIfAbsent(team.place(roster.subSlot()), place -> roster.index()))
                .toArray();
        present = new int[places.length];
    }

    public List<Enrolment> members() {
        return members;
    }

    /** Equal for two groups exactly when members who sit in them are together. */
    public int place(Roster roster) {
        return places[roster.index()];
    }

    public boolean isSplit() {
        return used > 1;
    }

    boolean wouldSplit(Roster roster) {
        return used > 0 && present[place(roster)] == 0;
    }

    /** Counts a member in or out, and returns the change in splits. */
    int count(Roster roster, int sign) {
        int before = Math.max(1, used);
        int place = place(roster);
        used -= Integer.signum(present[place]);
        present[place] += sign;
        used += Integer.signum(present[place]);
        return Math.max(1, used) - before;
    }
}
