package edu.sectioning.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.timetable.Link;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.validation.TimetableValidator;
import edu.sectioning.json.Json;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.spreadsheet.download.TimetableFiles;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.upload.Removals;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class TimetableDownloadTest {

    /** Spreadsheets take these for numbers, dates or formulas, and the reader must not. */
    private static final List<String> AWKWARD = List.of(
            "007", "=A1", "1E3", "@x", "-5", "+49", "1-7", "a;b", "a, b", "x:y", "Ü \"q\"", "_x0041_", "O'Brien");

    /** The reader takes these for something else in any other file. */
    private static final List<String> MISREAD = List.of(
            "TBA",
            "cancelled",
            "-",
            "dito",
            "#N/A",
            "120.0",
            "1E+3",
            "'=b",
            "=",
            "a;=b",
            "=\"c\"",
            "Total",
            "n.v",
            "N.V",
            "x\u00A0y");

    @Property(tries = 80, seed = "2027", shrinking = ShrinkingMode.OFF)
    void importingTheDownloadChangesNothingAndNotesNothing(@ForAll long seed) {
        var timetable = timetable(
                seed, Stream.concat(AWKWARD.stream(), MISREAD.stream()).toList());

        for (var file : files(timetable)) {
            var read = Tables.read(TableKind.TIMETABLE, file, timetable, "");

            assertThat(TermWriter.timetable(read.upload().timetable())).isEqualTo(TermWriter.timetable(timetable));
            assertThat(read.upload().timetable().hasSameContentAs(timetable)).isTrue();
            assertThat(read.notes()).isEmpty();
        }
    }

    @Property(tries = 80, seed = "2028", shrinking = ShrinkingMode.OFF)
    void inATermWithoutModulesItGivesTheSameTimetable(@ForAll long seed) {
        var timetable = timetable(seed, AWKWARD);
        // Two rows with the same times are read as one meeting in two rooms.
        Assume.that(timetable.subSlots().stream()
                .allMatch(subSlot -> subSlot.meetings().stream()
                                .map(meeting -> meeting.with(Resources.NONE))
                                .distinct()
                                .count()
                        == subSlot.meetings().size()));

        for (var file : files(timetable)) {
            var read = Tables.read(TableKind.TIMETABLE, file, timetable.withModules(List.of()), "");

            assertThat(meaning(read.upload().timetable())).isEqualTo(meaning(timetable));
        }
    }

    @Test
    void anEditChangesItsOwnModuleAndNoOther() {
        var timetable = term("""
                {"id": "A", "slots": [{"id": "a", "room": "B 1", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]}]},
                {"id": "B", "frozen": true, "slots": [{"id": "a", "room": "TBA", "requires": {"module": "A", "slot": "a"},
                  "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00", "weekRule": {"only": "odd"}}]}]},
                {"id": "C", "slots": []},
                {"id": "D", "slots": [{"id": "a", "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00", "weeks": []}]}]}""");

        var read = Tables.read(TableKind.TIMETABLE, csv(timetable).replace("B 1", "B 2"), timetable, "")
                .upload()
                .timetable();

        assertThat(read.modules().get(0).slots().get(0).room()).isEqualTo("B 2");
        assertThat(read.modules().subList(1, 4)).isEqualTo(timetable.modules().subList(1, 4));
    }

    @Test
    void anEditedRowChangesOnlyWhatWasEdited() {
        var module = """
                {"id": "A", "capacity": 24, "slots": [
                  {"id": "a", "room": "B 1", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00", "weekRule": {"only": "odd"}}]},
                  {"id": "b", "room": "TBA", "capacity": 17, "meetings": [{"day": "FRI", "start": "08:00", "end": "10:00"},
                    {"day": "TUE", "start": "08:00", "end": "10:00", "weekRule": {"only": "even"}}]}]}""";
        var timetable = term(module);

        var read = Tables.read(TableKind.TIMETABLE, csv(timetable).replace("B 1", "B 2"), timetable, "");

        assertThat(read.upload().timetable().modules())
                .isEqualTo(term(module.replace("B 1", "B 2")).modules());
    }

    @Test
    void editedWeeksAndSeatsReplaceTheEarlierOnes() {
        var timetable = term("""
                {"id": "A", "capacity": 240, "slots": [
                  {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00", "weekRule": {"only": "odd"}}]}]}""");
        var edited = csv(timetable).replaceFirst("\"1, 3, [^\"]*\"", "4").replace(",240,", ",30,");

        assertThat(Tables.read(TableKind.TIMETABLE, edited, timetable, "")
                        .upload()
                        .timetable()
                        .modules())
                .isEqualTo(term("""
                {"id": "A", "capacity": 30, "slots": [
                  {"id": "a", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00", "weeks": [4]}]}]}""").modules());
    }

    @Test
    void aRowThatIsAddedInAnotherSpellingJoinsItsModule() {
        var timetable = term("{\"id\": \"LAB\", \"slots\": [{\"id\": \"a\", \"meetings\": []}]}");

        var read = Tables.read(TableKind.TIMETABLE, csv(timetable) + "lab,,,b,Tue,8:00,9:00\r\n", timetable, "");

        assertThat(Tables.meetings(read.upload().timetable())).isEqualTo("LAB/a; LAB/b TUE 8-9");
    }

    @Test
    void aFaultThatAnEditCausesInAnotherModuleNamesThatModulesRow() {
        var timetable = term("""
                {"id": "A", "slots": [{"id": "old", "meetings": []}]},
                {"id": "B", "slots": [{"id": "a", "requires": {"module": "A", "slot": "old"}, "meetings": []}]}""");

        assertThat(Tables.places(() ->
                        Tables.read(TableKind.TIMETABLE, csv(timetable).replace(",old,", ",new,"), timetable, "")))
                .containsExactly("3 module");
    }

    @Test
    void aGermanTermHasGermanHeadersAndWords() {
        var english = term("""
                {"id": "A", "mayOverlap": "repeaters", "slots": [{"id": "a", "subSlots": [],
                  "meetings": [{"day": "THU", "start": "08:00", "end": "24:00", "weeks": [1, 2, 3, 5]}]}]}""");

        assertThat(csv(english.with(english.settings().withLanguage(Settings.Language.DE))))
                .startsWith("\uFEFFModul,Kurs,Titel,Termin,Tag,Beginn,Ende,Wochen,")
                .endsWith("A,,,a,Donnerstag,08:00,24:00,\"1 bis 3, 5\",,,,,1,,,,keine,,,,Wiederholer,\r\n");
    }

    private static Timetable term(String modules) {
        return TermReader.term(
                        Json.parse(("{\"modules\": [" + modules + "]}").getBytes(StandardCharsets.UTF_8)), null, false)
                .timetable();
    }

    private static String csv(Timetable timetable) {
        return new String(TimetableFiles.csv("t", timetable, null).content(), StandardCharsets.UTF_8);
    }

    private static List<byte[]> files(Timetable timetable) {
        return List.of(
                TimetableFiles.csv("t", timetable, ",").content(),
                TimetableFiles.csv("t", timetable, ";").content(),
                TimetableFiles.workbook("t", timetable).content());
    }

    /** A random timetable, perhaps with cancelled groups, in which these names stand for its ids, titles, rooms and teachers. */
    private static Timetable timetable(long seed, List<String> names) {
        var random = RandomTerms.campus(seed);
        var timetable = random.timetable(4);
        for (int round = 0; round < 2 && !timetable.subSlots().isEmpty(); round++) {
            var open = Sketch.opened(timetable);
            if (random.chance(40) && !open.all().isEmpty()) {
                var group = random.pick(open.all());
                timetable = Removals.withoutGroup(open, group.module(), group.number());
            }
        }
        var shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random.random());
        var next = new AtomicInteger();
        var renamed = new HashMap<String, String>();
        UnaryOperator<String> name = id -> id == null
                ? null
                : renamed.computeIfAbsent(
                        id, key -> next.get() < shuffled.size() ? shuffled.get(next.getAndIncrement()) : key);
        var language = random.pick(List.of(Settings.Language.values()));
        var result = new Timetable(
                timetable.settings().withLanguage(language),
                timetable.modules().stream()
                        .map(module -> renamed(module, name, random.pick(names)))
                        .toList(),
                timetable.cohorts());
        assertThat(TimetableValidator.faults(result)).isEmpty();
        return result;
    }

    private static Module renamed(Module module, UnaryOperator<String> name, String title) {
        var slots = module.slots().stream()
                .map(slot -> new Slot(
                        name.apply(slot.id()),
                        slot.meetings().stream()
                                .map(meeting -> meeting.with(new Resources(
                                        meeting.resources().site(),
                                        name.apply(meeting.resources().room()),
                                        name.apply(meeting.resources().teacher()))))
                                .toList(),
                        slot.maxGroups(),
                        slot.subSlots(),
                        slot.capacity(),
                        slot.requires() == null
                                ? null
                                : new Link(
                                        name.apply(slot.requires().module()),
                                        name.apply(slot.requires().slot())),
                        slot.reservedFor(),
                        name.apply(slot.room()),
                        name.apply(slot.teacher()),
                        slot.site()));
        return new Module(
                name.apply(module.id()),
                module.course(),
                title,
                module.frequency(),
                module.groups(),
                module.capacity(),
                module.frozen(),
                slots.toList(),
                module.mayOverlap(),
                module.minSize(),
                List.of("also " + module.id(), "or " + module.id()));
    }

    /** What the rules and the exports see, however it is spread over a module, its slots and their meetings. */
    private static List<String> meaning(Timetable timetable) {
        return timetable.modules().stream()
                .flatMap(module -> Stream.concat(
                        Stream.of(Stream.of(
                                        module.id(),
                                        module.course(),
                                        module.title(),
                                        module.frequency(),
                                        module.groups(),
                                        module.minSize(),
                                        module.mayOverlap(),
                                        module.aliases(),
                                        module.slots().size())
                                .toList()
                                .toString()),
                        timetable.subSlots(module.id()).stream().map(TimetableDownloadTest::meaning)))
                .toList();
    }

    private static String meaning(SubSlot subSlot) {
        var meetings = subSlot.meetings().stream()
                .map(meeting -> meeting + " " + meeting.weeks().list() + meeting.resources())
                .toList();
        return Stream.of(
                        subSlot,
                        subSlot.capacity(),
                        subSlot.maxGroups(),
                        subSlot.slot().requires(),
                        new TreeSet<>(subSlot.slot().reservedFor()),
                        meetings)
                .toList()
                .toString();
    }
}
