package edu.sectioning.console.frame;

import edu.sectioning.console.view.LongList;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import java.util.concurrent.CompletionStage;

/** Gives templates {@code list:page(longList)}, the rows of a list that the page's address asks for. */
@EngineConfiguration
public class ListResolver implements NamespaceResolver {
    @Override
    public String getNamespace() {
        return "list";
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        ListPages pages = (ListPages) context.getAttribute(ListPages.ATTRIBUTE);
        return context.evaluate(context.getParams().get(0)).thenApply(list -> pages.page((LongList<?>) list));
    }
}
