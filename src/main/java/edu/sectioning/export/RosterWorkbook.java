package edu.sectioning.export;

import static edu.sectioning.export.PrintedBook.joined;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.domain.goals.Overlaps;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Seniority;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.export.PrintedSheet.Heading;
import edu.sectioning.placement.explain.UnplacedEnrolment;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.state.WaitingLists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The assignment as a workbook to print: an overview, a roster for each module, and the summaries. */
final class RosterWorkbook {
    private static final List<Heading> OVERVIEW = List.of(
            new Heading(SheetWord.MODULE, 18),
            new Heading(SheetWord.GROUP, 9),
            new Heading(SheetWord.TIMES, 38),
            new Heading(SheetWord.ROOM, 12),
            new Heading(SheetWord.TEACHER, 18),
            new Heading(SheetWord.STUDENTS, 14),
            new Heading(SheetWord.SEATS, 8));
    private static final List<Heading> ROSTER = List.of(
            new Heading(SheetWord.GROUP, 12),
            new Heading(SheetWord.POSITION, 6),
            new Heading(SheetWord.STUDENT, 18),
            new Heading(SheetWord.NAME, 34),
            new Heading(SheetWord.NOTE, 32));

    private record Waiting(StudentRecord record, UnplacedEnrolment unplaced) {}

    private final Snapshot term;
    private final Selection selection;
    private final PrintedBook book;
    /** The selected groups. No sheet takes a group or a seated student from anywhere else. */
    private final Map<Group, List<StudentRecord>> rosters = new LinkedHashMap<>();

    private final Map<String, SortedMap<Seniority, Waiting>> waiting = new TreeMap<>();

    private RosterWorkbook(Snapshot term, Selection selection, PrintedBook book) {
        this.term = term;
        this.selection = selection;
        this.book = book;
        selection.groups(term.groups()).forEach(group -> rosters.put(group, new ArrayList<>()));
        List<StudentRecord> listed = term.students().stream()
                .filter(record ->
                        selection.showsWaiting() || groupsOf(record).findAny().isPresent())
                .toList();
        for (StudentRecord record : Alphabet.sorted(listed, RosterWorkbook::surnameFirst)) {
            groupsOf(record)
                    .forEach(group -> Objects.requireNonNull(rosters.get(group)).add(record));
            if (selection.showsWaiting()) {
                addWaiting(record);
            }
        }
    }

    static byte[] of(Snapshot term, Selection selection) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "sectioning", null)) {
            Locale locale = term.timetable().settings().language().locale();
            new RosterWorkbook(term, selection, new PrintedBook(book, locale)).write();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    private void addWaiting(StudentRecord record) {
        for (UnplacedEnrolment unplaced : term.unplaced(record)) {
            Seniority rank = Seniority.of(term.term(), record.student(), unplaced.module());
            waiting.computeIfAbsent(unplaced.module(), key -> new TreeMap<>()).put(rank, new Waiting(record, unplaced));
        }
    }

    private void write() throws IOException {
        overview();
        for (Module module : term.timetable().modules()) {
            if (selection.showsWaiting() || !groupsOf(module).isEmpty()) {
                roster(module);
            }
        }
        CohortSummary cohorts = new CohortSummary(book, selection.showsWaiting());
        rosters.forEach((group, roster) -> roster.forEach(record -> cohorts.addSeat(record, group)));
        waiting.forEach((module, line) -> line.values().forEach(one -> cohorts.addWaiting(one.record, module)));
        cohorts.write(subtitle());
        new TeacherSummary(book, rosters, selection.teacher()).write(subtitle());
    }

    private void overview() throws IOException {
        boolean whole = selection.showsWaiting();
        long students = whole
                ? term.students().size()
                : rosters.values().stream()
                        .flatMap(List::stream)
                        .map(StudentRecord::id)
                        .distinct()
                        .count();
        String counts = joined(
                book.say(SheetWord.STUDENT_COUNT, students),
                book.say(SheetWord.GROUP_COUNT, rosters.size()),
                whole ? book.say(SheetWord.UNPLACED_COUNT, term.score().unplaced()) : null,
                book.say(SheetWord.VERSION, term.version()));
        PrintedSheet sheet = book.sheet(book.say(SheetWord.OVERVIEW), title(), counts, OVERVIEW);
        for (Module module : term.timetable().modules()) {
            for (Group group : groupsOf(module)) {
                GroupText text = book.text(group);
                Integer seats = group.capacity() == SubSlot.UNLIMITED ? null : group.capacity();
                sheet.row(
                        module.id(),
                        group.number(),
                        text.times(),
                        text.place(),
                        text.teacher(),
                        term.size(group),
                        seats);
            }
            countWaiting(sheet, module.id(), SheetWord.WAITING);
        }
        for (String module : waiting.keySet()) {
            if (term.timetable().module(module).isEmpty()) {
                countWaiting(sheet, module, SheetWord.NOT_IN_TIMETABLE);
            }
        }
        sheet.finish();
    }

    private void countWaiting(PrintedSheet sheet, String module, SheetWord label) throws IOException {
        if (waiting.containsKey(module)) {
            sheet.row(
                    module,
                    null,
                    book.say(label),
                    null,
                    null,
                    waitingFor(module).size());
        }
    }

    private void roster(Module module) throws IOException {
        PrintedSheet sheet = book.sheet(module.id(), joined(module.id(), module.title()), subtitle(), ROSTER);
        for (Group group : groupsOf(module)) {
            GroupText text = book.text(group);
            String size = group.capacity() == SubSlot.UNLIMITED
                    ? book.say(SheetWord.STUDENT_COUNT, term.size(group))
                    : book.say(SheetWord.STUDENTS_OF_SEATS, term.size(group), group.capacity());
            sheet.band(joined(
                    book.say(SheetWord.GROUP_NUMBER, group.number()),
                    text.times(),
                    text.place(),
                    text.teacher(),
                    size));
            int number = 0;
            for (StudentRecord record : rosters.getOrDefault(group, List.of())) {
                boolean overbooked =
                        Objects.requireNonNull(record.seat(module.id())).overbooked();
                String note = joined(
                        record.student().repeats(module.id()) ? book.say(SheetWord.REPEATS) : null,
                        overbooked ? book.say(SheetWord.EXTRA_CHAIR) : null,
                        misses(record, group) ? book.say(SheetWord.MAY_MISS) : null);
                sheet.rowOfGroup(group.number(), ++number, record.id(), nameOf(record), note.isEmpty() ? null : note);
            }
        }
        waitingList(sheet, module);
        sheet.finish();
    }

    private void waitingList(PrintedSheet sheet, Module module) throws IOException {
        if (waiting.containsKey(module.id())) {
            sheet.band(book.say(SheetWord.WAITING_LIST));
            int position = 0;
            for (Waiting one : waitingFor(module.id())) {
                boolean inLine = WaitingLists.holdsPlace(term.schedule(), one.record.student(), module.id());
                position += inLine ? 1 : 0;
                sheet.row(
                        null,
                        inLine ? position : null,
                        one.record.id(),
                        nameOf(one.record),
                        book.say(SheetWord.WAITS, reason(one.unplaced).with()));
            }
        }
    }

    private boolean misses(StudentRecord record, Group group) {
        RuleBook rules = term.schedule().rules();
        return rules.mayOverlap(record.student(), group.subSlot().module())
                && Overlaps.missed(rules, record.student(), record.student().groups(term.groups()))
                        .contains(group);
    }

    private Collection<Waiting> waitingFor(String module) {
        return waiting.getOrDefault(module, Collections.emptySortedMap()).values();
    }

    private List<Group> groupsOf(Module module) {
        return term.groups().of(module.id()).stream()
                .filter(rosters::containsKey)
                .toList();
    }

    private Stream<Group> groupsOf(StudentRecord record) {
        return record.student().groups(term.groups()).stream().filter(rosters::containsKey);
    }

    private String title() {
        return joined(Objects.requireNonNullElse(term.timetable().settings().name(), term.term()), selection.teacher());
    }

    private String subtitle() {
        return joined(title(), book.say(SheetWord.VERSION, term.version()));
    }

    private static @Nullable String nameOf(StudentRecord record) {
        return record.student().details().name();
    }

    private static SheetWord reason(UnplacedEnrolment unplaced) {
        return switch (unplaced.reason()) {
            case NO_BASELINE -> SheetWord.NO_BASELINE;
            case UNKNOWN_MODULE -> SheetWord.UNKNOWN_MODULE;
            case FROZEN -> SheetWord.FROZEN;
            case UNAVAILABLE ->
                UnplacedEnrolment.NO_GROUPS.equals(unplaced.kind()) ? SheetWord.NO_GROUPS : SheetWord.UNAVAILABLE;
            case REQUIRES -> SheetWord.REQUIRES;
            case CLASH -> SheetWord.CLASH;
            case FULL -> unplaced.lacksSeat() ? SheetWord.NO_FREE_SEAT : SheetWord.OWN_SEATS;
        };
    }

    /** A name is one text, so its surname is taken to be what stands before a comma, or else the last word. */
    private static String surnameFirst(StudentRecord record) {
        String name = Objects.requireNonNullElse(nameOf(record), "");
        int space = name.lastIndexOf(' ');
        return name.contains(",") || space < 0 ? name : name.substring(space + 1) + ", " + name.substring(0, space);
    }
}
