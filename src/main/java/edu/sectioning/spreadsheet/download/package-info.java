/** Writes the timetable as a table, in the columns and words that the readers beside it take. */
@NullMarked
package edu.sectioning.spreadsheet.download;

import org.jspecify.annotations.NullMarked;
