package edu.sectioning.store;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A message that is stored in words, so that a later release may change its code and arguments. The API gives the English.
 *
 * @param german null if an earlier release stored the message
 */
public record StoredText(String english, @Nullable String german) {

    /** A text, and the tag of the language that it is in. */
    public record Wording(String text, String language) {}

    public static StoredText of(Function<Locale, String> words) {
        return new StoredText(words.apply(Locale.ENGLISH), words.apply(Locale.GERMAN));
    }

    /** In the language with this tag if it is stored, and otherwise in English. */
    public Wording in(String language) {
        return german != null && Locale.GERMAN.getLanguage().equals(language)
                ? new Wording(german, language)
                : new Wording(english, Locale.ENGLISH.getLanguage());
    }
}
