package edu.sectioning.console.term;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.form.FormState;
import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.frame.Form;
import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Listing;
import edu.sectioning.console.view.Notice;
import edu.sectioning.console.view.SearchQuery;
import edu.sectioning.console.view.Sites;
import edu.sectioning.console.view.SortOrder;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.timetable.Travel;
import edu.sectioning.json.read.TermReader;
import edu.sectioning.service.Terms;
import edu.sectioning.term.state.Schedule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The editor of travel times. With a few sites it has all pairs on one page, and with more the ways from one site. */
@Path("/terms/{term}")
@RolesAllowed(ADMIN)
public class TravelPages {
    /** Ten sites make 45 pairs, which fit on one page. */
    private static final int FEW_SITES = 10;

    public record SiteLine(String name, Href href, boolean inUse, int ways, int longest) {}

    @CheckedTemplate(basePath = "term")
    record SiteList(TermLinks term, String q, Listing<SiteLine> listing) implements TemplateInstance {}

    /** {@code site} is empty if the page has all pairs. The {@code listing} serves only to turn pages. */
    @CheckedTemplate(basePath = "term")
    record TravelForm(
            TermLinks term, String site, String q, Listing<List<String>> listing, Sites sites, int rows, FormState form)
            implements TemplateInstance {}

    private final Pages pages;
    private final Terms terms;
    private final Confirmation confirmation;

    TravelPages(Pages pages, Terms terms, Confirmation confirmation) {
        this.pages = pages;
        this.terms = terms;
        this.confirmation = confirmation;
    }

    @GET
    @Path("travel")
    public Response show(
            @PathParam("term") String term,
            @QueryParam("site") @DefaultValue("") String site,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("sort") @DefaultValue("") String sort,
            @QueryParam("page") @DefaultValue("") String page) {
        Schedule schedule = terms.schedule(Ids.term(term));
        TermLinks links = TermLinks.of(term, schedule);
        Travel travel = schedule.timetable().settings().travel();
        Sites sites = Sites.of(schedule.timetable(), pages.words());
        if (site.isEmpty() && sites.all().size() > FEW_SITES) {
            return pages.show(siteList(links, sites, travel, q, sort, page));
        }
        Listing<List<String>> pairs = pairs(links, sites, travel, site, q, page);
        FormState state =
                TravelFields.of(pairs.rows(), travel).set("one-0", site).set("tag", links.tag());
        return pages.show(
                new TravelForm(links, site, q, pairs, sites, pairs.rows().size(), state));
    }

    @POST
    @Path("travel")
    public Response save(@PathParam("term") String term, String body) {
        Form form = Form.of(body);
        Words words = pages.words();
        String site = form.text("site");
        String q = form.text("q");
        int rows = TravelFields.rows(form);
        Href back = address(Ids.term(term), site, q).with("page", form.text("page"));
        var proposal =
                new Confirmation.Proposal(words.say("askTravel"), null, false, back, back.withNotice(Notice.SAVED));
        Function<Groups, Timetable> change = groups -> TermReader.patched(
                TravelFields.patch(
                        new FormInput(form, words),
                        rows,
                        groups.timetable().settings().travel()),
                groups.timetable());
        try {
            return confirmation.ask(term, form, proposal, options -> terms.change(term, options, change));
        } catch (BadInput bad) {
            Schedule schedule = terms.schedule(term);
            TermLinks links = TermLinks.of(term, schedule);
            Sites sites = Sites.of(schedule.timetable(), words);
            Listing<List<String>> pairs =
                    pairs(links, sites, schedule.timetable().settings().travel(), site, q, form.text("page"));
            return pages.showRefused(new TravelForm(
                    links, site, q, pairs, sites, rows, FormState.refused(form, bad, words, path -> "")));
        }
    }

    /** A site is paired with itself only where the term lists that way. */
    private static Listing<List<String>> pairs(
            TermLinks links, Sites sites, Travel travel, String site, String q, String page) {
        List<String> all = sites.all();
        SearchQuery query = new SearchQuery(q);
        Stream<List<String>> pairs = site.isEmpty()
                ? IntStream.range(0, Math.min(all.size(), FEW_SITES))
                        .boxed()
                        .flatMap(first -> all.stream().skip(first).map(other -> List.of(all.get(first), other)))
                : all.stream().filter(query::finds).map(other -> List.of(site, other));
        return Listing.of(
                pairs.filter(pair -> !pair.get(0).equals(pair.get(1)) || travel.minutes(pair.get(0), pair.get(1)) > 0)
                        .toList(),
                page,
                address(links.id(), site, q));
    }

    private static SiteList siteList(TermLinks links, Sites sites, Travel travel, String q, String sort, String page) {
        Map<String, Integer> ways = new HashMap<>();
        travel.ways()
                .forEach(way -> Stream.of(way.one(), way.other())
                        .distinct()
                        .forEach(site -> ways.merge(site, 1, Integer::sum)));
        List<String> found =
                sites.all().stream().filter(new SearchQuery(q)::finds).toList();
        SortOrder<String> order = new SortOrder<String>(sort)
                .text("site", site -> site)
                .value("ways", site -> ways.getOrDefault(site, 0))
                .value("longest", travel::longestFrom);
        return new SiteList(
                links,
                q,
                Listing.of(found, page, address(links.id(), "", q), order)
                        .map(site -> new SiteLine(
                                site,
                                address(links.id(), site, ""),
                                sites.inUse().contains(site),
                                ways.getOrDefault(site, 0),
                                travel.longestFrom(site))));
    }

    private static Href address(String term, String site, String q) {
        return TermLinks.home(term).slash("travel").with("site", site).with("q", q);
    }
}
