/** Reads from the students' histories who has joined or left a group. It may touch {@code store}. */
@NullMarked
package edu.sectioning.store.roster;

import org.jspecify.annotations.NullMarked;
