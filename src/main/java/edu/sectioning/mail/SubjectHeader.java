package edu.sectioning.mail;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Encodes a subject as RFC 2047 describes. The mailer would pass text that looks encoded on as it is,
 * and would cut a long subject in the middle of a character.
 */
final class SubjectHeader {
    private static final Pattern PLAIN = Pattern.compile("(?!.*=\\?)[ -~]{0,200}");

    /** The mailer takes no folded header, and the encoding of so many characters still fits a line of 998. */
    private static final int MOST_CHARACTERS = 130;

    /** An encoded word may be 75 characters long. */
    private static final int BYTES_IN_WORD = 45;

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
        return String.join(" ", words);
    }

    private static String encoded(ByteArrayOutputStream word) {
        return "=?UTF-8?B?" + Base64.getEncoder().encodeToString(word.toByteArray()) + "?=";
    }
}
