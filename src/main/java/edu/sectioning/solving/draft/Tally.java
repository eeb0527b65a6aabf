package edu.sectioning.solving.draft;

import java.util.Arrays;
import java.util.List;

/** A number for each goal. */
public final class Tally {
    private static final int GOALS = Goal.values().length;

    private final long[] values = new long[GOALS];

    public long get(Goal goal) {
        return values[goal.index];
    }

    public void add(Goal goal, long amount) {
        values[goal.index] += amount;
    }

    public void add(Tally other, int sign) {
        for (int i = 0; i < GOALS; i++) {
            values[i] += sign * other.values[i];
        }
    }

    public void set(Tally other) {
        System.arraycopy(other.values, 0, values, 0, GOALS);
    }

    public Tally copy() {
        Tally copy = new Tally();
        copy.set(this);
        return copy;
    }

    /** Negative if this is the better by the first of the goals in which the two differ. */
    public int compare(Tally other, List<Goal> goals) {
        for (Goal goal : goals) {
            if (get(goal) != other.get(goal)) {
                return Long.compare(get(goal), other.get(goal));
            }
        }
        return 0;
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
