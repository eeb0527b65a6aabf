package edu.sectioning.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.local.Api;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a term's feed as a reader behind a load balancer does: each page comes from another instance. */
final class FeedReader {
    private final List<Api> instances;
    private final String term;
    private final Map<String, JsonNode> copy = new HashMap<>();
    private String after = "";
    private int pages;

    FeedReader(List<Api> instances, String term) {
        this.instances = instances;
        this.term = "/terms/" + term;
    }

    /** Returns whether the page held anything. */
    synchronized boolean readPage() {
        pages++;
        var page = instances
                .get(pages % instances.size())
                .get(term + "/placements?limit=25" + after)
                .ok();
        page.get("placements")
                .forEach(placement -> copy.put(placement.get("student").asText(), placement.get("groups")));
        after = "&after=" + page.get("next").asText();
        return !page.get("placements").isEmpty();
    }

    void assertEndsWithTheAssignment() {
        if (readPage()) {
            assertEndsWithTheAssignment();
            return;
        }
        assertThat(instances.get(0).get(term + "/assignment").ok().get("students"))
                .isNotEmpty()
                .allSatisfy(student ->
                        assertThat(copy).containsEntry(student.get("id").asText(), student.get("groups")));
    }
}
