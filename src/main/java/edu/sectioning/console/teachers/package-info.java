/** A teacher's own page, and the office's list of teachers. They read a term through {@code service}. */
@NullMarked
package edu.sectioning.console.teachers;

import org.jspecify.annotations.NullMarked;
