/**
 * The console's answer to "my event did not arrive": students' histories with their outdated events, forgetting
 * revisions, and the rejected records. It reads and writes through {@code service}.
 */
@NullMarked
package edu.sectioning.console.events;

import org.jspecify.annotations.NullMarked;
