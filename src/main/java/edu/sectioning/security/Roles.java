package edu.sectioning.security;

/** The role names as they stand in an OIDC token. */
public final class Roles {
    /** Does everything. */
    public static final String ADMIN = "admin";

    /** Reads groups and rosters, but no history and no unavailable times. */
    public static final String VIEWER = "viewer";

    /** Reads and patches students: the enrolment system. */
    public static final String ENROLMENT = "enrolment";

    /** Reads their own placement and calendar. */
    public static final String STUDENT = "student";

    /** Reads the groups, rosters and calendar of the slots that they teach. */
    public static final String TEACHER = "teacher";

    private Roles() {}
}
