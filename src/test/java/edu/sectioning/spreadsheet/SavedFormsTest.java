package edu.sectioning.spreadsheet;

import static edu.sectioning.spreadsheet.Tables.content;
import static edu.sectioning.spreadsheet.Tables.example;
import static edu.sectioning.spreadsheet.Tables.exampleCohorts;
import static edu.sectioning.spreadsheet.Tables.read;
import static edu.sectioning.spreadsheet.Tables.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.upload.Imported;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example gives the same term however it is saved. */
class SavedFormsTest {
    private static final Map<String, Function<List<List<String>>, byte[]>> FORMS = new LinkedHashMap<>();

    static {
        for (String charset : List.of("windows-1252", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM")) {
            FORMS.put(charset, rows -> text(rows, ';').getBytes(Charset.forName(charset)));
        }
        FORMS.put("tabs", rows -> utf8(text(rows, '\t')));
        FORMS.put("BOM and sep line", rows -> utf8("\uFEFFsep=;\r\n" + text(rows, ';')));
        FORMS.put("old Mac line ends", rows -> utf8(text(rows, ',').replace("\r\n", "\r")));
        FORMS.put("empty rows", rows -> utf8(text(rows, ';').replace("\r\n", "\n;;\n \n")));
        FORMS.put("empty columns", rows -> utf8(";" + text(rows, ';').replace("\r\n", ";;\n;")));
        FORMS.put("titles", rows -> utf8("Plan, Sommer 2019\nModul;alle\n\n" + text(rows, ';')));
        FORMS.put("a line of dashes", rows -> utf8(text(rows, ';').replaceFirst("\r\n", "\r\n---;-;\r\n")));
        FORMS.put("footer", rows -> utf8(text(rows, ';') + "Summe;12\nStand: 1.4.2019\n"));
        FORMS.put("headers on each page", rows -> utf8(text(rows, ';') + text(rows.subList(0, 1), ';')));
        FORMS.put("stray spaces", rows -> utf8(text(each(rows, cell -> "\u00A0" + cell + " "), ',')));
        FORMS.put("separate accents", rows -> utf8(Normalizer.normalize(text(rows, ','), Normalizer.Form.NFD)));
        FORMS.put("dashes for nothing", rows -> utf8(text(each(rows, cell -> cell.isEmpty() ? "–" : cell), ',')));
        FORMS.put(
                "numbers with a point",
                rows -> utf8(text(each(rows, cell -> cell.matches("[1-9]\\d*") ? cell + ",0" : cell), ';')));
        FORMS.put(
                "times with a point",
                rows -> utf8(text(each(rows, cell -> cell.replaceAll("^0?(\\d+):(\\d\\d)$", "$1.$2 Uhr")), ',')));
        FORMS.put(
                "shouted headers",
                rows -> utf8(
                        text(rows.subList(0, 1), ',').toUpperCase(Locale.ROOT).replace(' ', '_')
                                + text(rows.subList(1, rows.size()), ',')));
        FORMS.put(
                "reversed columns",
                rows -> utf8(text(rows.stream().map(SavedFormsTest::reversed).toList(), ',')));
    }

    static Stream<Arguments> forms() {
        return TableKind.imported().stream()
                .flatMap(kind -> FORMS.keySet().stream().map(form -> Arguments.of(kind, form)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aSavedFormSaysWhatTheCleanOneSays(TableKind kind, String form) throws IOException {
        String clean = new String(kind.example().content(), StandardCharsets.UTF_8);
        try (CSVParser parser = CSVParser.parse(clean, CSVFormat.RFC4180)) {
            byte[] saved =
                    FORMS.get(form).apply(parser.stream().map(CSVRecord::toList).toList());
            assertThat(content(read(kind, saved, before(kind), "")))
                    .isEqualTo(content(read(kind, clean, before(kind), "")));
        }
    }

    @ParameterizedTest
    @MethodSource("edu.sectioning.spreadsheet.TableKind#imported")
    void theWorkbookSaysWhatTheCsvSays(TableKind kind) {
        Imported workbook = read(kind, kind.exampleWorkbook().content(), before(kind), "");
        assertThat(content(workbook))
                .isEqualTo(content(read(kind, kind.example().content(), before(kind), "")));
        assertThat(workbook.layout().ignoredColumns()).isEmpty();
        assertThat(workbook.notes().stream().map(Message::text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | is empty
            'cohort,day'                         | No rows stand under
            '%PDF-1.7'                           | is a PDF
            '<html><table>'                      | HTML
            '{"modules": []}'                    | JSON
            'ÐÏ\21àxx'                           | old .xls
            'PK\3\4 cut off'                     | damaged
            'cohort,day~"dual,Mon~x,Tue'         | In row 2, a cell opens with a quotation mark that never closes
            'cohort,day~dual,Mon,Tue'            | The row has 3 cells
            'cohort,day~Ã¼ber,Mon~über,Tue'      | row 3 is not
            """)
    void whatIsNoTableIsToldSo(String file, String cause) {
        byte[] bytes = file.replace('~', '\n').getBytes(StandardCharsets.ISO_8859_1);
        assertThat(refusal(() -> read(TableKind.COHORTS, bytes, null, ""))).hasMessageContaining(cause);
    }

    @Test
    void anEndlessRowIsRefused() {
        assertThat(refusal(() -> read(TableKind.COHORTS, ",".repeat(3 << 20), null, ""))
                        .kind())
                .isEqualTo(BadInput.Kind.TOO_LARGE);
    }

    private static Timetable before(TableKind kind) {
        return kind.listsStudents() ? example() : exampleCohorts();
    }

    private static List<String> reversed(List<String> row) {
        return IntStream.range(0, row.size())
                .mapToObj(at -> row.get(row.size() - 1 - at))
                .toList();
    }

    private static List<List<String>> each(List<List<String>> rows, UnaryOperator<String> change) {
        return rows.stream().map(row -> row.stream().map(change).toList()).toList();
    }

    private static String text(List<List<String>> rows, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuoteMode(QuoteMode.MINIMAL)
                .get();
        return rows.stream().map(row -> format.format(row.toArray()) + "\r\n").collect(Collectors.joining());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
