package edu.sectioning.domain.timetable;

import edu.sectioning.domain.input.Limits;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a term other than its modules, cohorts and students.
 *
 * @param notifies the setting {@code notify}: whether students get mails about their changes
 */
public record Settings(
        @Nullable String name,
        int slack,
        boolean ignoreUnknown,
        @Nullable TeachingCalendar calendar,
        MakeRoom makeRoom,
        Travel travel,
        Set<Resources.Kind> exclusive,
        @Nullable KeepFirst keepFirst,
        SelfService selfService,
        Language language,
        boolean notifies) {
    public static final Settings DEFAULT = new Settings(null, 0, false, null);

    /** Whose seats may shift to seat a waiting student. */
    public enum MakeRoom {
        NEVER,
        OWN,
        ANYONE
    }

    /** Which modules a student keeps when not all of them fit. */
    public enum KeepFirst {
        FIRST_ATTEMPTS,
        REPEATS
    }

    /** The language of the term's mails, workbooks and calendars. */
    public enum Language {
        EN,
        DE;

        public Locale locale() {
            return this == DE ? Locale.GERMANY : Locale.UK;
        }
    }

    /** Leaves the other settings at their defaults. */
    public Settings(@Nullable String name, int slack, boolean ignoreUnknown, @Nullable TeachingCalendar calendar) {
        this(
                name,
                slack,
                ignoreUnknown,
                calendar,
                MakeRoom.NEVER,
                Travel.NONE,
                Set.of(),
                null,
                SelfService.CLOSED,
                Language.EN,
                false);
    }

    public int weeks() {
        return calendar == null ? Limits.WEEKS : calendar.weeks();
    }

    /** Whether the teaching weeks have dates, which meetings on dates need. */
    public boolean hasFirstMonday() {
        return calendar != null && calendar.firstMonday() != null;
    }

    public Settings withMakeRoom(MakeRoom changed) {
        return with(copy -> copy.makeRoom = changed);
    }

    public Settings withTravel(Travel changed) {
        return with(copy -> copy.travel = changed);
    }

    public Settings withExclusive(Set<Resources.Kind> changed) {
        return with(copy -> copy.exclusive = changed);
    }

    public Settings withKeepFirst(@Nullable KeepFirst changed) {
        return with(copy -> copy.keepFirst = changed);
    }

    public Settings withSelfService(SelfService changed) {
        return with(copy -> copy.selfService = changed);
    }

    public Settings withName(@Nullable String changed) {
        return with(copy -> copy.name = changed);
    }

    public Settings withLanguage(Language changed) {
        return with(copy -> copy.language = changed);
    }

    public Settings withNotify(boolean changed) {
        return with(copy -> copy.notifies = changed);
    }

    private Settings with(Consumer<Builder> change) {
        Builder copy = new Builder();
        change.accept(copy);
        return new Settings(
                copy.name,
                slack,
                ignoreUnknown,
                calendar,
                copy.makeRoom,
                copy.travel,
                copy.exclusive,
                copy.keepFirst,
                copy.selfService,
                copy.language,
                copy.notifies);
    }

    /** It starts with the values of these settings. */
    private final class Builder {
        MakeRoom makeRoom = makeRoom();
        Travel travel = travel();
        Set<Resources.Kind> exclusive = exclusive();

        @Nullable
        KeepFirst keepFirst = keepFirst();

        SelfService selfService = selfService();

        @Nullable
        String name = name();

        Language language = language();
        boolean notifies = notifies();
    }
}
