/** The page on which a student or a teacher makes and ends the link to their calendar. */
@NullMarked
package edu.sectioning.console.subscription;

import org.jspecify.annotations.NullMarked;
