package edu.sectioning.console.events;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Sentences;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.store.document.DetailEntry;
import edu.sectioning.store.document.HistoryEntry;
import edu.sectioning.store.document.SeatChange;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of a student's history. Its sentences say what changed and, if nobody moved the seat by hand, why. */
public record HistoryLine(HistoryEntry entry, List<String> sentences) {
    /** The reason that is stored for making room is an English sentence, which the sentences give in the page's language. */
    public @Nullable String reason() {
        return entry.cause() == Cause.MAKE_ROOM ? null : entry.reason();
    }

    static HistoryLine forOffice(HistoryEntry entry, Timetable timetable, Words words) {
        HistoryEntry.What what = entry.what();
        if (what.isOutdated()) {
            return ofSkipped(entry, words);
        }
        List<String> further = new ArrayList<>(details(what, timetable, words));
        if (entry.cause() == Cause.MAKE_ROOM && what.changes().stream().anyMatch(change -> change.from() != null)) {
            List<String> gained = what.changes().stream()
                    .filter(change -> change.from() == null)
                    .map(SeatChange::module)
                    .toList();
            further.add(
                    gained.isEmpty() ? words.say("shiftedForAnother") : words.say("shiftedForOwn", words.list(gained)));
        }
        for (HistoryEntry.RequestEntry request : orNone(what.requests())) {
            String groups = request.groups().stream().map(String::valueOf).collect(Collectors.joining(", "));
            further.add(words.say("historyRequest_" + request.kind(), request.module(), groups));
        }
        if (what.forgottenRevision() != null) {
            further.add(words.say("historyForgotten", what.forgottenRevision()));
        }
        boolean onlyFurther = !further.isEmpty()
                && Stream.of(what.added(), what.dropped(), what.fields(), what.changes())
                        .allMatch(List::isEmpty);
        further.addAll(0, onlyFurther ? List.of() : Sentences.of(what, words));
        return new HistoryLine(entry, further);
    }

    /** Only what happened to their seats, which may be nothing. */
    static HistoryLine forStudent(HistoryEntry entry, Timetable timetable, Words words) {
        List<String> sentences = new ArrayList<>();
        for (SeatChange seat : entry.what().changes()) {
            Change.Kind kind = seat.times() == null
                    ? Change.ofSeat(entry.student(), seat.module(), seat.from(), seat.to())
                            .kind()
                    : Change.Kind.RETIMED;
            sentences.add(words.say("ownChange_" + kind, seat.module(), seat.from(), seat.to()));
        }
        sentences.addAll(details(entry.what(), timetable, words));
        return new HistoryLine(entry, sentences);
    }

    /** For the entry of an outdated event. */
    static HistoryLine ofSkipped(HistoryEntry entry, Words words) {
        HistoryEntry.What what = entry.what();
        HistoryEntry.SkippedParts skipped = Objects.requireNonNull(what.skipped());
        List<String> sentences = new ArrayList<>();
        sentences.add(words.say("historyOutdated", what.revision(), what.standingRevision()));
        if (!skipped.add().isEmpty()) {
            sentences.add(words.say("historyNotAdded", words.list(skipped.add())));
        }
        if (!skipped.drop().isEmpty()) {
            sentences.add(words.say("historyNotDropped", words.list(skipped.drop())));
        }
        if (!skipped.fields().isEmpty()) {
            sentences.add(words.say(
                    "historyNotChanged",
                    words.list(skipped.fields().stream()
                            .map(field -> words.say("field_" + field))
                            .toList())));
        }
        return new HistoryLine(entry, sentences);
    }

    private static List<String> details(HistoryEntry.What what, Timetable timetable, Words words) {
        return orNone(what.details()).stream()
                .map(detail -> words.say(
                        "historyDetail_" + detail.kind(),
                        detail.module(),
                        detail.group(),
                        describe(detail, detail.from(), timetable, words),
                        describe(detail, detail.to(), timetable, words)))
                .toList();
    }

    private static String describe(
            DetailEntry detail, @Nullable List<DetailEntry.MeetingEntry> stored, Timetable timetable, Words words) {
        List<Meeting> meetings =
                orNone(stored).stream().map(DetailEntry.MeetingEntry::toMeeting).toList();
        Stream<String> texts = switch (detail.kind()) {
            case TIME -> Recurrence.describe(meetings, timetable, words).stream();
            case ROOM -> meetings.stream().map(Recurrence::place);
            case TEACHER ->
                meetings.stream()
                        .map(meeting ->
                                Objects.requireNonNullElse(meeting.resources().teacher(), ""));
            case PINNED, UNPINNED, OVERBOOKED, NOT_OVERBOOKED -> Stream.empty();
        };
        String all = texts.map(text -> text.isEmpty() ? words.say("notNamed") : text)
                .distinct()
                .collect(Collectors.joining("; "));
        return all.isEmpty() ? words.say("notNamed") : all;
    }

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
