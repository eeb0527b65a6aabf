package edu.sectioning.term.takeover;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Narrows down the sub-slots that an input can mean. Each step reports what fits none, and then leaves none. */
public record Fitting(List<SubSlot> subSlots) {

    public static Fitting ofModule(Timetable timetable, String module, Consumer<Message> fault) {
        if (timetable.module(module).isEmpty()) {
            fault.accept(timetable.unknownModule(module));
        } else if (timetable.subSlots(module).isEmpty()) {
            fault.accept(TakeoverMessage.NO_SUB_SLOTS.with(module));
        }
        return new Fitting(timetable.subSlots(module));
    }

    public List<String> slots() {
        return subSlots.stream().map(subSlot -> subSlot.slot().id()).distinct().toList();
    }

    /** A null says nothing. */
    public Fitting inSlot(@Nullable String slot, Consumer<Message> fault) {
        return slot == null
                ? this
                : only(
                        subSlot -> subSlot.slot().id().equals(slot),
                        module -> fault.accept(
                                TakeoverMessage.NO_SLOT.with(module, Quote.of(slot), Quote.list(slots()))));
    }

    /** A null says nothing. */
    public Fitting inSubSlot(@Nullable Integer number, Consumer<Message> fault) {
        return number == null
                ? this
                : only(
                        subSlot -> subSlot.number() == number,
                        module -> fault.accept(TakeoverMessage.NO_SUB_SLOT.with(
                                module,
                                number,
                                Message.anyOf(subSlots.stream()
                                        .map(SubSlot::number)
                                        .distinct()
                                        .toList()))));
    }

    private Fitting only(Predicate<SubSlot> test, Consumer<String> noneInModule) {
        List<SubSlot> left = subSlots.stream().filter(test).toList();
        if (left.isEmpty() && !subSlots.isEmpty()) {
            noneInModule.accept(subSlots.get(0).module().id());
        }
        return new Fitting(left);
    }
}
