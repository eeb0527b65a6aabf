package edu.sectioning.console.importing.preview;

import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.upload.Upload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One of the first things in a file as it was understood, for the user to compare with the file's rows. */
public record Sample(String title, List<String> lines) {
    private static final int SHOWN = 3;
    private static final int SLOTS_SHOWN = 3;

    /** {@code before} is the timetable that the file was read against. */
    public static List<Sample> of(TableKind kind, Upload upload, Timetable before, Words words) {
        Timetable timetable = upload.timetable();
        Facts facts = new Facts(timetable, words);
        Stream<Sample> samples = switch (kind) {
            // A merge keeps modules that the file does not name, so the changed ones go first.
            case TIMETABLE ->
                timetable.modules().stream()
                        .sorted(Comparator.comparing(module -> before.module(module.id())
                                .filter(module::equals)
                                .isPresent()))
                        .limit(SHOWN)
                        .map(module -> of(module, facts));
            case COHORTS ->
                timetable.cohorts().stream()
                        .map(cohort ->
                                new Sample(cohort.id(), Recurrence.describe(cohort.unavailable(), timetable, words)));
            case TRAVEL ->
                timetable.settings().travel().ways().stream()
                        .map(way -> new Sample(
                                way.one() + " – " + way.other(), List.of(words.say("sampleMinutes", way.minutes()))));
            case ENROLMENTS, WISHES, ASSIGNMENT ->
                Objects.requireNonNullElse(upload.students(), upload.wishes()).stream()
                        .map(StudentChange::values)
                        .map(student -> new Sample(
                                student.id(),
                                List.of(Facts.joined(student.modules()), Facts.labelled(facts.of(student)))));
        };
        return samples.limit(SHOWN).toList();
    }

    private static Sample of(Module module, Facts facts) {
        List<String> lines = new ArrayList<>(List.of(Facts.labelled(facts.of(module))));
        module.slots().stream()
                .limit(SLOTS_SHOWN)
                .forEach(slot -> lines.add(slot.id() + ": " + facts.summary(module, slot)));
        if (module.slots().size() > SLOTS_SHOWN) {
            lines.add(facts.words().say("andMore", module.slots().size() - SLOTS_SHOWN));
        }
        return new Sample(
                module.id() + " · "
                        + facts.words().say("sampleSlots", module.slots().size()),
                lines);
    }
}
