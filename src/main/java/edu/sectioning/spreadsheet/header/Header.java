package edu.sectioning.spreadsheet.header;

import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.Parameter;
import edu.sectioning.spreadsheet.TableKind;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.cells.Numbers;
import edu.sectioning.spreadsheet.cells.Spelling;
import edu.sectioning.spreadsheet.grid.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row taken as the header of a table: which of the file's columns holds what. */
public final class Header {

    private final TableKind kind;
    private final Row row;
    private final Claims claims;
    private final SortedMap<Integer, String> marked = new TreeMap<>();
    private final List<Column> notFound = new ArrayList<>();
    private final Map<Column, Integer> outranked = new EnumMap<>(Column.class);
    private int byLetter;
    private final int recognised;
    private final boolean patterns;
    private final boolean dayMarks;

    /** {@code known} are the modules that a header may name, or the sites in a table of travel times. */
    public Header(TableKind kind, Row row, List<Row> below, Map<Column, String> named, Names known) {
        this.kind = kind;
        this.row = row;
        this.claims = new Claims(row, below, known);
        named.forEach(this::claimNamed);
        List<Column> open = new ArrayList<>(kind.columns());
        open.removeAll(named.keySet());
        open.forEach(column -> claims.claim(column, header -> header.names(column)));
        open.forEach(column -> claims.claim(column, header -> header.namesWithRemark(column)));
        CourseHeaders.find(claims, open);
        Stream.of(Column.MODULE, Column.COURSE, Column.STUDENT)
                .filter(open::contains)
                .forEach(this::preferId);
        open.stream()
                .filter(column -> column != Column.MODULE)
                .forEach(column -> claims.claim(column, header -> header.mayName(column)));
        int found = claims.all().size();
        settle(named.keySet());
        recognised = Math.max(found, claims.all().size()) - byLetter;
        dayMarks = HeaderWords.areDays(
                positions(Column.DAY).stream().map(this::words).toList());
        patterns = !has(Column.DAY)
                && positions(Column.TIME).stream().anyMatch(position -> Fit.arePatterns(claims.cells(position)));
    }

    public TableKind kind() {
        return kind;
    }

    public Row row() {
        return row;
    }

    public boolean has(Column column) {
        return claims.has(column);
    }

    /** Several where the header stands twice, or where columns are numbered. */
    public List<Integer> positions(Column column) {
        return claims.of(column);
    }

    /** The columns that are headed by a module, a course or a site, with that header. */
    public SortedMap<Integer, String> marked() {
        return marked;
    }

    /** For a column that has an id's header beside a bare one, where the bare one stands. */
    public Map<Column, Integer> outranked() {
        return outranked;
    }

    /** Whether the column of times holds the days too. */
    public boolean hasPatterns() {
        return patterns;
    }

    /** Whether each day of the week has a column of marks. */
    public boolean hasDayMarks() {
        return dayMarks;
    }

    /** How many meetings a row has columns for. */
    public int meetings() {
        return Stream.of(Column.DAY, Column.START, Column.END, Column.TIME, Column.DURATION)
                .filter(this::has)
                .mapToInt(column ->
                        column == Column.DAY && dayMarks ? 1 : positions(column).size())
                .min()
                .orElse(1);
    }

    /** How many of the table's columns its own words name. */
    public int recognised() {
        return recognised;
    }

    /** Those that the upload names outright, but by a header that this row lacks. */
    public List<Column> notFound() {
        return notFound;
    }

    public List<Column> missing() {
        return NeededColumns.missingFrom(this);
    }

    public boolean isComplete() {
        return notFound.isEmpty() && missing().isEmpty();
    }

    /** A row of data is complete too if columns are named by letter, or if it holds a module and the role "student". */
    public boolean isCertain() {
        return isComplete()
                && (byLetter == 0 || recognised > 1)
                && (kind != TableKind.ENROLMENTS
                        || marked.isEmpty()
                        || marked.keySet().stream()
                                .flatMap(position -> claims.cells(position).stream())
                                .anyMatch(cell -> Numbers.mark(cell.text()).isPresent()));
    }

    /** The file's header, or the column's letter where it has none. */
    public String name(int position) {
        String text = row.at(position).text();
        return text.isEmpty() ? Row.letters(position) : Quote.escaped(text.replaceAll("\\s+", " "), Limits.ID_LENGTH);
    }

    public String name(Column column) {
        return has(column) ? name(positions(column).get(0)) : column.label();
    }

    public List<String> names() {
        return row.cells().keySet().stream().map(this::name).toList();
    }

    /** The value that names this column and no other in a parameter. */
    public String reference(int position) {
        return find(name(position)).size() > 1 || name(position).contains(Parameter.OR)
                ? Row.letters(position)
                : name(position);
    }

    public HeaderWords words(int position) {
        return claims.words(position);
    }

    public Set<Integer> used() {
        Set<Integer> used = new HashSet<>(marked.keySet());
        claims.all().values().forEach(used::addAll);
        return used;
    }

    public Set<Integer> unused() {
        Set<Integer> unused = new TreeSet<>(row.cells().keySet());
        unused.removeAll(used());
        return unused;
    }

    /** The columns with this header, or else the one with this letter. */
    public List<Integer> find(String header) {
        List<Integer> found = headed(header);
        return found.isEmpty()
                ? IntStream.rangeClosed(0, Math.max(row.width(), row.cells().lastKey() + 1))
                        .filter(position -> Row.letters(position).equals(header))
                        .boxed()
                        .toList()
                : found;
    }

    private List<Integer> headed(String header) {
        String word = Spelling.word(header);
        List<Integer> exact = row.cells().keySet().stream()
                .filter(position -> name(position).equals(header))
                .toList();
        return exact.isEmpty() && !word.isEmpty()
                ? row.cells().keySet().stream()
                        .filter(position -> Spelling.word(name(position)).equals(word))
                        .toList()
                : exact;
    }

    /** One header may serve twice, as a course that is also the module does. */
    private void claimNamed(Column column, String value) {
        if (Parameter.UNUSED.equals(value)) {
            return;
        }
        List<Integer> found = headed(value);
        if (found.isEmpty()
                && kind.listsStudents()
                && (column == Column.MODULE || column == Column.MODULES || column == Column.WISHES)) {
            found = claims.free(other -> !other.stem().isEmpty() && other.stem().equals(Spelling.word(value)));
        }
        if (found.isEmpty()) {
            List<String> parts = List.of(value.split(Pattern.quote(Parameter.OR), -1));
            if (parts.stream().anyMatch(part -> find(part).isEmpty())) {
                notFound.add(column);
                return;
            }
            found = parts.stream().flatMap(part -> find(part).stream()).toList();
            byLetter += headed(parts.get(0)).isEmpty() ? 1 : 0;
        }
        claims.add(column, found);
    }

    private void preferId(Column column) {
        List<Integer> others = positions(column).stream()
                .filter(position -> !words(position).isId())
                .toList();
        if (others.size() == 1
                && positions(column).size() > 1
                && words(others.get(0)).isBare()) {
            claims.release(column, others::contains);
            outranked.put(column, others.get(0));
        }
    }

    private void settle(Set<Column> named) {
        if (kind == TableKind.ENROLMENTS || kind == TableKind.WISHES) {
            ListHeaders.findWishes(claims, named, kind == TableKind.WISHES);
        } else if (kind == TableKind.TIMETABLE || kind == TableKind.COHORTS) {
            MeetingHeaders.settle(claims, named, kind.columns());
        } else if (kind == TableKind.TRAVEL && (!has(Column.TO_SITE) || !has(Column.MINUTES))) {
            TravelHeaders.findMatrix(claims, row)
                    .forEach(position -> marked.put(position, row.at(position).text()));
        }
        if (kind == TableKind.ENROLMENTS) {
            ListHeaders.findModules(claims, named)
                    .forEach(position -> marked.put(position, row.at(position).text()));
        }
        // Sections such as LAB 01 stay the slots when they are named as the types too.
        if (kind == TableKind.TIMETABLE && !named.contains(Column.SLOT) && !has(Column.SLOT)) {
            claims.add(
                    Column.SLOT,
                    positions(Column.TYPE).stream()
                            .filter(position -> words(position).isKnownAs(Column.SLOT)
                                    && claims.fit(Column.TYPE, position) == Fit.CLEAR)
                            .toList());
        }
        // Whoever names the column of types means each type to be a module.
        if (kind == TableKind.TIMETABLE
                && named.contains(Column.TYPE)
                && has(Column.TYPE)
                && !named.contains(Column.MODULE)
                && !has(Column.COURSE)) {
            claims.add(Column.COURSE, claims.release(Column.MODULE));
        }
        if (!has(Column.COURSE)) {
            claims.release(Column.SUBJECT);
            claims.release(Column.TYPE, position -> !has(Column.MODULE));
        }
    }
}
