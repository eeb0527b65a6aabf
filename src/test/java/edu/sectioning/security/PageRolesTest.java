package edu.sectioning.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
import org.junit.jupiter.api.Test;

/** The console's routes are in no OpenAPI document, so they are found by their annotations: none opens unnoticed. */
class PageRolesTest {
    private static final String ANYONE = "anyone";
    private static final String SIGNED_IN = "anyone signed in";
    private static final List<String> SELF_SERVICE =
            List.of("/terms/{term}/wishes", "/terms/{term}/avoids", "/terms/{term}/change", "/terms/{term}/request");

    private static final List<Method> ROUTES = new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .importPackages("edu.sectioning.console")
                    .stream()
                    .flatMap(type -> type.getMethods().stream())
                    .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                    .map(JavaMethod::reflect)
                    .toList();

    @Test
    void onlyAnAdminChangesAnythingButWhatStudentsDoForThemselves() {
        assertThat(ROUTES)
                .filteredOn(route -> !route.isAnnotationPresent(GET.class))
                .filteredOn(route -> !SELF_SERVICE.contains(path(route)))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(roles(route)).as(path(route)).containsExactly(Roles.ADMIN));
    }

    @Test
    void theOtherRolesReachOnlyThesePages() {
        assertThat(openTo(ANYONE)).containsExactly("/sign-in");
        assertThat(openTo(SIGNED_IN)).containsExactly("/");
        assertThat(openTo(Roles.STUDENT))
                .filteredOn(path -> !SELF_SERVICE.contains(path))
                .containsExactlyInAnyOrder("/terms/{term}/student", "/terms/{term}/downloads/student.ics");
        assertThat(openTo(Roles.ENROLMENT))
                .containsExactlyInAnyOrder(
                        "/look-up",
                        "/terms/{term}/student",
                        "/terms/{term}/downloads/student.ics",
                        "/terms/{term}/options");
        assertThat(openTo(Roles.VIEWER))
                .filteredOn(path -> !path.startsWith("/terms/{term}/downloads"))
                .containsExactlyInAnyOrder(
                        "/terms/{term}",
                        "/terms/{term}/module",
                        "/terms/{term}/modules",
                        "/terms/{term}/rosters",
                        "/terms/{term}/student",
                        "/terms/{term}/students",
                        "/terms/{term}/teacher",
                        "/terms/{term}/teachers",
                        "/terms/{term}/unplaced");
    }

    private static List<String> openTo(String role) {
        return ROUTES.stream()
                .filter(route -> roles(route).contains(role))
                .map(PageRolesTest::path)
                .toList();
    }

    private static List<String> roles(Method route) {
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

    private static String path(Method route) {
        var parts = Stream.<AnnotatedElement>of(route.getDeclaringClass(), route)
                .filter(place -> place.isAnnotationPresent(Path.class))
                .map(place -> place.getAnnotation(Path.class).value())
                .toList();
        return ("/" + String.join("/", parts)).replaceAll("/+", "/");
    }
}
