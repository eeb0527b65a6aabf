/** The pages on which the office moves, swaps and pins seats. They read and change a term through {@code service}. */
@NullMarked
package edu.sectioning.console.moves;

import org.jspecify.annotations.NullMarked;
