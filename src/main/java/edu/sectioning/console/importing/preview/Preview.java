package edu.sectioning.console.importing.preview;

import edu.sectioning.console.view.ChangeList;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.term.upload.Upload;
import java.util.List;
import java.util.stream.Stream;

/**
 * The term after an import, and how it differs from the term now.
 *
 * @param loses whether the import removes or replaces anything that the term holds
 * @param kept for how many students an event overrides the file
 * @param digest what the form sends back to accept exactly this
 */
public record Preview(
        int modules,
        int slots,
        int students,
        ChangeList changes,
        List<Differences.Section> sections,
        boolean loses,
        long kept,
        int mails,
        String digest) {
    /** A new term has nothing to compare with. */
    public static Preview ofNewTerm(Upload upload) {
        List<Module> modules = upload.timetable().modules();
        int slots = modules.stream().mapToInt(module -> module.slots().size()).sum();
        int students = upload.students() == null ? 0 : upload.students().size();
        return new Preview(modules.size(), slots, students, ChangeList.EMPTY, List.of(), false, 0, 0, "");
    }

    /** A phrase for each kind of change, those to seats first. */
    public List<String> counts() {
        return Stream.concat(changes.counts().stream(), sections.stream().map(Differences.Section::title))
                .toList();
    }
}
