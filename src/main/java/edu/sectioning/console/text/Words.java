package edu.sectioning.console.text;

import edu.sectioning.alphabet.Alphabet;
import edu.sectioning.domain.input.Message;
import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The console's texts in one language. They are MessageFormat patterns, in one file under {@code console} for each area. */
public final class Words {
    private static final List<String> AREAS = List.of(
            "common",
            "changes",
            "start",
            "importing",
            "term",
            "solves",
            "modules",
            "students",
            "selfservice",
            "writes",
            "desk",
            "takeover",
            "week",
            "subscriptions",
            "mail",
            "teachers",
            "events");

    public static final Words ENGLISH = new Words(Locale.UK, Locale.ROOT);
    public static final Words GERMAN = new Words(Locale.GERMANY, Locale.GERMAN);

    private final Locale locale;
    private final Map<String, String> patterns = new HashMap<>();

    private Words(Locale locale, Locale file) {
        this.locale = locale;
        for (String area : AREAS) {
            ResourceBundle bundle = ResourceBundle.getBundle(
                    "console." + area,
                    file,
                    ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
            bundle.keySet().forEach(key -> patterns.put(key, bundle.getString(key)));
        }
    }

    /** Returns the first of these languages that the console supports, or else English. */
    public static Words preferring(Stream<String> languages) {
        return languages
                .flatMap(tag -> Stream.of(ENGLISH, GERMAN)
                        .filter(words -> words.language().equalsIgnoreCase(tag)))
                .findFirst()
                .orElse(ENGLISH);
    }

    public String language() {
        return locale.getLanguage();
    }

    /** If the first value is the number 1, a text whose key ends in {@code _one} takes precedence. */
    public String say(String key, @Nullable Object... values) {
        boolean one = values.length > 0 && values[0] instanceof Number count && count.doubleValue() == 1;
        String pattern = Objects.requireNonNull(
                patterns.get(one && patterns.containsKey(key + "_one") ? key + "_one" : key), key);
        return new MessageFormat(pattern, locale).format(values);
    }

    public boolean has(String key) {
        return patterns.containsKey(key);
    }

    /** Where a message tells the API's callers what to send, a text whose key starts with {@code onPage} replaces it. */
    public String say(Message message) {
        if (message.code() == ConsoleMessage.LABEL) {
            return say(message.arguments().get(1).toString());
        }
        String key = "onPage_" + message.code().getClass().getSimpleName() + "_"
                + message.code().name();
        Message worded = message.replacing(argument -> argument instanceof Message part ? say(part) : argument);
        return has(key) ? say(key, worded.arguments().toArray()) : worded.in(locale);
    }

    /** Joins the items as in {@code A, B and C}. */
    public String list(List<String> items) {
        return say(Message.allOf(items));
    }

    public String day(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, locale);
    }

    String shortDay(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, locale).replace(".", "");
    }

    public Comparator<String> alphabet() {
        return Alphabet.ORDER;
    }
}
