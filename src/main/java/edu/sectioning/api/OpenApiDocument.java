package edu.sectioning.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Finishes the scanned OpenAPI document: the console's pages are no API, and any route may answer with a problem. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class OpenApiDocument implements OASFilter {

    @Override
    public void filterOpenAPI(OpenAPI document) {
        for (Map.Entry<String, PathItem> path :
                List.copyOf(document.getPaths().getPathItems().entrySet())) {
            if (path.getKey().startsWith("/api/")) {
                path.getValue()
                        .getOperations()
                        .values()
                        .forEach(operation -> operation.getResponses().addAPIResponse("default", problem()));
            } else {
                document.getPaths().removePathItem(path.getKey());
            }
        }
    }

    private static APIResponse problem() {
        return OASFactory.createAPIResponse()
                .description(
                        "400 bad input, 404 not found, 409 refused by a rule, 412 the timetable has changed, 413 past a limit, 503 try again")
                .content(OASFactory.createContent()
                        .addMediaType(
                                Problem.MEDIA_TYPE,
                                OASFactory.createMediaType()
                                        .schema(OASFactory.createSchema().ref("Problem"))));
    }
}
