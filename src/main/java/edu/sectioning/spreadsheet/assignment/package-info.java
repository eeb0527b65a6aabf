/** Reads groups that exist already: a table with a row for each seat, or a workbook with a roster for each module. */
@NullMarked
package edu.sectioning.spreadsheet.assignment;

import org.jspecify.annotations.NullMarked;
