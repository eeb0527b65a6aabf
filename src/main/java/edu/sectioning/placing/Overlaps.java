package edu.sectioning.placing;

import edu.sectioning.model.Limits;
import edu.sectioning.model.Meeting;
import edu.sectioning.model.SubSlot;
import edu.sectioning.model.Weeks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The sets of a part's options that meet at one moment. Two options clash exactly when some set holds both. */
final class Overlaps {
    private static final long WORK = 5_000_000;

    private record Held(int option, Meeting meeting) {}

    private Overlaps() {}

    /** Empty for a part so large that listing them would stall the caller. */
    static Optional<Set<BitSet>> of(Part part) {
        List<Held> all = new ArrayList<>();
        for (int option = 0; option < part.options(); option++) {
            SubSlot subSlot = part.subSlot(option);
            for (Meeting meeting :
                    subSlot == null ? List.<Meeting>of() : subSlot.times().held()) {
                all.add(new Held(option, meeting));
            }
        }
        Collection<Long> weeks = distinctWeeks(all);
        Set<Meeting> moments = new LinkedHashSet<>();
        for (Held held : all) {
            Meeting meeting = held.meeting;
            moments.add(new Meeting(meeting.day(), meeting.start(), meeting.start() + 1, Weeks.EVERY));
        }
        if ((long) moments.size() * weeks.size() * all.size() > WORK) {
            return Optional.empty();
        }
        Set<BitSet> overlaps = new LinkedHashSet<>();
        for (Meeting moment : moments) {
            for (long week : weeks) {
                Meeting inWeek = moment.within(new Weeks(week));
                BitSet options = new BitSet();
                all.stream().filter(held -> held.meeting.clashes(inWeek)).forEach(held -> options.set(held.option));
                overlaps.add(options);
            }
        }
        return Optional.of(overlaps);
    }

    /** One week for each set of weeks that no meeting tells apart. */
    private static Collection<Long> distinctWeeks(List<Held> all) {
        long[] masks = all.stream()
                .mapToLong(held -> held.meeting.weeks().mask())
                .distinct()
                .toArray();
        Map<BitSet, Long> weeks = new LinkedHashMap<>();
        for (int week = 1; week <= Limits.WEEKS; week++) {
            BitSet meeting = new BitSet();
            for (int i = 0; i < masks.length; i++) {
                meeting.set(i, (masks[i] & 1L << week) != 0);
            }
            weeks.putIfAbsent(meeting, 1L << week);
        }
        return weeks.values();
    }
}
