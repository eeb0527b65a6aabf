package edu.sectioning.spreadsheet.reading;

import edu.sectioning.domain.input.Fault;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Days;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.grid.Cell;
import edu.sectioning.spreadsheet.grid.Row;
import edu.sectioning.spreadsheet.header.Header;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the cell above in the place of each ditto mark. Under an empty cell, a ditto mark is empty. */
final class Dittos {
    private final Reading reading;
    private @Nullable Row previous;

    Dittos(Reading reading) {
        this.reading = reading;
    }

    /** Changes the row itself, which nobody else holds. */
    Row resolve(Row row) {
        for (Map.Entry<Integer, Cell> cell : row.cells().entrySet()) {
            if (isDitto(cell.getValue().text(), cell.getKey())) {
                cell.setValue(above(row, cell.getKey()));
            }
        }
        previous = row;
        return row;
    }

    /** For a row that is taken as it stands. */
    void pass(Row row) {
        previous = row;
    }

    private boolean isDitto(String text, int position) {
        Header header = reading.header();
        return Spelling.isDitto(text)
                || (header.kind() == TableKind.TIMETABLE
                        && Spelling.mayBeDitto(text)
                        && !(Days.areDays(text)
                                && (header.positions(Column.DAY).contains(position)
                                        || !header.used().contains(position))));
    }

    private Cell above(Row row, int position) {
        Header header = reading.header();
        if (previous == null && header.used().contains(position)) {
            reading.faults()
                    .add(Fault.inCell(row.number(), header.name(position), TableAdviceMessage.DITTO_AT_TOP.with()));
        }
        if (previous == null || previous.at(position).isEmpty()) {
            return Cell.of("-");
        }
        reading.note("ditto", TableAdviceMessage.DITTO.with(row.number()));
        return previous.at(position);
    }
}
