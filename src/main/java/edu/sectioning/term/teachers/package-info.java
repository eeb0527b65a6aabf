/** Finds the teachers whom a timetable names. It changes nothing. */
@NullMarked
package edu.sectioning.term.teachers;

import org.jspecify.annotations.NullMarked;
