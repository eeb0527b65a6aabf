/** The pages for a student's week and history, and the list of students. They read a term through {@code service}. */
@NullMarked
package edu.sectioning.console.students;

import org.jspecify.annotations.NullMarked;
