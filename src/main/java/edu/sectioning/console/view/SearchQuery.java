package edu.sectioning.console.view;

import edu.sectioning.alphabet.PlainLetters;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What somebody typed into a search box. Each of its words must occur, in any order and in any of its plain spellings. */
public final class SearchQuery {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z},]+");

    private final List<List<String>> words;

    public SearchQuery(String typed) {
        words = SEPARATORS
                .splitAsStream(typed)
                .filter(word -> !word.isEmpty())
                .map(PlainLetters::spellings)
                .distinct()
                .toList();
    }

    public boolean finds(@Nullable String... fields) {
        if (words.isEmpty()) {
            return true;
        }
        StringBuilder all = new StringBuilder();
        for (String field : fields) {
            for (String spelling : field == null ? List.<String>of() : PlainLetters.spellings(field)) {
                all.append(spelling).append(' ');
                if (spelling.contains("'")) {
                    all.append(spelling.replace("'", "")).append(' ');
                }
            }
        }
        String text = all.toString();
        return words.stream().allMatch(spellings -> spellings.stream().anyMatch(text::contains));
    }
}
