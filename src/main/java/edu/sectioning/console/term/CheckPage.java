package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.advice.ClashLine;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.placement.check.Finding;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Snapshot;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the findings, which are the problems that no solve can fix. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class CheckPage {
    /** A module that a finding names. One that the timetable lacks has no page. */
    public record ModuleLink(String id, @Nullable Href href) {}

    /** A line for a clash stands for all {@code students} who have it, and {@code each} lists them. */
    public record Line(
            Finding.Kind kind,
            String sentence,
            @Nullable Person person,
            List<ModuleLink> modules,
            int students,
            @Nullable Href each,
            @Nullable Href preview) {}

    /** Only the position of a finding is kept, because the findings themselves may not fit in memory. */
    private record Row(int position, int students) {}

    public record Count(Finding.Kind kind, long findings, Href href) {}

    /** The counts are of all findings, and the listing of those searched for. */
    @CheckedTemplate(basePath = "term")
    record FindingList(
            TermLinks term, String q, String kind, List<String> clash, List<Count> counts, Listing<Line> listing)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;

    CheckPage(Pages pages, Terms terms) {
        this.pages = pages;
        this.terms = terms;
    }

    @GET
    @Path("check")
    public Response check(
            @PathParam("term") String id,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("clash") List<String> clash,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Snapshot term = terms.snapshot(Ids.term(id));
        TermLinks links = TermLinks.of(term);
        SearchQuery query = new SearchQuery(q);
        List<Finding> all = term.findings();
        List<Count> counts = all.stream()
                .collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> new Count(
                        count.getKey(), count.getValue(), links.at("check").with("kind", count.getKey())))
                .toList();
        Predicate<Finding> wanted = finding -> (kind.isEmpty()
                        || finding.kind().name().equals(kind))
                && (clash.isEmpty() || clash.equals(clashOf(finding)))
                && query.finds(
                        finding.student(), Person.nameOf(term, finding.student()), String.join(" ", finding.modules()));
        Href address = links.at("check").with("q", q).with("kind", kind).withEach("clash", clash);
        Words words = pages.words();
        SortOrder<Row> order = new SortOrder<Row>(sort)
                .text(
                        "finding",
                        row -> words.say("finding_" + all.get(row.position()).kind()))
                .text(
                        "student",
                        row -> Optional.ofNullable(
                                        row.students() > 1
                                                ? null
                                                : all.get(row.position()).student())
                                .flatMap(term::student)
                                .map(Person::labelOf)
                                .orElse(null))
                .text("modules", row -> String.join(" ", all.get(row.position()).modules()));
        Listing<Line> listing = Listing.of(rows(all, wanted, clash.isEmpty()), page, address, order)
                .map(row -> line(term, all.get(row.position()), row.students()));
        return pages.show(new FindingList(links, q, kind, clash, counts, listing));
    }

    /** Findings about the timetable come first, then the clashes by their number of students, then the other students'. */
    private static List<Row> rows(List<Finding> all, Predicate<Finding> wanted, boolean summed) {
        List<Row> rows = new ArrayList<>();
        List<Row> ofStudents = new ArrayList<>();
        Map<List<String>, Row> clashes = new LinkedHashMap<>();
        for (int position = 0; position < all.size(); position++) {
            Finding finding = all.get(position);
            if (!wanted.test(finding)) {
                continue;
            }
            Row row = new Row(position, 1);
            if (summed && finding.kind() == Finding.Kind.CLASH) {
                clashes.merge(clashOf(finding), row, (sum, one) -> new Row(sum.position(), sum.students() + 1));
            } else {
                (finding.student() == null ? rows : ofStudents).add(row);
            }
        }
        clashes.values().stream()
                .sorted(Comparator.comparingInt(Row::students).reversed())
                .forEach(rows::add);
        rows.addAll(ofStudents);
        return rows;
    }

    /** The sorted modules of a clash, and none for any other finding. */
    private static List<String> clashOf(Finding finding) {
        return finding.kind() == Finding.Kind.CLASH
                ? finding.modules().stream().sorted().toList()
                : List.of();
    }

    private Line line(Snapshot term, Finding finding, int students) {
        TermLinks links = TermLinks.of(term);
        Words words = pages.words();
        String student = finding.student();
        List<ModuleLink> modules = finding.modules().stream()
                .map(id -> new ModuleLink(id, term.timetable().module(id).isPresent() ? links.module(id) : null))
                .toList();
        List<String> clash = clashOf(finding);
        boolean sum = students > 1;
        return new Line(
                finding.kind(),
                sum ? words.say("clashOfMany", students, words.list(clash)) : words.say(finding.message()),
                student == null || sum ? null : Person.of(term, student),
                modules,
                students,
                sum ? links.at("check").withEach("clash", clash) : null,
                links.published() ? ClashLine.of(term, clash, students).preview() : null);
    }
}
