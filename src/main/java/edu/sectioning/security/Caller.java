package edu.sectioning.security;

import edu.sectioning.config.SectioningConfig;
import edu.sectioning.domain.input.Message;
import io.quarkus.oidc.TokenIntrospection;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Whoever sent the current request. */
@RequestScoped
public class Caller {
    private final SecurityIdentity identity;
    private final String studentClaim;
    private final String teacherClaim;

    Caller(SecurityIdentity identity, SectioningConfig config) {
        this.identity = identity;
        this.studentClaim = config.studentClaim();
        this.teacherClaim = config.teacherClaim();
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
        return has(Roles.STUDENT) ? claimedName(studentClaim) : Optional.empty();
    }

    /** The name under which a caller with the role {@code teacher} stands in timetables. */
    public Optional<String> teacherName() {
        return has(Roles.TEACHER) ? claimedName(teacherClaim) : Optional.empty();
    }

    /** Says which claim is missing, if the caller is a student or a teacher and their token does not say which. */
    public List<Message> missingClaims() {
        List<Message> missing = new ArrayList<>();
        if (has(Roles.STUDENT) && studentId().isEmpty()) {
            missing.add(AccessRefusal.NO_STUDENT_CLAIM.with(studentClaim));
        }
        if (has(Roles.TEACHER) && teacherName().isEmpty()) {
            missing.add(AccessRefusal.NO_TEACHER_CLAIM.with(teacherClaim));
        }
        return missing;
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

    /** An admin may act for anybody. Whoever else must be known by this name in this role, as a student or a teacher. */
    public void mustBeAbleToActFor(String role, String name) {
        Optional<String> own = Roles.TEACHER.equals(role) ? teacherName() : studentId();
        if (!has(Roles.ADMIN) && !own.equals(Optional.of(name))) {
            throw new ForbiddenException("A student or a teacher can act only for themself.");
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

    /** A claim that is null or blank names nobody. */
    private Optional<String> claimedName(String name) {
        return claim(name)
                .filter(claim -> !JsonValue.NULL.equals(claim))
                .map(claim -> asStored(claim instanceof JsonString text ? text.getString() : claim.toString()))
                .filter(id -> !id.isEmpty());
    }

    private static String asStored(String id) {
        return Normalizer.normalize(id.strip(), Normalizer.Form.NFC);
    }
}
