package edu.sectioning.console.view;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One change as tables show it, with the times of the group that it leads to where {@code after} has that group.
 *
 * @param pin what becomes of the pin, or null if the seat had none
 */
public record ChangeLine(
        @Nullable Person person,
        @Nullable String module,
        boolean loss,
        String sentence,
        List<String> times,
        @Nullable String pin) {
    public static ChangeLine of(Change change, Snapshot term, Groups after, Words words) {
        return of(change, id -> Person.of(term, id), after, words);
    }

    static ChangeLine of(Change change, Function<String, Person> people, Groups after, Words words) {
        String student = change.student();
        String module = change.module();
        Integer to = change.to();
        List<String> times = List.of();
        if (module != null && to != null) {
            times = after.find(module, to)
                    .map(group -> Recurrence.withPlaces(group.subSlot(), words))
                    .orElse(List.of());
        }
        return new ChangeLine(
                student == null ? null : people.apply(student),
                module,
                to == null,
                words.say("change_" + change.kind(), change.from(), to),
                times,
                change.pin() == Change.PinEffect.NONE ? null : words.say("pinEffect_" + change.pin()));
    }
}
