package edu.sectioning.term.mail;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Times;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.StudentRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a mail tells a student: their group in each module, and when and where it meets. It does not refer to a timetable,
 * so it can be kept and compared with a later one.
 *
 * @param weeks the length of the term
 */
public record Agenda(int weeks, Map<String, Entry> entries) {

    /** One group. Its meetings have rooms and sites, but no teachers. */
    public record Entry(int group, List<Meeting> meetings) {
        static Entry of(Group group) {
            return new Entry(
                    group.number(),
                    group.subSlot().meetings().stream()
                            .map(meeting -> meeting.following(null)
                                    .with(new Resources(
                                            meeting.resources().site(),
                                            meeting.resources().room(),
                                            null)))
                            .distinct()
                            .toList());
        }

        /** Each single week or date with its hours and place, so that it does not matter how they are grouped into meetings. */
        private Set<Meeting> occurrences(int lastWeek) {
            return meetings.stream()
                    .flatMap(meeting -> meeting.isOnDates()
                            ? meeting.dates().stream()
                                    .map(date -> Meeting.onDates(List.of(date), meeting.start(), meeting.end())
                                            .with(meeting.resources()))
                            : meeting.weeks().list().stream()
                                    .filter(week -> week <= lastWeek)
                                    .map(week -> meeting.within(Weeks.of(List.of(week)))))
                    .collect(Collectors.toSet());
        }
    }

    public static Agenda of(Schedule schedule, StudentRecord record) {
        return of(schedule, groupNumbers(record));
    }

    static Agenda of(Schedule schedule, Map<String, Integer> groups) {
        Map<String, Entry> entries = new TreeMap<>();
        groups.forEach((module, number) ->
                schedule.groups().find(module, number).ifPresent(group -> entries.put(module, Entry.of(group))));
        return new Agenda(schedule.timetable().settings().weeks(), entries);
    }

    static Map<String, Integer> groupNumbers(StudentRecord record) {
        Map<String, Integer> groups = new HashMap<>();
        record.seats().forEach((module, seat) -> groups.put(module, seat.group()));
        return groups;
    }

    /** In the order of the modules. As for consent, a term that merely grows or shrinks changes nobody's times. */
    public List<AgendaChange> changesSince(Agenda earlier) {
        Set<String> modules = new TreeSet<>(entries.keySet());
        modules.addAll(earlier.entries.keySet());
        List<AgendaChange> changes = new ArrayList<>();
        for (String module : modules) {
            Entry was = earlier.entries.get(module);
            Entry is = entries.get(module);
            kind(was, is, Math.min(weeks, earlier.weeks))
                    .ifPresent(kind -> changes.add(new AgendaChange(kind, module, was, is)));
        }
        return changes;
    }

    private static Optional<AgendaChange.Kind> kind(@Nullable Entry was, @Nullable Entry is, int lastWeek) {
        if (was == null || is == null) {
            return Optional.of(was == null ? AgendaChange.Kind.SEATED : AgendaChange.Kind.UNSEATED);
        }
        if (was.group != is.group) {
            return Optional.of(AgendaChange.Kind.MOVED);
        }
        if (was.equals(is)) {
            return Optional.empty();
        }
        Set<Meeting> before = was.occurrences(lastWeek);
        Set<Meeting> after = is.occurrences(lastWeek);
        if (before.equals(after)) {
            return Optional.empty();
        }
        boolean sameTimes = new Times(List.copyOf(before)).equals(new Times(List.copyOf(after)));
        return Optional.of(sameTimes ? AgendaChange.Kind.RELOCATED : AgendaChange.Kind.RETIMED);
    }
}
