package edu.sectioning.spreadsheet.assignment;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.export.GroupText;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.cells.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a group's sub-slot from the times, room, teacher and site that the service's own rosters give it, in any language. */
final class Descriptions {

    private final Map<SubSlot, List<GroupText>> texts = new HashMap<>();

    /** None if the row has times that would decide, and that are those of no sub-slot. The other cells only break ties. */
    List<SubSlot> narrow(List<SubSlot> fitting, SeatRows.Source row) {
        String times = Spelling.plain(row.cell(Column.TIME).text());
        if (fitting.size() == 1 || !row.hasTimes()) {
            return fitting;
        }
        List<SubSlot> timed = only(fitting, text -> Spelling.plain(text.times()).equals(times));
        String room = word(row.cell(Column.ROOM).text());
        List<SubSlot> placed =
                preferring(timed, text -> room.equals(word(text.room())) || room.equals(word(text.place())));
        List<SubSlot> taught = preferring(
                placed,
                text -> word(text.teacher())
                        .equals(word(row.cell(Column.TEACHER).text())));
        return preferring(
                taught,
                text -> word(text.site()).equals(word(row.cell(Column.SITE).text())));
    }

    private List<SubSlot> preferring(List<SubSlot> subSlots, Predicate<GroupText> test) {
        List<SubSlot> preferred = only(subSlots, test);
        return preferred.isEmpty() ? subSlots : preferred;
    }

    private List<SubSlot> only(List<SubSlot> subSlots, Predicate<GroupText> test) {
        return subSlots.stream()
                .filter(subSlot -> texts.computeIfAbsent(subSlot, Descriptions::inEachLanguage).stream()
                        .anyMatch(test))
                .toList();
    }

    private static List<GroupText> inEachLanguage(SubSlot subSlot) {
        return Stream.of(Settings.Language.values())
                .map(language -> GroupText.of(new Group(1, subSlot), language.locale()))
                .toList();
    }

    private static String word(@Nullable String text) {
        return text == null ? "" : Spelling.word(text);
    }
}
