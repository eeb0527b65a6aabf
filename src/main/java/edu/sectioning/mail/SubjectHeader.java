package edu.sectioning.mail;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Encodes a subject as RFC 2047 describes. The mailer would pass line breaks and text that looks encoded on as they are,
 * and would cut a long subject in the middle of a character.
 */
final class SubjectHeader {
    private static final Pattern PLAIN = Pattern.compile("(?!.*=\\?)[ -~]{0,200}");
    private static final int MOST_CHARACTERS = 200;

    /** With its frame and the header's name, a word of so many bytes fits a line of 76 characters. */
    private static final int BYTES_IN_WORD = 39;

    private SubjectHeader() {}

    static String of(String subject) {
        if (PLAIN.matcher(subject).matches()) {
            return subject;
        }
        List<String> words = new ArrayList<>();
        ByteArrayOutputStream word = new ByteArrayOutputStream();
        subject.codePoints().limit(MOST_CHARACTERS).forEach(character -> {
            byte[] bytes = Character.toString(character).getBytes(StandardCharsets.UTF_8);
            if (word.size() + bytes.length > BYTES_IN_WORD) {
                words.add(encoded(word));
                word.reset();
            }
            word.writeBytes(bytes);
        });
        words.add(encoded(word));
        return String.join("\n ", words);
    }

    private static String encoded(ByteArrayOutputStream word) {
        return "=?UTF-8?B?" + Base64.getEncoder().encodeToString(word.toByteArray()) + "?=";
    }
}
