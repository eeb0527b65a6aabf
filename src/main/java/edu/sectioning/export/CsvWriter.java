package edu.sectioning.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A CSV file in UTF-8 in which no cell runs as a formula. */
public final class CsvWriter {
    private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    private final CSVFormat format;
    private final String otherBreaks;
    private final StringBuilder line = new StringBuilder();
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    /** Excel needs the byte order mark to see UTF-8. */
    public CsvWriter(char separator, boolean byteOrderMark) {
        format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        otherBreaks = ",;\t\r\n".replace(String.valueOf(separator), "");
        line.append(byteOrderMark ? "\uFEFF" : "");
    }

    public void row(@Nullable Object... cells) {
        try {
            for (int at = 0; at < cells.length; at++) {
                format.print(asText(Objects.toString(cells[at], "")), line, at == 0);
            }
            format.println(line);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        file.writeBytes(line.toString().getBytes(StandardCharsets.UTF_8));
        line.setLength(0);
    }

    public byte[] bytes() {
        return file.toByteArray();
    }

    /** An apostrophe keeps a spreadsheet from running the cell as a formula. One that expects another separator overlooks the quotation marks, and starts cells within ours. */
    private String asText(String cell) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        int start = 0;
        for (int at = 0; at < cell.length(); at++) {
            char sign = cell.charAt(at);
            if (start >= 0 && FORMULA_STARTS.indexOf(sign) >= 0) {
                text.append(cell, copied, start).append('\'');
                copied = start;
            }
            if (otherBreaks.indexOf(sign) >= 0 && (start != 0 || sign > ' ')) {
                start = at + 1;
            } else if (sign > ' ' && sign != '"' && !Character.isSpaceChar(sign)) {
                start = -1;
            }
        }
        return text.isEmpty() ? cell : text.append(cell, copied, cell.length()).toString();
    }
}
