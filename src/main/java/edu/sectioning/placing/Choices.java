package edu.sectioning.placing;

import edu.sectioning.model.Link;
import edu.sectioning.model.Meeting;
import edu.sectioning.model.Rules;
import edu.sectioning.model.SubSlot;
import java.util.ArrayList;
import java.util.List;

/** The sub-slots among which a student may choose in one module. */
final class Choices {
    private static final int STRETCHES_IN_DAY = 9;
    private static final int STRETCH_MINUTES = 80;
    private static final int FIRST_STRETCH = 8 * 60;

    final String module;
    final List<SubSlot> subSlots;

    /** For each sub-slot, the stretches of the week that it touches. Two that share none cannot clash. */
    final long[] stretches;

    private final long allStretches;
    private final boolean linked;

    Choices(String module, List<SubSlot> candidates) {
        this.module = module;
        this.subSlots = new ArrayList<>(candidates.size());
        this.stretches = new long[candidates.size()];
        long touched = 0;
        boolean anyLink = false;
        for (SubSlot candidate : candidates) {
            Link link = candidate.slot().requires();
            boolean needsAnotherSlotOfItself =
                    link != null && link.module().equals(module) && !Rules.satisfies(candidate, link);
            if (!needsAnotherSlotOfItself) {
                stretches[subSlots.size()] = stretchesOf(candidate);
                touched |= stretches[subSlots.size()];
                anyLink |= link != null;
                subSlots.add(candidate);
            }
        }
        this.allStretches = touched;
        this.linked = anyLink;
    }

    /** Whether a choice in one can rule out a choice in the other. */
    boolean interferesWith(Choices other) {
        return requires(other) || other.requires(this) || mayClash(other);
    }

    private boolean requires(Choices other) {
        for (int i = 0; linked && i < subSlots.size(); i++) {
            Link link = subSlots.get(i).slot().requires();
            if (link != null && link.module().equals(other.module)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayClash(Choices other) {
        for (int i = 0; i < subSlots.size(); i++) {
            for (int j = 0; (stretches[i] & other.allStretches) != 0 && j < other.subSlots.size(); j++) {
                if ((stretches[i] & other.stretches[j]) != 0 && subSlots.get(i).clashes(other.subSlots.get(j))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static long stretchesOf(SubSlot subSlot) {
        long touched = 0;
        for (Meeting meeting : subSlot.times().meetings()) {
            long ofDay = (2L << stretch(meeting.end() - 1)) - (1L << stretch(meeting.start()));
            touched |= ofDay << (STRETCHES_IN_DAY * (meeting.day().getValue() - 1));
        }
        return touched;
    }

    private static int stretch(int minute) {
        return Math.min(STRETCHES_IN_DAY - 1, Math.max(0, minute - FIRST_STRETCH) / STRETCH_MINUTES);
    }
}
