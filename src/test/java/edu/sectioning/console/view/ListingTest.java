package edu.sectioning.console.view;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.store.Slice;
import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingTest {
    private static final List<Integer> ROWS =
            IntStream.rangeClosed(1, 120).boxed().toList();
    private static final Href SEARCH = new Href("/list").with("q", "a & b").with("only", "");

    @Test
    void neighbouringPagesKeepTheSearch() {
        var second = Listing.of(ROWS, "2", SEARCH);
        assertThat(second.rows()).startsWith(51).endsWith(100);
        assertThat(second.previous()).hasToString("/list?q=a%20%26%20b&page=1");
        assertThat(second.next()).hasToString("/list?q=a%20%26%20b&page=3");
    }

    @ParameterizedTest
    @CsvSource({"friday, 2, FRIDAY, false, 25", "-friday, 99, FRIDAY, true, 50", "'id; drop', x, MONDAY, true, 0"})
    void theDatabaseIsAskedForOnePageOfAKnownColumn(
            String sort, String page, DayOfWeek column, boolean descending, int offset) {
        var listing = Listing.stored(60, 25, page, SEARCH, sort, DayOfWeek.MONDAY, slice -> List.of(slice));
        assertThat(listing.rows()).containsExactly(new Slice<>(column, descending, offset, 25));
        assertThat(listing.from()).isEqualTo(offset + 1);
    }

    @Test
    void aPageThatDoesNotExistGivesTheNearest() {
        assertThat(Listing.of(ROWS, "99", SEARCH).rows()).startsWith(101).endsWith(120);
        assertThat(Listing.of(ROWS, "99", SEARCH).next()).isNull();
        assertThat(Listing.of(ROWS, "x", SEARCH).previous()).isNull();
        assertThat(Listing.of(List.of(), "0", SEARCH).rows()).isEmpty();
    }

    @Test
    void anOrderHoldsAcrossPagesAndKeepsTheSearch() {
        var second = Listing.of(ROWS, "2", SEARCH, new SortOrder<Integer>("-size").value("size", row -> row));
        assertThat(second.rows()).startsWith(70).endsWith(21);
        assertThat(second.next()).hasToString("/list?q=a%20%26%20b&sort=-size&page=3");
        assertThat(second.direction("size")).isEqualTo("descending");
        assertThat(second.direction("name")).isNull();
        assertThat(second.sortedBy("size")).hasToString("/list?q=a%20%26%20b&sort=size");
    }

    @Test
    void emptyCellsComeLastInBothDirections() {
        var names = List.of("", "Zoe", "Łukasz", "Adam");
        assertThat(Listing.of(names, "", SEARCH, new SortOrder<String>("name").text("name", name -> name))
                        .rows())
                .containsExactly("Adam", "Łukasz", "Zoe", "");
        assertThat(Listing.of(names, "", SEARCH, new SortOrder<String>("-name").text("name", name -> name))
                        .rows())
                .containsExactly("Zoe", "Łukasz", "Adam", "");
    }

    @Test
    void anUnknownColumnLeavesThePagesOwnOrder() {
        var listing = Listing.of(ROWS, "", SEARCH, new SortOrder<Integer>("-colour").value("size", row -> row));
        assertThat(listing.rows()).startsWith(1, 2);
        assertThat(listing.sort()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            yilmaz   | Yılmaz
            YILMAZ   | Yılmaz
            ismail   | İsmail
            Lukasz   | Łukasz
            Łukasz   | Lukasz
            soren    | Søren
            soeren   | Søren
            Mueller  | Müller
            Muller   | MÜLLER
            Müller   | Mueller
            O’Brien  | O'Brien
            O'Brien  | O’Brien
            O´Brien  | O`Brien
            obrien   | O’Brien
            dorde    | Đorđe
            nguyen   | Nguyễn
            thor     | Þór
            anne-lou | Anne–Lou
            ΟΔΥΣΣΕΑΣ | Οδυσσέας
            петр     | Пётр
            𠮷田     | 𠮷田
            """)
    void aNameIsFoundAsPeopleTypeIt(String typed, String name) {
        assertThat(new SearchQuery(typed).finds(name)).isTrue();
        assertThat(new SearchQuery(typed).finds("Miller")).isFalse();
    }

    @Test
    void aSearchIgnoresOrderCaseAndAccents() {
        assertThat(new SearchQuery("GROSS, zoe").finds("1043221", null, "Zoë Groß"))
                .isTrue();
        assertThat(new SearchQuery("zoe klein").finds("1043221", null, "Zoë Groß"))
                .isFalse();
    }
}
