package edu.sectioning.spreadsheet.header;

import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.cells.Days;
import edu.sectioning.spreadsheet.cells.Numbers;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules for the headers of days, hours and dates, which only the cells below them can settle. */
final class MeetingHeaders {
    private static final List<Column> WHEN =
            List.of(Column.DAY, Column.START, Column.END, Column.TIME, Column.DURATION);

    private final Claims claims;
    private final Set<Column> named;

    private MeetingHeaders(Claims claims, Set<Column> named) {
        this.claims = claims;
        this.named = named;
    }

    /** The columns that the upload names outright stay as they are. */
    static void settle(Claims claims, Set<Column> named, List<Column> columns) {
        MeetingHeaders headers = new MeetingHeaders(claims, named);
        headers.tellDatesFromTimes();
        headers.findPatterns();
        headers.findDayMarks();
        headers.doubtDays();
        headers.findPairOfDates();
        headers.findUnheadedDates();
        headers.findFurtherMeetings(columns);
        headers.dropSuperfluous();
    }

    /** {@code Start}, {@code bis} and {@code Termine} head dates as often as something else. */
    private void tellDatesFromTimes() {
        for (Column column : List.of(Column.DATES, Column.FIRST_DATE, Column.LAST_DATE)) {
            if (!named.contains(column)) {
                claims.release(
                        column,
                        position -> claims.fit(Column.DATES, position) == Fit.NONE
                                && claims.cells(position).stream()
                                        .noneMatch(cell -> cell.text().matches(".*\\d[-./]\\d+[-./]\\d.*")));
            }
        }
        // One date in every row is that of the export.
        claims.release(
                Column.DATES,
                position -> !named.contains(Column.DATES)
                        && claims.of(Column.DAY).stream()
                                .anyMatch(days -> !claims.cells(days).isEmpty())
                        && claims.below().size() > 2
                        && claims.cells(position).size() == 1
                        && claims.below().stream()
                                .noneMatch(row -> row.at(position).isEmpty())
                        && claims.fit(Column.FIRST_DATE, position) == Fit.CLEAR);
        moveDates(Column.START, Column.FIRST_DATE);
        moveDates(Column.END, Column.LAST_DATE);
        moveDates(Column.DAY, Column.DATES);
    }

    private void moveDates(Column from, Column to) {
        if (!named.contains(from) && !named.contains(to) && !claims.has(to)) {
            claims.add(
                    to,
                    claims.release(
                            from,
                            position ->
                                    claims.fit(to, position) == Fit.CLEAR && claims.fit(from, position) == Fit.NONE));
        }
    }

    /** Dates under two headers such as {@code Mtg Start Dt} and {@code Mtg End Dt} can mean little else. */
    private void findPairOfDates() {
        List<Integer> first = likely(Column.FIRST_DATE);
        List<Integer> last = likely(Column.LAST_DATE);
        if (first.size() == 1 && last.size() == 1 && !first.equals(last)) {
            claims.add(Column.FIRST_DATE, first);
            claims.add(Column.LAST_DATE, last);
        }
    }

    /** Whatever their headers, the only dates of a weekly class are its span if they stand as a range or as two neighbours. */
    private void findUnheadedDates() {
        if (Stream.of(Column.DATES, Column.FIRST_DATE, Column.LAST_DATE)
                        .anyMatch(column -> claims.has(column) || named.contains(column))
                || !(claims.has(Column.DAY) || claims.has(Column.TIME))) {
            return;
        }
        List<Integer> dated = claims.free(words -> words.affinity(Column.DATES) >= 0).stream()
                .filter(position -> claims.fit(Column.DATES, position) == Fit.CLEAR)
                .toList();
        boolean together = dated.size() == 1 || (dated.size() == 2 && dated.get(0) + 1 == dated.get(1));
        if (together
                && claims.below().stream()
                        .map(row -> dated.stream()
                                .map(position -> row.at(position).shown())
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(" - ")))
                        .allMatch(span -> span.isEmpty() || Fit.isSpanOfClass(span))) {
            claims.add(dated.size() == 1 ? Column.DATES : Column.FIRST_DATE, dated.subList(0, 1));
            claims.add(Column.LAST_DATE, dated.subList(1, dated.size()));
        }
    }

    /** Days and hours in one cell stand under {@code Days} and {@code Termin} too, and make a column of days needless. */
    private void findPatterns() {
        for (Column column : List.of(Column.DAY, Column.SLOT)) {
            if (!claims.has(Column.TIME) && !claims.has(Column.START) && !named.contains(Column.TIME)) {
                claims.add(Column.TIME, claims.release(column, position -> Fit.arePatterns(claims.cells(position))));
            }
        }
        boolean patterns =
                claims.of(Column.TIME).stream().anyMatch(position -> Fit.arePatterns(claims.cells(position)));
        if (patterns && !named.contains(Column.DAY) && (named.contains(Column.TIME) || !claims.has(Column.START))) {
            claims.release(Column.DAY);
        }
    }

    /** PeopleSoft and Banner give each day of the week a column of marks. */
    private void findDayMarks() {
        List<Integer> days = claims.free(words -> words.day().isPresent());
        if (!claims.has(Column.DAY)
                && !named.contains(Column.DAY)
                && HeaderWords.areDays(days.stream().map(claims::words).toList())
                && days.stream()
                        .flatMap(position -> claims.cells(position).stream())
                        .allMatch(cell -> Numbers.mark(cell.text()).isPresent() || Days.areDays(cell.text()))) {
            claims.add(Column.DAY, days);
        }
    }

    /** Numbers under {@code Days} count them if another column names them, and the refusal then proposes that one. */
    private void doubtDays() {
        if (!named.contains(Column.DAY)
                && claims.free(words -> words.affinity(Column.DAY) >= 0).stream()
                        .anyMatch(position -> claims.fit(Column.DAY, position) == Fit.CLEAR)) {
            claims.release(
                    Column.DAY,
                    position -> claims.words(position).names(Column.DAY)
                            && claims.fit(Column.DAY, position) == Fit.NONE
                            && claims.fit(Column.CAPACITY, position) != Fit.NONE);
        }
    }

    private List<Integer> likely(Column column) {
        return claims.has(column) || named.contains(column)
                ? claims.of(column)
                : claims.free(words -> words.affinity(column) == 2).stream()
                        .filter(position -> claims.fit(column, position) == Fit.CLEAR)
                        .toList();
    }

    /** Numbered columns hold a row's further meetings if there are as many for the days as for the hours. */
    private void findFurtherMeetings(List<Column> columns) {
        int meetings = WHEN.stream()
                .mapToInt(column -> claims.of(column).size() + numbered(column).size())
                .filter(count -> count > 0)
                .min()
                .orElse(0);
        for (Column column : columns) {
            if (column.isOfMeeting()
                    && claims.of(column).size() + numbered(column).size() == meetings) {
                claims.add(column, numbered(column));
            }
        }
    }

    private List<Integer> numbered(Column column) {
        return named.contains(column) ? List.of() : claims.free(words -> words.namesNumbered(column));
    }

    /** A column that another one makes redundant is not used, and so is listed as ignored. */
    private void dropSuperfluous() {
        if (claims.has(Column.START)
                && (claims.has(Column.END) || claims.has(Column.DURATION))
                && !named.contains(Column.TIME)) {
            claims.release(Column.TIME);
        }
        if (claims.has(Column.END) && !named.contains(Column.DURATION)) {
            claims.release(Column.DURATION);
        }
        // Beside an end, a column "time" holds the start.
        if (!claims.has(Column.START) && claims.has(Column.END)) {
            claims.add(Column.START, claims.release(Column.TIME));
        }
    }
}
