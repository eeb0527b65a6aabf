package edu.sectioning.console.frame;

import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.LongList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Pages the long lists of one page as its address says, and finds the one that is asked for as a file. */
public final class ListPages {
    static final String ATTRIBUTE = "lists";

    private static final String DOWNLOAD = "download";
    private static final int SIZE = 200;

    /**
     * The rows of a list that a page shows.
     *
     * @param turned whether the reader has come here through this list's pager
     * @param posted whether the addresses answer only to the form that the list stands in
     */
    public record ListPage(
            String name,
            List<?> rows,
            int from,
            int to,
            int total,
            @Nullable Href previous,
            @Nullable Href next,
            Href file,
            boolean turned,
            boolean posted) {}

    private final Href address;
    private final boolean posted;
    private @Nullable LongList<?> wanted;

    ListPages(Href address, boolean posted) {
        this.address = address;
        this.posted = posted;
    }

    ListPage page(LongList<?> list) {
        if (address.parameter(DOWNLOAD).filter(list.name()::equals).isPresent()) {
            wanted = list;
        }
        String parameter = "page-" + list.name();
        int total = list.rows().size();
        int asked = address.parameter(parameter)
                .filter(text -> text.matches("[1-9]\\d{0,8}"))
                .map(Integer::parseInt)
                .orElse(1);
        int number = Math.min(asked, (total - 1) / SIZE + 1);
        int from = (number - 1) * SIZE;
        int to = Math.min(total, from + SIZE);
        Href first = address.without(DOWNLOAD).without(parameter);
        return new ListPage(
                list.name(),
                list.rows().subList(from, to),
                from + 1,
                to,
                total,
                number > 1 ? first.with(parameter, number - 1) : null,
                to < total ? first.with(parameter, number + 1) : null,
                first.with(DOWNLOAD, list.name()),
                address.parameter(parameter).isPresent(),
                posted);
    }

    /** It is known once the page is rendered, so the file has exactly the rows that the page would have. */
    Optional<LongList<?>> download() {
        return Optional.ofNullable(wanted);
    }
}
