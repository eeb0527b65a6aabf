package edu.sectioning.console.view;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Timetable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sites of a term. {@code all} has those that a slot, a meeting or a travel time names, in alphabetical order. */
public record Sites(List<String> all, Set<String> inUse) {
    public static Sites of(Timetable timetable, Words words) {
        Set<String> inUse = timetable.modules().stream()
                .flatMap(module -> module.slots().stream())
                .flatMap(slot -> Stream.concat(
                        Stream.of(slot.resources()), slot.meetings().stream().map(Meeting::resources)))
                .map(Resources::site)
                .filter(Objects::nonNull)
                .collect(Collectors.toUnmodifiableSet());
        Stream<String> listed =
                timetable.settings().travel().ways().stream().flatMap(way -> Stream.of(way.one(), way.other()));
        return new Sites(
                Stream.concat(inUse.stream(), listed)
                        .distinct()
                        .sorted(words.alphabet())
                        .toList(),
                inUse);
    }
}
