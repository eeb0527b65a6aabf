package edu.sectioning.console.view;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.console.PageTerm;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

@OnStack
class SortedListsIT {
    private static final List<String> NAMES =
            List.of("Łukasz", "Müller", "O'Brien", "Øystein", "Søren", "Yılmaz", "Zoe");

    @Test
    void namesAreFoundAsTypedAndSortedAcrossPages(Stack stack) {
        var names = Stream.concat(NAMES.stream(), IntStream.rangeClosed(1, 55).mapToObj(number -> "Anna " + number))
                .toList();
        var students = IntStream.range(0, names.size())
                .mapToObj(at -> Map.of("id", "s" + (999 - at), "name", names.get(at), "modules", List.of("LAB")))
                .toList();
        var slot = Map.of("id", "a", "meetings", List.of(Map.of("day", "MON", "start", "08:00", "end", "10:00")));
        var path = "/terms/"
                + stack.baseline(
                        Map.of("modules", List.of(Map.of("id", "LAB", "slots", List.of(slot))), "students", students));
        var office = Browser.ofAdmin(stack).open(path + "/students");

        Map.of("yilmaz", "Yılmaz", "Lukasz", "Łukasz", "soren", "Søren", "Mueller", "Müller", "O’Brien", "O'Brien")
                .forEach((typed, name) -> office.open(path + "/students")
                        .type("#q", typed)
                        .until(() -> assertThat(rows(office)).containsExactly(name)));

        office.open(path + "/students").click("Student").click("Next");
        assertThat(rows(office)).startsWith("Anna 51").endsWith(NAMES.toArray(String[]::new));
        assertThat(office.find("th[aria-sort]").getDomAttribute("aria-sort")).isEqualTo("ascending");

        office.click("Student").type("#q", "anna").sees("of 55");
        assertThat(rows(office)).startsWith("Anna 55", "Anna 54");
        assertThat(office.find("th[aria-sort]").getDomAttribute("aria-sort")).isEqualTo("descending");
        office.click("Student").sees("of 55").onAPhone().isSound();
        assertThat(rows(office)).startsWith("Anna 1", "Anna 2");

        assertThat(office.open(path + "/rosters?module=LAB").text("main")).containsSubsequence(NAMES);
    }

    @Test
    void theLogTheRejectedEventsAndTheUnreachedStudentsAreSorted(Stack stack) {
        var term = PageTerm.published(stack);
        var admin = stack.service().http().as(stack.token());
        assertThat(admin.get("/terms/" + term + "/operations").text()).containsSubsequence("No. 3", "No. 2", "No. 1");
        assertThat(admin.get("/terms/" + term + "/operations?sort=time").text())
                .containsSubsequence("No. 1", "No. 2", "No. 3");
        assertThat(admin.get("/terms/" + term + "/mails?sort=-student").text())
                .containsSubsequence("Cy Ceder", "Bo Birke", "Ada Ähre");

        var unknown = stack.newTermId();
        for (var student : List.of("mia", "zoe", "abe")) {
            stack.events().send(unknown, stack.events().event(unknown, student, "LAB"), Map.of());
        }
        stack.events()
                .awaitRejected(record ->
                        record.text().contains(unknown) && record.text().contains("abe"));
        assertThat(admin.get("/rejected?sort=-student&term=" + unknown).text())
                .containsSubsequence(">zoe<", ">mia<", ">abe<");
        assertThat(admin.get("/rejected?term=" + unknown).text()).containsSubsequence(">abe<", ">zoe<", ">mia<");
    }

    private static List<String> rows(Browser office) {
        return office.all("#results tbody bdi").stream()
                .map(WebElement::getText)
                .toList();
    }
}
