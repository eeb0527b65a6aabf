package edu.sectioning.console.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HrefTest {
    @Test
    void aParameterGoesBeforeTheFragment() {
        assertThat(new Href("/a?id=1#seats").with("q", "x&y#").text()).isEqualTo("/a?id=1&q=x%26y%23#seats");
    }

    @Test
    void aParameterIsFoundAndRemovedOnlyByItsWholeName() {
        var page = Href.START.with("undone", "a&done=1").withNotice(Notice.SAVED);
        assertThat(page.parameter("done")).contains("SAVED");
        assertThat(page.withoutNotice().parameter("done")).isEmpty();
        assertThat(page.withoutNotice().without("undone")).isEqualTo(Href.START);
    }
}
