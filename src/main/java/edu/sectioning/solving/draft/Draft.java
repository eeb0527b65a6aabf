package edu.sectioning.solving.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The times and seats of a region, changed in trials that nest and are kept or undone as a whole. Whenever no trial is
 * under way, they obey every rule. One thread uses a draft; drafts of different regions share nothing.
 */
public final class Draft {
    private record Saved(Enrolment enrolment, int option, int savedAt) {}

    private record Shift(Roster from, Roster to) {}

    private record Trial(int saved, int shifts, Tally before) {}

    private final Region region;
    private final Consumer<Tally> onChange;
    private final @Nullable Companionship companionship;
    private final Tally total = new Tally();
    private final List<Saved> saved = new ArrayList<>();
    private final List<Shift> shifts = new ArrayList<>();
    private final Deque<Trial> trials = new ArrayDeque<>();
    private long work;

    /**
     * @param companionship null where the companions are not counted
     * @param onChange hears what each outermost trial that is kept adds to the score
     */
    public Draft(Region region, @Nullable Companionship companionship, Consumer<Tally> onChange) {
        this.region = region;
        this.companionship = companionship;
        this.onChange = onChange;
        region.offerings().forEach(offering -> total.add(offering.tally(), 1));
        countCompanions(0);
    }

    public Region region() {
        return region;
    }

    public long cost(Goal goal) {
        return total.get(goal);
    }

    public Tally score() {
        return total.copy();
    }

    /** The effort so far, in units of about one option looked at. Budgets count this, so that runs repeat. */
    public long work() {
        return work;
    }

    public void spend(long effort) {
        work += effort;
    }

    public void begin() {
        trials.push(new Trial(saved.size(), shifts.size(), total.copy()));
    }

    public void assign(Enrolment enrolment, int option) {
        if (enrolment.option() == option) {
            return;
        }
        if (enrolment.savedAt < trials.size()) {
            saved.add(new Saved(enrolment, enrolment.option(), enrolment.savedAt));
            enrolment.savedAt = trials.size();
        }
        work += 2 + enrolment.offering().groups();
        enrolment.take(option, total);
    }

    public void assign(Bundle bundle, int[] choice) {
        for (int module = 0; module < choice.length; module++) {
            assign(bundle.enrolments().get(module), choice[module]);
        }
    }

    /** Takes all the bundle's seats away, to be given again within the same trial. */
    public void lift(Bundle bundle) {
        for (Enrolment enrolment : bundle.enrolments()) {
            assign(enrolment, enrolment.unplacedOption());
        }
    }

    /** Closes one sub-slot and opens another. The trial must also find the members new seats. */
    public void shift(Roster from, Roster to) {
        shifts.add(new Shift(from, to));
        from.offering().shift(from, to, total);
    }

    /** The enrolments whose option the innermost trial has changed. */
    public List<Enrolment> changed() {
        List<Enrolment> changed = new ArrayList<>();
        for (Saved entry : saved.subList(trials.element().saved, saved.size())) {
            if (entry.option != entry.enrolment.option()) {
                changed.add(entry.enrolment);
            }
        }
        return changed;
    }

    /** The innermost trial's new options, in pieces that share no module and no bundle, and so are each legal alone. */
    public Collection<Map<Enrolment, Integer>> pieces() {
        List<Enrolment> changed = changed();
        Linkage linkage = new Linkage();
        Map<Bundle, Offering> first = new HashMap<>();
        changed.forEach(
                one -> linkage.join(first.computeIfAbsent(one.bundle(), key -> one.offering()), one.offering()));
        Map<Offering, Map<Enrolment, Integer>> pieces = new LinkedHashMap<>();
        changed.forEach(one -> pieces.computeIfAbsent(linkage.leader(one.offering()), key -> new LinkedHashMap<>())
                .put(one, one.option()));
        return pieces.values();
    }

    /** The modules in which the innermost trial has shifted a group. */
    List<Offering> shifted() {
        return shifts.subList(trials.element().shifts, shifts.size()).stream()
                .map(shift -> shift.to.offering())
                .toList();
    }

    public boolean isWithinCapacity() {
        return region.offerings().stream()
                .flatMap(offering -> offering.candidates().stream())
                .allMatch(roster -> roster.size() <= (roster.isOpen() ? roster.capacity() : 0));
    }

    /** What the innermost trial has added to a goal. */
    public long added(Goal goal) {
        return total.get(goal) - trials.element().before.get(goal);
    }

    /** Negative if the innermost trial has made things better by these goals, positive if worse. */
    public int verdict(List<Goal> goals) {
        if (cost(Goal.MOVES) > region.maxMoves() || (companionship != null && harmsAModule())) {
            return 1;
        }
        countCompanions(trials.element().saved);
        return total.compare(trials.element().before, goals);
    }

    /** Companions are sought across regions, and a floor holds only while its own region gets no worse. */
    private boolean harmsAModule() {
        List<Goal> goals = region.mainGoals();
        return changed().stream()
                .map(Enrolment::offering)
                .anyMatch(offering -> goals.stream().anyMatch(offering::hasSuffered));
    }

    /** Ends the innermost trial either way, and returns {@code keep}. */
    public boolean end(boolean keep) {
        if (keep) {
            keep();
        } else {
            undo();
        }
        return keep;
    }

    private void keep() {
        Trial trial = trials.pop();
        countCompanions(trial.saved);
        int outer = trials.size();
        List<Saved> entries = saved.subList(trial.saved, saved.size());
        for (Saved entry : entries) {
            entry.enrolment.savedAt = outer;
            if (outer == 0) {
                entry.enrolment.offering().agreed.set(entry.enrolment.offering().tally());
            }
        }
        entries.removeIf(entry -> entry.savedAt == outer);
        if (outer == 0) {
            shifts.clear();
            Tally added = total.copy();
            added.add(trial.before, -1);
            onChange.accept(added);
        }
    }

    private void undo() {
        Trial trial = trials.pop();
        while (shifts.size() > trial.shifts) {
            Shift shift = shifts.remove(shifts.size() - 1);
            shift.to.offering().shift(shift.to, shift.from, total);
        }
        List<Saved> entries = saved.subList(trial.saved, saved.size());
        for (Saved entry : entries) {
            if (entry.option != entry.enrolment.option()) {
                entry.enrolment.take(entry.option, total);
            }
            entry.enrolment.savedAt = entry.savedAt;
        }
        countCompanions(trial.saved);
        entries.clear();
    }

    private void countCompanions(int from) {
        if (companionship == null) {
            return;
        }
        Bundle last = null;
        for (Saved entry : saved.subList(from, saved.size())) {
            if (!entry.enrolment.bundle().equals(last)) {
                last = entry.enrolment.bundle();
                companionship.refresh(last.attendee());
                work += Companionship.WORK_PER_LOOK;
            }
        }
        total.add(Goal.SOLITUDE, -companionship.pairs() - total.get(Goal.SOLITUDE));
    }
}
