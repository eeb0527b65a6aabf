package edu.sectioning.console.frame;

import edu.sectioning.console.text.Say;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.LongList;
import edu.sectioning.export.Download;
import edu.sectioning.export.Exports;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Renders templates for the caller, in their language and theme. */
@RequestScoped
public class Pages {
    static final String HTML = "text/html;charset=UTF-8";

    /** Users' text is escaped, so only a template can bring such a tag. */
    private static final Pattern POSTED_FORM =
            Pattern.compile("<form(?![^>]* action=\"/sign)[^>]* method=\"post\"[^>]*>");

    private final Frames frames;
    private final Submission submission;
    private final RoutingContext request;

    Pages(Frames frames, Submission submission, RoutingContext request) {
        this.frames = frames;
        this.submission = submission;
        this.request = request;
    }

    /** The language chosen in the page's header takes precedence over the browser's languages. */
    public Words words() {
        return Words.preferring(Stream.concat(
                frames.cookie("sectioning-language").stream(),
                request.acceptableLanguages().stream().map(LanguageHeader::tag)));
    }

    public Response show(TemplateInstance page) {
        return answer(Response.Status.OK, page);
    }

    /** Answers a form that has saved nothing with a page that has an address of its own. */
    public Response showPreview(TemplateInstance page) {
        return show(Response.Status.OK, page);
    }

    /** Shows a form again with what was wrong with it. */
    public Response showRefused(TemplateInstance page) {
        return show(Response.Status.BAD_REQUEST, page);
    }

    /** Like {@link #showPreview}, with another status. */
    public Response show(Response.Status status, TemplateInstance page) {
        return submission.toReplay().map(this::redirect).orElseGet(() -> answer(status, page));
    }

    /** An address with a notice also offers to undo what this request has written. */
    public Response goTo(Href next) {
        return redirect(submission.isReplay() ? next.withoutNotice() : frames.withOperation(next));
    }

    public static Response file(Download download) {
        return Response.ok(download.content(), download.mediaType())
                .header("Content-Disposition", download.disposition())
                .build();
    }

    /** The location stays relative, so that it is right behind any proxy. */
    Response redirect(Href next) {
        return Response.status(submission.isHtmx() ? Response.Status.NO_CONTENT : Response.Status.SEE_OTHER)
                .header(redirectHeader(), next.toString())
                .build();
    }

    String redirectHeader() {
        return submission.isHtmx() ? "HX-Redirect" : "Location";
    }

    /** Returns the address of this request, without its query. */
    Href here() {
        return new Href(request.normalizedPath());
    }

    String renderFailure(TemplateInstance page) {
        return render(page, true);
    }

    private Response answer(Response.Status status, TemplateInstance page) {
        ListPages lists =
                new ListPages(Submission.withoutNotes(new Href(request.request().uri())), submission.isPost());
        String html = render(page.setAttribute(ListPages.ATTRIBUTE, lists), false);
        return lists.download()
                .map(this::csv)
                .orElseGet(() -> Response.status(status).entity(html).type(HTML).build());
    }

    /** A German spreadsheet program expects semicolons. */
    private Response csv(LongList<?> list) {
        return file(Exports.table(list.name() + ".csv", Words.GERMAN.equals(words()) ? ';' : ',', list.table()));
    }

    /** Each form gets the token by which {@link Submission} knows it when it arrives twice. */
    private String render(TemplateInstance page, boolean failed) {
        Words words = words();
        String html = page.data("frame", frames.frame(words, failed))
                .setAttribute(Say.WORDS, words)
                .render();
        return POSTED_FORM
                .matcher(html)
                .replaceAll("$0<input type=\"hidden\" name=\"" + Submission.TOKEN + "\" value=\"" + submission.token()
                        + "\" autocomplete=\"off\">");
    }
}
