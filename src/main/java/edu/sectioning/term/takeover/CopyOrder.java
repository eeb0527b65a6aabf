package edu.sectioning.term.takeover;

import org.jspecify.annotations.Nullable;

/**
 * A request to copy a term.
 *
 * @param to the id of the new term
 * @param name its name, or null for that of the source
 * @param students whether the students come too, with their groups
 */
public record CopyOrder(String to, @Nullable String name, boolean students) {}
