package edu.sectioning.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import io.smallrye.openapi.api.util.MergeUtil;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Joins the files of the OpenAPI document, and adds what holds for every route and every schema. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class OpenApiDocument implements OASFilter {
    private static final List<String> PARTS = List.of(
            "model",
            "terms",
            "students",
            "solves",
            "operations",
            "feed",
            "files",
            "rejected",
            "advice",
            "takeover",
            "subscriptions");
    private static final Map<String, String> ANY_ROUTE = Map.of(
            "400", "BadInput", "401", "Unauthorized", "403", "Forbidden", "503", "Unavailable", "default", "Failure");
    private static final Map<String, String> WITH_TERM = Map.of("404", "NotFound");
    private static final Map<String, String> WITH_BODY = Map.of("413", "TooLarge");
    private static final Map<String, String> WITH_IF_MATCH = Map.of("412", "PreconditionFailed");

    @Override
    public void filterOpenAPI(OpenAPI document) {
        PARTS.forEach(name -> {
            OpenAPI part = read(name);
            document.setPaths(MergeUtil.mergeObjects(document.getPaths(), part.getPaths()));
            document.setComponents(MergeUtil.mergeObjects(document.getComponents(), part.getComponents()));
        });
        document.getPaths()
                .getPathItems()
                .forEach((path, item) ->
                        item.getOperations().values().forEach(operation -> addProblems(path, operation)));
        document.getComponents().getSchemas().values().forEach(OpenApiDocument::allowNewFields);
    }

    /** Quarkus's own setting for further files finds none in a packaged build, where it cannot list their folder. */
    private static OpenAPI read(String part) {
        String file = "/META-INF/openapi/" + part + ".yaml";
        return SmallRyeOpenAPI.builder()
                .enableModelReader(false)
                .enableStandardStaticFiles(false)
                .enableAnnotationScan(false)
                .enableStandardFilter(false)
                .withCustomStaticFile(
                        () -> Objects.requireNonNull(OpenApiDocument.class.getResourceAsStream(file), file))
                .build()
                .model();
    }

    private static void addProblems(String path, Operation operation) {
        Map<String, String> problems = new TreeMap<>(ANY_ROUTE);
        if (path.contains("{term}")) {
            problems.putAll(WITH_TERM);
        }
        if (operation.getRequestBody() != null) {
            problems.putAll(WITH_BODY);
        }
        if (Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of()).stream()
                .anyMatch(parameter -> "#/components/parameters/ifMatch".equals(parameter.getRef()))) {
            problems.putAll(WITH_IF_MATCH);
        }
        Map<String, APIResponse> responses =
                new TreeMap<>(operation.getResponses().getAPIResponses());
        problems.forEach((status, name) ->
                responses.put(status, OASFactory.createAPIResponse().ref(name)));
        operation.getResponses().setAPIResponses(responses);
    }

    /** Unless its schema says this outright, a generated Java client fails on a field that a later release adds. */
    private static void allowNewFields(Schema schema) {
        boolean object = schema.getProperties() != null || schema.getAllOf() != null;
        if (object && schema.getAdditionalPropertiesSchema() == null) {
            schema.setAdditionalPropertiesSchema(OASFactory.createSchema().booleanSchema(true));
        }
    }
}
