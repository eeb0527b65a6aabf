/** The pages that enrol, edit, withdraw and erase one student. They read and change a term through {@code service}. */
@NullMarked
package edu.sectioning.console.desk;

import org.jspecify.annotations.NullMarked;
