package edu.sectioning.placing;

import org.jspecify.annotations.Nullable;

/** Whether a student could sit in a group with all other seats unchanged; if not, the name of the reason and why. */
public record GroupOption(
        int group,
        boolean fits,
        @Nullable String reason,
        @Nullable String message) {}
