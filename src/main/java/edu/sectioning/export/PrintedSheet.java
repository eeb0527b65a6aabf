package edu.sectioning.export;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A sheet that is filled from the top, and prints one page wide with its title and headers on every page. */
public final class PrintedSheet {
    private static final int HEADER_ROW = 2;
    private static final int LINE_POINTS = 15;
    private static final String SHADE = "E7E7E7";
    private static final Pattern AFTER_SPACE = Pattern.compile("(?<=\\s)");
    private static final int FLUSH_ROWS = 1000;
    /** A workbook reads {@code _x0041_} as the letter A unless its underscore is escaped. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    /** A column's header, and its width in characters. */
    record Heading(SheetWord word, int width) {}

    private final Worksheet sheet;
    private final List<Heading> headings;
    private final String groupFormat;
    private int row;

    PrintedSheet(Worksheet sheet, Locale locale, String title, String subtitle, List<Heading> headings) {
        this.sheet = sheet;
        this.headings = headings;
        this.groupFormat = "\"" + SheetWord.GROUP.in(locale) + " \"0";
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("portrait");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        // A spreadsheet puts its name, the page's number and the count of pages in the place of these codes.
        sheet.footer("&A · " + SheetWord.PAGE.in(locale, "&P", "&N"), Position.CENTER, "Arial", 9);
        sheet.repeatRows(0, HEADER_ROW);
        sheet.freezePane(0, HEADER_ROW + 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(column, headings.get(column).width);
            sheet.value(HEADER_ROW, column, headings.get(column).word.in(locale));
        }
        across(title, 1.4).bold().fontSize(14).set();
        across(subtitle, 1).set();
        style().bold().borderStyle(BorderSide.BOTTOM, BorderStyle.MEDIUM).set();
        row++;
    }

    /** A shaded line across the sheet, which heads the rows below it. */
    void band(String text) {
        across(text, 1.1).bold().fillColor(SHADE).set();
    }

    void row(@Nullable Object... cells) throws IOException {
        fill(style(), cells);
    }

    /** A row that sums up the rows below it. */
    void total(@Nullable Object... cells) throws IOException {
        fill(style().bold().fillColor(SHADE), cells);
    }

    /** A row whose first cell holds a group's number and prints as "Group 2", since its band may be on an earlier page. */
    void rowOfGroup(@Nullable Object... cells) throws IOException {
        sheet.style(row, 0).format(groupFormat).set();
        row(cells);
    }

    /** Every cell is a number or a text, and never a formula. */
    private void fill(StyleSetter style, @Nullable Object... cells) throws IOException {
        int lines = 1;
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cells[column] != null) {
                sheet.value(row, column, escaped(cells[column].toString()));
                lines = Math.max(lines, lines(cells[column].toString(), headings.get(column).width));
            }
        }
        if (lines > 1) {
            sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * LINE_POINTS));
        }
        style.horizontalAlignment("left")
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .borderColor(BorderSide.BOTTOM, "BBBBBB")
                .set();
        if (++row % FLUSH_ROWS == 0) {
            sheet.flush();
        }
    }

    void finish() throws IOException {
        sheet.finish();
    }

    /** LibreOffice prints a row at the usual height even if its text wraps, so the lines are counted here. */
    private static int lines(String text, int width) {
        if (text.length() <= width && text.indexOf('\n') < 0) {
            return 1;
        }
        int lines = 1;
        int used = 0;
        for (String word : AFTER_SPACE.split(text, -1)) {
            if (used > 0 && used + word.stripTrailing().length() > width) {
                lines++;
                used = 0;
            }
            int further = Math.max(0, word.stripTrailing().length() - 1) / width;
            lines += further;
            used += word.length() - further * width;
            if (word.endsWith("\n")) {
                lines++;
                used = 0;
            }
        }
        return lines;
    }

    /** Spreadsheets do not fit the height of a merged cell to its text, so it is estimated. */
    private StyleSetter across(String text, double size) {
        int width = headings.stream().mapToInt(Heading::width).sum();
        sheet.value(row, 0, escaped(text.replaceAll("\\s+", " ")));
        sheet.rowHeight(
                row,
                Math.min(
                        Worksheet.MAX_ROW_HEIGHT,
                        Math.ceil((text.length() + 1) * size / width) * LINE_POINTS * size + 3));
        StyleSetter style = style().merge();
        row++;
        return style;
    }

    private StyleSetter style() {
        return sheet.range(row, 0, row, headings.size() - 1)
                .style()
                .fontName("Arial")
                .fontSize(11)
                .wrapText(true)
                .verticalAlignment("center");
    }

    public static String escaped(String text) {
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll("_x005F_") : text;
    }
}
