package edu.sectioning.console.view;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The success message after a write. An address carries only the constant, so a link cannot inject its own text. */
public enum Notice {
    IMPORTED,
    TAKEN_OVER,
    COPIED,
    UNDONE,
    SAVED,
    MOVED,
    ENROLLED,
    WITHDRAWN,
    ERASED,
    FORGOTTEN,
    PUBLISHED,
    DISCARDED,
    MAILS_RETRIED,
    DELETED;

    public static final String PARAMETER = "done";

    public static @Nullable Notice named(@Nullable String name) {
        return Stream.of(values())
                .filter(notice -> notice.name().equals(name))
                .findFirst()
                .orElse(null);
    }
}
