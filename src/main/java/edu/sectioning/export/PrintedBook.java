package edu.sectioning.export;

import edu.sectioning.domain.timetable.Group;
import edu.sectioning.export.PrintedSheet.Heading;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A workbook of sheets to print, in the term's language. */
final class PrintedBook {
    private static final int SHEET_NAME_LENGTH = 31;

    private final Workbook book;
    private final Locale locale;
    /** Excel keeps the name History for itself. */
    private final Set<String> sheetNames = new HashSet<>(Set.of("history"));

    private final Map<Group, GroupText> texts = new HashMap<>();

    PrintedBook(Workbook book, Locale locale) {
        this.book = book;
        this.locale = locale;
    }

    String say(SheetWord word, Object... arguments) {
        return word.in(locale, arguments);
    }

    GroupText text(Group group) {
        return texts.computeIfAbsent(group, key -> GroupText.of(key, locale));
    }

    /** Excel allows 31 characters, few signs, and no two names that differ in letter case alone. */
    PrintedSheet sheet(String preferredName, String title, String subtitle, List<Heading> headings) {
        String stem = preferredName.replaceAll("[^\\p{L}\\p{N} ._-]|[^\\u0000-\\uFFFF]|_(?=x)", "-");
        String name =
                stem.substring(0, Math.min(stem.length(), SHEET_NAME_LENGTH)).strip();
        for (int number = sheetNames.size();
                !sheetNames.add(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
                number++) {
            String suffix = " (" + number + ")";
            name = stem.substring(0, Math.min(stem.length(), SHEET_NAME_LENGTH - suffix.length())) + suffix;
        }
        return new PrintedSheet(book.newWorksheet(name), locale, title, subtitle, headings);
    }

    static String joined(@Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isBlank()).collect(Collectors.joining(" · "));
    }
}
