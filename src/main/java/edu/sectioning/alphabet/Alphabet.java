package edu.sectioning.alphabet;

import com.ibm.icu.text.CollationKey;
import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The order of names in every list and file. It is Unicode's default, which English and German share: Ł sorts with L, Ø
 * with O, and room 2 before room 10.
 */
public final class Alphabet {
    private static final Collator COLLATOR = collator();

    /** For short lists. {@link #sorted} is quicker for long ones. */
    public static final Comparator<String> ORDER = COLLATOR::compare;

    private record Keyed<T>(T item, CollationKey key) {}

    private Alphabet() {}

    /** Items with the same name keep their order. */
    public static <T> List<T> sorted(Collection<T> items, Function<? super T, String> name) {
        return items.stream()
                .map(item -> new Keyed<>(item, key(name.apply(item))))
                .sorted(Comparator.comparing(Keyed::key))
                .map(Keyed::item)
                .toList();
    }

    /** Keys compare as their texts do in {@link #ORDER}. */
    public static CollationKey key(String text) {
        return COLLATOR.getCollationKey(text);
    }

    private static Collator collator() {
        RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(ULocale.ROOT);
        collator.setNumericCollation(true);
        return collator.freeze();
    }
}
