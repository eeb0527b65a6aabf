package edu.sectioning.solving.local;

import edu.sectioning.model.SubSlot;
import edu.sectioning.solving.draft.Attendee;
import edu.sectioning.solving.draft.Bundle;
import edu.sectioning.solving.draft.Companionship;
import edu.sectioning.solving.draft.Deadline;
import edu.sectioning.solving.draft.Draft;
import edu.sectioning.solving.draft.Enrolment;
import edu.sectioning.solving.draft.Floors;
import edu.sectioning.solving.draft.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Wins companions: a student takes the seats of one with the same modules, and in each group that they join someone
 * with few companions makes way.
 */
public final class Mingling {
    private static final int SAMPLES = 4;
    private static final int TRIES_PER_STUDENT = 10;
    private static final int FEWEST_TRIES = 500;

    /** A round that adds less than one part in so many to the companions is a stall, and two in a row end the search. */
    private static final int NOTICEABLE = 100;

    private static final int STALLS = 2;

    private final Draft draft;
    private final Companionship companionship;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final Related related;
    private final RuinAndRecreate search;
    private final List<Attendee> sociable = new ArrayList<>();
    private final Map<Attendee, List<Attendee>> classmates = new HashMap<>();

    public Mingling(
            Draft draft,
            List<Attendee> attendees,
            Companionship companionship,
            SplittableRandom random,
            Deadline deadline) {
        this.draft = draft;
        this.companionship = companionship;
        this.random = random;
        this.related = new Related(random);
        this.deadline = deadline;
        this.search = new RuinAndRecreate(
                draft, Floors.takingAsMet(draft, List.of()), draft.region().order(), random, deadline);
        Map<Set<String>, List<Attendee>> byModules = new LinkedHashMap<>();
        for (Attendee attendee : attendees) {
            byModules
                    .computeIfAbsent(Set.copyOf(attendee.student().modules()), key -> new ArrayList<>())
                    .add(attendee);
        }
        for (List<Attendee> alike : byModules.values()) {
            if (alike.size() > 1 && alike.stream().anyMatch(Mingling::hasChoice)) {
                sociable.addAll(alike);
                alike.forEach(attendee -> classmates.put(attendee, alike));
            }
        }
    }

    private static boolean hasChoice(Attendee attendee) {
        return attendee.bundles().stream()
                .flatMap(bundle -> bundle.enrolments().stream())
                .anyMatch(one -> one.offering().groups() > 1);
    }

    public void run(long budget) {
        int tries = Math.max(FEWEST_TRIES, TRIES_PER_STUDENT * sociable.size());
        int stalls = sociable.isEmpty() ? STALLS : 0;
        while (stalls < STALLS) {
            long before = companionship.pairs();
            for (int i = 0; i < tries && draft.work() < budget && !deadline.hasPassed(); i++) {
                step();
            }
            stalls = companionship.pairs() - before > before / NOTICEABLE ? 0 : stalls + 1;
        }
    }

    private void step() {

        Attendee follower = related.any(sociable);
        Attendee model = modelFor(follower);
        List<Bundle> lifted = new ArrayList<>();
        List<int[]> liked = new ArrayList<>();
        List<Bundle> displaced = new ArrayList<>();
        for (Bundle bundle : follower.bundles()) {
            int[] wish = imitation(bundle, model);
            if (!Arrays.equals(wish, bundle.choice())) {
                lifted.add(bundle);
                liked.add(wish);
                makeWay(bundle, wish, displaced);
            }
        }
        draft.spend(Companionship.WORK_PER_LOOK * (2L + displaced.size()));
        if (lifted.isEmpty()) {
            return;
        }
        for (Bundle bundle : displaced) {
            lifted.add(bundle);
            liked.add(random.nextInt(4) == 0 ? imitation(bundle, modelFor(bundle.attendee())) : bundle.choice());
        }
        draft.begin();
        search.conclude(search.recreate(lifted, liked, 0));
    }

    private Attendee modelFor(Attendee attendee) {
        List<Attendee> alike = classmates.getOrDefault(attendee, List.of(attendee));
        Attendee one = related.any(alike);
        Attendee other = related.any(alike);
        return companionship.circle(one) >= companionship.circle(other) ? one : other;
    }

    /** The model's seats where they are among the bundle's options, and its own elsewhere. */
    private static int[] imitation(Bundle bundle, Attendee model) {
        int[] wish = bundle.choice();
        Set<SubSlot> seats = new HashSet<>(model.seats());
        for (int option = 0; option < bundle.part().options(); option++) {
            if (seats.contains(bundle.part().subSlot(option))) {
                wish[bundle.part().moduleOf(option)] = option;
            }
        }
        return wish;
    }

    private void makeWay(Bundle bundle, int[] wish, List<Bundle> displaced) {
        for (Enrolment enrolment : bundle.enrolments()) {
            Roster group = bundle.menu().roster(wish[enrolment.module()]);
            if (group.equals(enrolment.roster())
                    || group.size() == 0
                    || displaced.stream().anyMatch(other -> sitsIn(other, group))) {
                continue;
            }
            Enrolment loneliest = related.any(group.members());
            for (int i = random.nextInt(2 * SAMPLES); i > 0; i--) {
                Enrolment drawn = related.any(group.members());
                if (reluctance(drawn, enrolment) < reluctance(loneliest, enrolment)) {
                    loneliest = drawn;
                }
            }
            displaced.add(loneliest.bundle());
        }
    }

    private int reluctance(Enrolment sitter, Enrolment newcomer) {
        boolean upsetsHigherGoals = !sitter.parties().isEmpty() || sitter.repeats() != newcomer.repeats();
        return companionship.circle(sitter.bundle().attendee())
                + (upsetsHigherGoals ? sitter.roster().size() : 0);
    }

    private static boolean sitsIn(Bundle bundle, Roster group) {
        for (Enrolment enrolment : bundle.enrolments()) {
            if (enrolment.roster().equals(group)) {
                return true;
            }
        }
        return false;
    }
}
