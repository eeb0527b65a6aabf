package edu.sectioning.domain.timetable;

import edu.sectioning.domain.input.Limits;
import java.util.Locale;
import java.util.Set;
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
        return new Settings(
                name,
                slack,
                ignoreUnknown,
                calendar,
                changed,
                travel,
                exclusive,
                keepFirst,
                selfService,
                language,
                notifies);
    }

    public Settings withTravel(Travel changed) {
        return new Settings(
                name,
                slack,
                ignoreUnknown,
                calendar,
                makeRoom,
                changed,
                exclusive,
                keepFirst,
                selfService,
                language,
                notifies);
    }

    public Settings withExclusive(Set<Resources.Kind> changed) {
        return new Settings(
                name,
                slack,
                ignoreUnknown,
                calendar,
                makeRoom,
                travel,
                changed,
                keepFirst,
                selfService,
                language,
                notifies);
    }

    public Settings withKeepFirst(@Nullable KeepFirst changed) {
        return new Settings(
                name,
                slack,
                ignoreUnknown,
                calendar,
                makeRoom,
                travel,
                exclusive,
                changed,
                selfService,
                language,
                notifies);
    }

    public Settings withSelfService(SelfService changed) {
        return new Settings(
                name,
                slack,
                ignoreUnknown,
                calendar,
                makeRoom,
                travel,
                exclusive,
                keepFirst,
                changed,
                language,
                notifies);
    }

    public Settings withName(@Nullable String changed) {
        return new Settings(
                changed,
                slack,
                ignoreUnknown,
                calendar,
                makeRoom,
                travel,
                exclusive,
                keepFirst,
                selfService,
                language,
                notifies);
    }

    public Settings withLanguage(Language changed) {
        return new Settings(
                name,
                slack,
                ignoreUnknown,
                calendar,
                makeRoom,
                travel,
                exclusive,
                keepFirst,
                selfService,
                changed,
                notifies);
    }

    public Settings withNotify(boolean changed) {
        return new Settings(
                name,
                slack,
                ignoreUnknown,
                calendar,
                makeRoom,
                travel,
                exclusive,
                keepFirst,
                selfService,
                language,
                changed);
    }
}
