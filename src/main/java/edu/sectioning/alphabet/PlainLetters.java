package edu.sectioning.alphabet;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Writes a name as somebody types it who has no key for its letters. */
public final class PlainLetters {
    private static final int ASCII = 128;
    private static final String APOSTROPHES = "`´‘’‛′ʹʻʼʽ＇";

    /** The letters that passports, and their owners, write as two. */
    private static final Map<Integer, String> AS_TWO =
            Map.of((int) 'ä', "ae", (int) 'ö', "oe", (int) 'ü', "ue", (int) 'ø', "oe", (int) 'å', "aa");

    /** A transliterator takes microseconds for each letter, which is too slow for a search through a large term. */
    private static final Map<Integer, String> KNOWN = new ConcurrentHashMap<>();

    private static final Transliterator TO_PLAIN = Transliterator.getInstance("NFD; [:M:] Remove; Latin-ASCII; Lower");

    private PlainLetters() {}

    /** Returns one or two spellings in small letters, such as {@code muller} and {@code mueller} for Müller. */
    public static List<String> spellings(String text) {
        if (isPlain(text)) {
            return List.of(text.toLowerCase(Locale.ROOT));
        }
        StringBuilder brief = new StringBuilder(text.length());
        StringBuilder full = new StringBuilder(text.length());
        Normalizer2.getNFCInstance().normalize(text).codePoints().forEach(letter -> {
            String plain =
                    letter <= Character.MAX_VALUE ? KNOWN.computeIfAbsent(letter, PlainLetters::plain) : plain(letter);
            brief.append(plain);
            full.append(AS_TWO.getOrDefault(Character.toLowerCase(letter), plain));
        });
        return brief.length() == full.length() ? List.of(brief.toString()) : List.of(brief.toString(), full.toString());
    }

    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= ASCII || text.charAt(at) == '`') {
                return false;
            }
        }
        return true;
    }

    private static String plain(int letter) {
        if (APOSTROPHES.indexOf(letter) >= 0) {
            return "'";
        }
        String folded = Normalizer2.getNFKCCasefoldInstance().normalize(Character.toString(letter));
        synchronized (TO_PLAIN) {
            return TO_PLAIN.transliterate(folded);
        }
    }
}
