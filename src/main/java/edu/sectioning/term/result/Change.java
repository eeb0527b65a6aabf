package edu.sectioning.term.result;

import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.timetable.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One thing that a write does to a student's seat, or a student or module that it removes. */
public record Change(
        Kind kind,
        @Nullable String student,
        @Nullable String module,
        @Nullable Integer from,
        @Nullable Integer to,
        @Nullable String times,
        PinEffect pin) {

    /** {@code RETIMED} keeps the group, which then meets at the new {@code times}. */
    public enum Kind {
        SEATED,
        MOVED,
        UNSEATED,
        RETIMED,
        STUDENT_REMOVED,
        MODULE_REMOVED
    }

    /** Whether the seat that changes was pinned, and if so, whether the student has a pinned seat afterwards. */
    public enum PinEffect {
        NONE,
        KEPT,
        ENDED
    }

    public static Change ofSeat(String student, String module, @Nullable Integer from, @Nullable Integer to) {
        Kind kind = to == null ? Kind.UNSEATED : Kind.MOVED;
        return new Change(from == null ? Kind.SEATED : kind, student, module, from, to, null, PinEffect.NONE);
    }

    /** Unlike {@link #ofSeat}, it also says what becomes of a pin. */
    public static Change ofSeats(String student, String module, @Nullable Seat before, @Nullable Seat after) {
        return ofSeat(student, module, number(before), number(after)).withPin(isPinned(before), isPinned(after));
    }

    public Change withPin(boolean before, boolean after) {
        PinEffect ofPinned = after ? PinEffect.KEPT : PinEffect.ENDED;
        return new Change(kind, student, module, from, to, times, before ? ofPinned : PinEffect.NONE);
    }

    public static boolean isPinned(@Nullable Seat seat) {
        return seat != null && seat.pinned();
    }

    public static Change retimed(String student, Group group) {
        String times = group.subSlot().times().toString();
        return new Change(Kind.RETIMED, student, group.module(), group.number(), group.number(), times, PinEffect.NONE);
    }

    public static Change studentRemoved(String student) {
        return new Change(Kind.STUDENT_REMOVED, student, null, null, null, null, PinEffect.NONE);
    }

    public static Change moduleRemoved(String module) {
        return new Change(Kind.MODULE_REMOVED, null, module, null, null, null, PinEffect.NONE);
    }

    /** Lists the seats whose group differs, in the order of their modules. */
    public static List<Change> between(String student, Map<String, Seat> before, Map<String, Seat> after) {
        Set<String> modules = new TreeSet<>(before.keySet());
        modules.addAll(after.keySet());
        List<Change> changes = new ArrayList<>();
        for (String module : modules) {
            Change change = ofSeats(student, module, before.get(module), after.get(module));
            if (!Objects.equals(change.from, change.to)) {
                changes.add(change);
            }
        }
        return changes;
    }

    public static @Nullable Integer number(@Nullable Seat seat) {
        return seat == null ? null : seat.group();
    }

    /** Every change needs consent, except that a student gains a seat. */
    public boolean needsConsent() {
        return kind != Kind.SEATED;
    }
}
