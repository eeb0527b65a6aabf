package edu.sectioning.console.solves;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.local.Api;
import edu.sectioning.service.jobs.DraftRetention;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Bo has left LAB, so a draft moves Ada to Tuesday and gives her seat on Monday to Cy. */
@OnStack
class DraftPageIT {
    private final Stack stack;
    private final Api api;
    private final String term;
    private final String path;

    DraftPageIT(Stack stack) {
        this.stack = stack;
        this.api = stack.api();
        this.term = PageTerm.published(stack);
        this.path = "/terms/" + term;
        api.patch(path + "/students/bo", Map.of("modules", new String[0])).expect(200);
    }

    @Test
    void publishDoesWhatThePageSaidOrAsksAgain() {
        var draft = draft(5);
        api.patch(path, Map.of("name", "Renamed")).expect(200);
        var office = Browser.ofAdmin(stack).open(draft);
        assertThat(office.text("#comparison tbody tr")).endsWith("1 0 better");
        assertThat(office.text("#changes")).contains("Ada Ähre", "Cy Ceder");

        api.post(path + "/moves", "{\"moves\": [{\"student\": \"ada\", \"module\": \"LAB\", \"group\": 1}]}")
                .expect(200);
        for (int late = 1; late <= 6; late++) {
            api.patch(path + "/students/late" + late, "{\"modules\": [\"LAB\"]}")
                    .expect(200);
        }
        office.press("Publish").driver().switchTo().alert().accept();

        office.sees("Nothing was published", "No seat would change.");
        assertThat(api.get(draft).ok().get("status").asText()).isEqualTo("DRAFT");
        assertThat(office.text("#comparison tbody tr")).endsWith("6 6 same");
        assertThat(office.text("#skipped")).contains("Ada Ähre", "Cy Ceder");
        office.onAPhone().isSound();
        var scores = office.find("#comparison .scroll");
        assertThat(scores.getDomProperty("scrollWidth")).isEqualTo(scores.getDomProperty("clientWidth"));

        office.doubleClick("Publish");
        assertThat(office.all(".note.good")).hasSize(1);
        assertThat(api.get(draft).ok().get("status").asText()).isEqualTo("PUBLISHED");
        assertThat(api.get(path + "/assignment").ok().at("/score/unplaced").asInt())
                .isEqualTo(6);
        assertThat(PageTerm.lab(stack, term, "ada")).isEqualTo(1);
    }

    @Test
    void aRefusedPublicationReturnsToTheDraft() {
        var office = Browser.ofAdmin(stack).open(path + "/solves").doubleClick("Start the solve");
        office.sees("What publishing would do now");
        assertThat(api.get(path + "/solves").ok().get("solves")).hasSize(2);

        api.patch(path, Map.of("slack", 1)).expect(200);
        office.press("Publish").driver().switchTo().alert().accept();

        office.sees("This draft cannot be published. The timetable has changed", "Discard");
        assertThat(office.all("#publish, #comparison")).isEmpty();
    }

    @Test
    void theOldestOpenDraftIsDroppedAndSaysSoInTheReadersLanguage() {
        var baseline = path + "/solves/"
                + api.get(path + "/solves").ok().at("/solves/0/id").asText();
        var drafts = new ArrayList<>(List.of(draft(5)));
        while (drafts.size() < DraftRetention.KEPT) {
            drafts.add(draft(0.1));
        }

        assertThat(api.get(drafts.get(0) + "/assignment").expect(409).text()).contains("keeps only 10 drafts");
        assertThat(api.get(drafts.get(0)).ok().at("/score/unplaced").asInt(-1)).isZero();
        api.get(drafts.get(1) + "/assignment").expect(200);
        api.get(baseline + "/assignment").expect(200);
        var office = Browser.ofAdmin(stack).open(path + "/solves").sees("A new solve drops the oldest draft");
        assertThat(office.find(".note.warn a").getDomAttribute("href")).isEqualTo(drafts.get(1));
        office.open(drafts.get(0)).click("Deutsch").sees("nur 10 Entwürfe behält");

        api.post(drafts.get(1) + "/publish", null).expect(200);
        draft(0.1);
        assertThat(api.get(baseline + "/changes").expect(409).text()).contains("keeps only 10 drafts");
        assertThat(api.get(baseline).ok().get("status").asText()).isEqualTo("PUBLISHED");
    }

    private String draft(double seconds) {
        return path + "/solves/"
                + api.solve(term, Map.of("seconds", seconds)).get("id").asText();
    }
}
