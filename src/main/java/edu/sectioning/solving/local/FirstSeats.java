package edu.sectioning.solving.local;

import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Party;
import edu.sectioning.solving.draft.Region;
import edu.sectioning.solving.draft.WaitingLists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** The first legal assignment: what is published, and around it everyone else, those with the least choice first. */
public final class FirstSeats {
    /** Up to so many modules, the search is quicker than the waiting lists. */
    private static final int QUICK = 25;

    private FirstSeats() {}

    /** Past the deadline, larger bundles are left to the waiting lists, which still leave no seat idle. */
    public static void give(Draft draft, SplittableRandom random, Deadline deadline) {
        Region region = draft.region();
        region.offerings().forEach(offering -> FirstTimes.open(offering, random));
        draft.begin();
        List<Bundle> unseated = new ArrayList<>();
        for (Bundle bundle : region.bundles()) {
            bundle.enrolments().forEach(enrolment -> draft.assign(enrolment, enrolment.publishedOption()));
            if (bundle.unplaced() == bundle.part().size()) {
                unseated.add(bundle);
            }
        }
        Reseating reseating = new Reseating(draft, region.order(), random);
        for (Bundle bundle : inTurn(unseated)) {
            if (bundle.part().size() <= QUICK || !deadline.hasPassed()) {
                reseating.place(bundle, null, bundle.part().size());
            }
        }
        new WaitingLists(draft).serveAll();
        draft.end(true);
    }

    /** Teams go first, each in one run, while there is room for them. */
    private static Collection<Bundle> inTurn(List<Bundle> bundles) {
        bundles.sort(Comparator.comparingDouble(
                bundle -> (double) bundle.part().options() / bundle.part().size()));
        Set<Bundle> unseated = new HashSet<>(bundles);
        Set<Party> parties = new LinkedHashSet<>();
        bundles.forEach(bundle -> bundle.enrolments().forEach(enrolment -> parties.addAll(enrolment.parties())));
        Set<Bundle> turns = new LinkedHashSet<>();
        parties.forEach(party -> party.members().stream()
                .map(Enrolment::bundle)
                .filter(unseated::contains)
                .forEach(turns::add));
        turns.addAll(bundles);
        return turns;
    }
}
