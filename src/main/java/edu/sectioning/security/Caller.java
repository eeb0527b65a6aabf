package edu.sectioning.security;

import edu.sectioning.config.SectioningConfig;
import io.quarkus.oidc.TokenIntrospection;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Whoever sent the current request. */
@RequestScoped
public class Caller {
    private final SecurityIdentity identity;
    private final Map<String, String> claimOfRole;

    Caller(SecurityIdentity identity, SectioningConfig config) {
        this.identity = identity;
        this.claimOfRole = Map.of(Roles.STUDENT, config.studentClaim(), Roles.TEACHER, config.teacherClaim());
    }

    /** The actor that history records; empty for someone who has not signed in. */
    public String name() {
        return identity.isAnonymous()
                ? ""
                : Objects.requireNonNullElse(identity.getPrincipal().getName(), "");
    }

    public boolean has(String role) {
        return identity.hasRole(role);
    }

    /** The id of a caller with the role {@code student}, in the form in which ids are stored: trimmed and in NFC. */
    public Optional<String> studentId() {
        return knownAs(Roles.STUDENT);
    }

    /** The name under which a caller with the role {@code teacher} stands in timetables. */
    public Optional<String> teacherName() {
        return knownAs(Roles.TEACHER);
    }

    /** The claim that should say who a student or a teacher is, if the caller has that role and lacks the claim. */
    public Optional<String> missingClaim(String role) {
        return has(role) && knownAs(role).isEmpty() ? Optional.ofNullable(claimOfRole.get(role)) : Optional.empty();
    }

    /** Whether the caller may read whole terms. */
    public boolean isOffice() {
        return has(Roles.ADMIN) || has(Roles.VIEWER);
    }

    /** Staff may read any student; a student only themselves. The route's roles decide which staff it admits. */
    public void mustBeAbleToRead(String studentId) {
        boolean staff = isOffice() || has(Roles.ENROLMENT);
        if (!staff && !studentId().equals(Optional.of(asStored(studentId)))) {
            throw new ForbiddenException("A student can read only their own placement.");
        }
    }

    /** The office may read what any teacher has; a teacher only their own. */
    public void mustBeAbleToReadTeacher(String teacher) {
        if (!isOffice() && !teacherName().equals(Optional.of(asStored(teacher)))) {
            throw notTheirs();
        }
    }

    /** The office may read any group. A teacher must be one of the group's teachers. */
    public void mustBeAbleToReadGroup(List<String> teachers) {
        if (!isOffice() && teacherName().filter(teachers::contains).isEmpty()) {
            throw notTheirs();
        }
    }

    /**
     * The teacher to whose groups an answer is limited, or null for all groups. The office chooses, and a teacher is
     * always limited to their own.
     */
    public @Nullable String teacherToRead(@Nullable String asked) {
        if (asked == null) {
            return isOffice() ? null : teacherName().orElseThrow(Caller::notTheirs);
        }
        mustBeAbleToReadTeacher(asked);
        return asStored(asked);
    }

    private static ForbiddenException notTheirs() {
        return new ForbiddenException("A teacher can read only their own groups.");
    }

    /** The claims of an opaque token are in the provider's answer about it. */
    private Optional<Object> claim(String name) {
        if (identity.getPrincipal() instanceof JsonWebToken token) {
            return token.claim(name);
        }
        TokenIntrospection answer = identity.getAttribute(OidcUtils.INTROSPECTION_ATTRIBUTE);
        return Optional.ofNullable(answer)
                .filter(claims -> claims.contains(name))
                .map(claims -> claims.get(name));
    }

    private Optional<String> knownAs(String role) {
        return Optional.ofNullable(claimOfRole.get(role))
                .filter(name -> has(role))
                .flatMap(this::claim)
                .filter(claim -> !JsonValue.NULL.equals(claim))
                .map(claim -> asStored(claim instanceof JsonString text ? text.getString() : claim.toString()))
                .filter(id -> !id.isEmpty());
    }

    private static String asStored(String id) {
        return Normalizer.normalize(id.strip(), Normalizer.Form.NFC);
    }
}
