package edu.sectioning.domain.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of an input. It throws {@link BadInput} as soon as it holds as many as an answer can show. */
public final class Faults {
    private final Set<Fault> found = new LinkedHashSet<>();
    private int reported;

    public void add(Message message, Fault.Place place) {
        add(new Fault(message, place));
    }

    public void add(Fault fault) {
        reported++;
        found.add(fault);
        if (found.size() >= Limits.FAULTS_SHOWN) {
            throwIfAny();
        }
    }

    /** Adds a fault if the list at this path has more entries than the limit, and returns whether it does. */
    public boolean addIfTooLong(int entries, int limit, Fault.Path list) {
        if (entries > limit) {
            add(InputMessage.TOO_MANY_ENTRIES.with(list.name(), entries, limit), list);
        }
        return entries > limit;
    }

    /** Counts repeated faults too, so that a reader can tell whether the part that it just read was valid. */
    public int count() {
        return reported;
    }

    public List<Fault> all() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw refusal();
        }
    }

    /** Must not be called before a fault has been added. */
    public BadInput refusal() {
        return new BadInput(BadInput.Kind.INVALID, all());
    }
}
