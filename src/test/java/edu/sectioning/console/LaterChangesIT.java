package edu.sectioning.console;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.local.Api;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the console says when a draft or a file has been overtaken. */
@OnStack
class LaterChangesIT {
    private final Stack stack;
    private final String term;
    private final String path;
    private final Api pages;

    LaterChangesIT(Stack stack) {
        this.stack = stack;
        this.term = PageTerm.published(stack);
        this.path = "/terms/" + term;
        this.pages = stack.service().http().as(stack.token()).with("Sec-Fetch-Site", "same-origin");
    }

    @Test
    void anOutdatedDraftSaysSoAndOffersNoPublishing() {
        var draft = draft();
        assertThat(pages.get(draft).expect(200).text()).contains("/publish");
        stack.api().patch(path, "{\"slack\": 1}").expect(200);
        assertThat(pages.get(draft).expect(200).text())
                .contains("cannot be published")
                .doesNotContain("/publish");
    }

    @Test
    void anImportSaysWhereAnEventStandsAgainstTheFile() {
        var form = String.join(
                "\r\n",
                "--part",
                "Content-Disposition: form-data; name=\"term\"",
                "",
                term,
                "--part",
                "Content-Disposition: form-data; name=\"enrolments\"; filename=\"enrolments.csv\"",
                "",
                "student,module\nada,LAB\n",
                "--part--",
                "");
        var report =
                pages.with("Content-Type", "multipart/form-data; boundary=part").post("/import/preview", form);
        assertThat(report.expect(200).text()).contains("For 1 student the enrolment system");
    }

    private String draft() {
        return path + "/solves/"
                + stack.api().solve(term, Map.of("seconds", 5)).get("id").asText();
    }
}
