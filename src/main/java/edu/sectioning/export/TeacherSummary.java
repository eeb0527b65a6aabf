package edu.sectioning.export;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.export.PrintedSheet.Heading;
import edu.sectioning.term.state.StudentRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sheet that lists each teacher's groups. A group with two teachers stands under both. */
final class TeacherSummary {
    private static final List<Heading> HEADINGS = List.of(
            new Heading(SheetWord.TEACHER, 24),
            new Heading(SheetWord.MODULE, 18),
            new Heading(SheetWord.GROUP, 9),
            new Heading(SheetWord.TIMES, 38),
            new Heading(SheetWord.ROOM, 14),
            new Heading(SheetWord.STUDENTS, 14));

    private final PrintedBook book;
    private final Map<Group, List<StudentRecord>> rosters;
    private final Map<String, List<Group>> taught = new HashMap<>();
    private final List<Group> untaught = new ArrayList<>();

    /** With {@code only}, the teachers who share a group with that one get no rows. */
    TeacherSummary(PrintedBook book, Map<Group, List<StudentRecord>> rosters, @Nullable String only) {
        this.book = book;
        this.rosters = rosters;
        for (Group group : Alphabet.sorted(rosters.keySet(), Group::module)) {
            List<String> teachers = only == null ? group.subSlot().teachers() : List.of(only);
            teachers.forEach(teacher ->
                    taught.computeIfAbsent(teacher, name -> new ArrayList<>()).add(group));
            if (teachers.isEmpty()) {
                untaught.add(group);
            }
        }
    }

    /** There is no sheet if no group has a teacher. */
    void write(String subtitle) throws IOException {
        if (taught.isEmpty()) {
            return;
        }
        PrintedSheet sheet =
                book.sheet(book.say(SheetWord.TEACHERS), book.say(SheetWord.BY_TEACHER), subtitle, HEADINGS);
        for (Map.Entry<String, List<Group>> teacher : Alphabet.sorted(taught.entrySet(), Map.Entry::getKey)) {
            rows(sheet, teacher.getKey(), teacher.getValue());
        }
        if (!untaught.isEmpty()) {
            rows(sheet, book.say(SheetWord.NO_TEACHER), untaught);
        }
        sheet.finish();
    }

    /** The total is the sum of the groups' sizes, so a student in two of them counts twice. */
    private void rows(PrintedSheet sheet, String teacher, List<Group> groups) throws IOException {
        int students = groups.stream().mapToInt(this::size).sum();
        sheet.total(teacher, book.say(SheetWord.GROUP_COUNT, groups.size()), null, null, null, students);
        for (Group group : groups) {
            GroupText text = book.text(group);
            sheet.row(teacher, group.module(), group.number(), text.times(), text.place(), size(group));
        }
    }

    private int size(Group group) {
        return rosters.getOrDefault(group, List.of()).size();
    }
}
