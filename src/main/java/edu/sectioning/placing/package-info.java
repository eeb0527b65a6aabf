/**
 * One student at a time, exactly: the search, the placement, why an enrolment has no group, what would give it one,
 * and what cannot work in a term. Touches {@code model} and OR-Tools.
 */
@NullMarked
package edu.sectioning.placing;

import org.jspecify.annotations.NullMarked;
