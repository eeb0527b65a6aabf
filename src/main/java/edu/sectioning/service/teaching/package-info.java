/** Finds a teacher's terms, and the latest changes to their rosters. It only reads. */
@NullMarked
package edu.sectioning.service.teaching;

import org.jspecify.annotations.NullMarked;
