package edu.sectioning.live;

import org.jspecify.annotations.Nullable;

/** Something that an upload would have changed, had not a later word stood: one module, or one field. */
public record Kept(
        String student, @Nullable String module, @Nullable String field) {}
