/**
 * A term's live state and all that may happen to it: enrolments, waiting lists, moves, a changed timetable and
 * publishing. {@link edu.sectioning.live.Sectioning} is the way in. Touches model, placing and solving, and no framework.
 */
@NullMarked
package edu.sectioning.live;

import org.jspecify.annotations.NullMarked;
