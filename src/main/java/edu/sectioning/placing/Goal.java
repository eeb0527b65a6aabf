package edu.sectioning.placing;

import edu.sectioning.model.Group;
import edu.sectioning.model.Seating;
import edu.sectioning.model.Student;
import edu.sectioning.placing.Claim.Standing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What placing one student minimises, in strict order. Legal seats are guarded by bans, not by a goal. */
enum Goal {
    /** A pinned or frozen seat stays if the slot that it has come to require can be had. */
    UNLINKED_FIXED_SEATS_CHANGED,
    /** Adding the lecture does not cost the lab, if any of its groups goes with it. */
    UNLINKED_SEATS_LOST,
    UNPLACED,
    /** A module whose seat has come to break a rule goes before one that had no seat. */
    BROKEN_SEATS_LOST,
    CHANGES,
    SPLITS,
    IMBALANCE,
    REPEATER_SPREAD,
    /** Decides only among equals, and only after companions. */
    GROUP_SIZE;

    /** The goals that an exact placement is proven best in. */
    static final List<Goal> PROVEN = List.of(values()).subList(0, values().length - 1);

    /** What it costs to give the student this group (null: none) in a module in which they have this claim. */
    int cost(Seating seating, Student student, @Nullable Claim claim, @Nullable Group group) {
        Standing standing = claim == null ? null : claim.standing();
        boolean changes = claim != null && (group == null || !claim.covers(group));
        return switch (this) {
            case UNLINKED_FIXED_SEATS_CHANGED ->
                count(changes && standing == Standing.UNLINKED && claim != null && claim.fixed());
            case UNLINKED_SEATS_LOST -> count(group == null && standing == Standing.UNLINKED);
            case UNPLACED -> count(group == null);
            case BROKEN_SEATS_LOST -> count(group == null && standing == Standing.BROKEN);
            case CHANGES -> count(changes);
            case SPLITS -> group == null ? 0 : seating.splitsAdded(student, group);
            case IMBALANCE -> group == null ? 0 : seating.imbalanceAdded(group);
            case REPEATER_SPREAD -> group == null ? 0 : seating.repeaterSpreadAdded(student, group);
            case GROUP_SIZE -> group == null ? 0 : seating.size(group);
        };
    }

    private static int count(boolean applies) {
        return applies ? 1 : 0;
    }
}
