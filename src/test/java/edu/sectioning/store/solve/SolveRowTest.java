package edu.sectioning.store.solve;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.solver.SolveOptions;
import edu.sectioning.store.StoredText.Wording;
import edu.sectioning.term.result.TermMessage;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class SolveRowTest {
    private final SolveRow row = SolveRow.queued("t", SolveOptions.DEFAULT, true, "office");

    @Test
    void aMessageIsKeptInBothLanguages() {
        var why = TermMessage.TIMETABLE_CHANGED.with();

        row.end(SolveStatus.DRAFT, why);

        assertThat(row.solve().message().english()).isEqualTo(why.text());
        assertThat(row.solve().message().in("de")).isEqualTo(new Wording(why.in(Locale.GERMAN), "de"));
    }

    @Test
    void theMessageOfAnEarlierReleaseIsShownInEnglish() {
        row.message = "It failed.";

        assertThat(row.solve().message().in("de")).isEqualTo(new Wording("It failed.", "en"));
    }
}
