package edu.sectioning.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** No route of the console opens to a role unnoticed. */
class PageRolesTest {
    private static final List<String> SELF_SERVICE =
            List.of("/terms/{term}/wishes", "/terms/{term}/avoids", "/terms/{term}/change", "/terms/{term}/request");

    /** Students and teachers make and end their own calendar links there. */
    private static final String SUBSCRIPTION = "/terms/{term}/subscription";

    @Test
    void onlyAnAdminChangesAnythingButWhatStudentsAndTeachersDoForThemselves() {
        assertThat(PageRoute.ALL)
                .filteredOn(route -> !route.reads())
                .filteredOn(route -> !SELF_SERVICE.contains(route.path()) && !SUBSCRIPTION.equals(route.path()))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.roles()).as(route.path()).containsExactly(Roles.ADMIN));
    }

    @Test
    void theOtherRolesReachOnlyThesePages() {
        assertThat(openTo(PageRoute.ANYONE)).containsExactly("/sign-in");
        assertThat(openTo(PageRoute.SIGNED_IN)).containsExactly("/");
        assertThat(openTo(Roles.STUDENT))
                .filteredOn(path -> !SELF_SERVICE.contains(path))
                .containsExactlyInAnyOrder(
                        "/terms/{term}/student", "/terms/{term}/downloads/student.ics", SUBSCRIPTION);
        assertThat(openTo(Roles.TEACHER))
                .containsExactlyInAnyOrder(
                        "/terms/{term}/teacher",
                        "/terms/{term}/rosters",
                        "/terms/{term}/downloads/assignment.csv",
                        "/terms/{term}/downloads/assignment.xlsx",
                        "/terms/{term}/downloads/group.ics",
                        "/terms/{term}/downloads/teacher.ics",
                        SUBSCRIPTION);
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
        return PageRoute.ALL.stream()
                .filter(route -> route.roles().contains(role))
                .map(PageRoute::path)
                .distinct()
                .toList();
    }
}
