/** Starts a term from what exists: groups that were formed elsewhere, or another term. */
@NullMarked
package edu.sectioning.term.takeover;

import org.jspecify.annotations.NullMarked;
