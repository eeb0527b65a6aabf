package edu.sectioning.security;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/** A route of the console. These are in no OpenAPI document, so they are found by their annotations. */
public record PageRoute(String path, boolean reads, List<String> roles) {
    public static final String ANYONE = "anyone";
    public static final String SIGNED_IN = "anyone signed in";

    public static final List<PageRoute> ALL = new ClassFileImporter()
            .importPath("target/classes/edu/sectioning/console").stream()
                    .flatMap(type -> type.getMethods().stream())
                    .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                    .map(JavaMethod::reflect)
                    .map(method ->
                            new PageRoute(pathOf(method), method.isAnnotationPresent(GET.class), rolesOf(method)))
                    .toList();

    private static List<String> rolesOf(Method route) {
        for (var place : List.<AnnotatedElement>of(route, route.getDeclaringClass())) {
            if (place.isAnnotationPresent(PermitAll.class)) {
                return List.of(ANYONE);
            }
            if (place.isAnnotationPresent(Authenticated.class)) {
                return List.of(SIGNED_IN);
            }
            if (place.isAnnotationPresent(RolesAllowed.class)) {
                return List.of(place.getAnnotation(RolesAllowed.class).value());
            }
        }
        return List.of();
    }

    private static String pathOf(Method route) {
        var parts = Stream.<AnnotatedElement>of(route.getDeclaringClass(), route)
                .filter(place -> place.isAnnotationPresent(Path.class))
                .map(place -> place.getAnnotation(Path.class).value())
                .toList();
        return ("/" + String.join("/", parts)).replaceAll("/+", "/");
    }
}
