package edu.sectioning.spreadsheet.download;

import edu.sectioning.domain.input.MessageCode;

/** The words in the cells of a downloaded timetable. The readers know each of them in both languages. */
public enum CellWord implements MessageCode {
    SHEET,
    NONE,
    RANGE,
    REPEATERS,
    ANYONE
}
