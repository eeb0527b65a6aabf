package edu.sectioning.spreadsheet.download;

import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.export.CsvWriter;
import edu.sectioning.export.Download;
import edu.sectioning.export.Exports;
import edu.sectioning.export.PrintedSheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** The timetable as it stands, in the term's language, to edit and import again. */
public final class TimetableFiles {

    private static final int WIDEST = 40;
    private static final String AS_TEXT = "@";

    private TimetableFiles() {}

    public static Download csv(String term, Timetable timetable, @Nullable String delimiter) {
        CsvWriter csv = new CsvWriter(Exports.separator(delimiter), true);
        table(timetable).forEach(row -> csv.row(row.toArray()));
        return new Download(term + "-timetable.csv", Download.CSV, csv.bytes());
    }

    public static Download workbook(String term, Timetable timetable) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "sectioning", null)) {
            fill(
                    book.newWorksheet(CellWord.SHEET
                            .with()
                            .in(timetable.settings().language().locale())),
                    table(timetable));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Download(term + "-timetable.xlsx", Download.XLSX, file.toByteArray());
    }

    private static List<List<?>> table(Timetable timetable) {
        TimetableRows rows = new TimetableRows(timetable.settings().language().locale());
        List<List<?>> table = new ArrayList<>(List.of(rows.headers()));
        timetable.modules().forEach(module -> table.addAll(rows.of(module)));
        return table;
    }

    /** All but the numbers are formatted as text, so that Excel leaves {@code 007} and {@code 1-7} alone when they are edited. */
    private static void fill(Worksheet sheet, List<List<?>> table) {
        int columns = TimetableRows.COLUMNS.size();
        for (int column = 0; column < columns; column++) {
            int width = 0;
            for (int row = 0; row < table.size(); row++) {
                Object cell = table.get(row).get(column);
                width = Math.max(width, cell.toString().length());
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                } else {
                    sheet.value(row, column, "".equals(cell) ? null : PrintedSheet.escaped(cell.toString()));
                    sheet.style(row, column).format(AS_TEXT).set();
                }
            }
            // The filter's button takes room beside the header.
            sheet.width(column, Math.min(WIDEST, width + 4));
        }
        sheet.range(0, 0, 0, columns - 1).style().bold().set();
        sheet.setAutoFilter(0, 0, table.size() - 1, columns - 1);
        sheet.freezePane(1, 1);
    }
}
