package edu.sectioning.placing;

import edu.sectioning.model.SubSlot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** What is possible for one part under any choice of sub-slots, seats aside. Equal parts share it. */
final class Prospects {
    /** For one part. Real parts take a thousandth of it. */
    private static final long WORK = 10_000_000;

    private final Part part;
    private final Budget whole;
    private final List<List<String>> clashes = new ArrayList<>();
    private final BitSet possible = new BitSet();
    private final BitSet impossible = new BitSet();

    /** The work is also taken from the {@code whole} budget; once that is spent, nothing more is ruled out. */
    Prospects(Part part, Budget whole) {
        this.part = part;
        this.whole = whole;
        if (part.size() > 1) {
            Fit fit = new Fit(whole.share(WORK));
            if (ask(fit, Fit.everyModulePlaced(part)) == Fit.Verdict.CANNOT) {
                findClashes(fit);
            }
        }
    }

    /** Minimal sets of modules that do not fit. Without the last module of each, the rest do. */
    List<List<String>> clashes() {
        return clashes;
    }

    boolean holds(String module) {
        return part.modules().contains(module);
    }

    /** False only if it is certain that sitting here costs a module which the student could otherwise have. */
    boolean allows(SubSlot subSlot) {
        int module = part.modules().indexOf(subSlot.module().id());
        int option = part.option(module, subSlot);
        if (option < 0 || impossible.get(option)) {
            return false;
        }
        if (part.size() > 1 && clashes.isEmpty() && !possible.get(option) && !whole.isSpent()) {
            Search search = Fit.everyModulePlaced(part);
            for (int other = part.first(module); other < part.unplaced(module); other++) {
                search.setCost(other, other == option ? 0 : Search.BANNED);
            }
            impossible.set(option, ask(new Fit(whole.share(WORK)), search) == Fit.Verdict.CANNOT);
        }
        return !impossible.get(option);
    }

    private Fit.Verdict ask(Fit fit, Search search) {
        Fit.Verdict verdict = fit.of(search);
        for (int module = 0; verdict == Fit.Verdict.FITS && module < part.size(); module++) {
            possible.set(search.choice(module));
        }
        return verdict;
    }

    private void findClashes(Fit fit) {
        List<String> left = new ArrayList<>(part.modules());
        do {
            List<String> clash = fit.minimal(left, List.of(), this::candidates);
            clashes.add(List.copyOf(clash));
            left.remove(clash.get(clash.size() - 1));
        } while (fit.of(left, this::candidates) == Fit.Verdict.CANNOT);
    }

    private List<SubSlot> candidates(String id) {
        int module = part.modules().indexOf(id);
        List<SubSlot> candidates = new ArrayList<>();
        for (int option = part.first(module); option < part.unplaced(module); option++) {
            candidates.add(Objects.requireNonNull(part.subSlot(option)));
        }
        return candidates;
    }
}
