package edu.sectioning.console.text;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A German page shows German sentences, with the same numbers and names as the English page. */
@OnStack
class GermanIT {
    /** Matches numbers, quoted cells and ids, but not an example such as "Mon, Wed", which is translated. */
    private static final Pattern VALUE = Pattern.compile("\\d+|\"\\w+\"|\\b[A-Z]{3,}\\b");

    private final String term;
    private final Browser office;

    GermanIT(Stack stack) {
        this.term = PageTerm.published(stack);
        this.office = Browser.ofAdmin(stack).onAPhone();
    }

    @Test
    void aBadCell(@TempDir Path folder) throws IOException {
        var file = Files.writeString(folder.resolve("plan.csv"), "Modul;Tag;von;bis\nLAB;Dx;8:00;10:00\n");
        Runnable steps = () -> office.open("/import?term=" + term).drop("timetable", file);
        assertThat(inGerman(steps, ".faults")).contains("2, Tag", "\"Dx\"", " Sie ");
    }

    @Test
    void aFinding() {
        assertThat(inGerman(() -> office.open("/terms/" + term + "/check"), "#results .prose"))
                .startsWith("LAB hat 3 Anmeldungen für höchstens 2 Plätze.");
    }

    @Test
    void aRefusedMove() {
        Runnable steps = () -> {
            office.open("/terms/" + term + "/options?student=ada&module=LAB");
            office.find("#move [name=group][value='2']").click();
            office.find("#move button").click();
        };
        assertThat(inGerman(steps, "main .note.bad:not([hidden]) li"))
                .contains("LAB", "hat eine Kapazität von 1 und wäre mit 2 belegt.");
    }

    @Test
    void aModuleThatDoesNotExist() {
        assertThat(inGerman(() -> office.open("/terms/" + term + "/module?id=ART"), "ul.note"))
                .isEqualTo("Im Stundenplan gibt es kein Modul ART.");
    }

    /** Takes the steps in both languages, compares the element's values, and returns its German text. */
    private String inGerman(Runnable steps, String selector) {
        var english = textAfter(steps, selector);
        office.open("/").click("Deutsch");
        var german = textAfter(steps, selector);
        assertThat(values(german)).as(german).isNotEmpty().containsExactlyInAnyOrderElementsOf(values(english));
        assertThat(office.all("main [lang=en]")).isEmpty();
        office.isSound();
        return german;
    }

    private String textAfter(Runnable steps, String selector) {
        steps.run();
        return office.until(() -> office.find(selector)).text(selector);
    }

    private static List<String> values(String text) {
        return VALUE.matcher(text).results().map(MatchResult::group).toList();
    }
}
