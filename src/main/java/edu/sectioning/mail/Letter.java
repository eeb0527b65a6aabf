package edu.sectioning.mail;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of one mail in its term's language. The templates {@code mail/letter.txt} and {@code .html} lay them out. */
public record Letter(
        String language,
        String subject,
        String greeting,
        String intro,
        @Nullable String reason,
        List<Section> sections,
        String linkText,
        @Nullable String link,
        String footer) {

    /** A heading, and the lines under it. */
    public record Section(String heading, List<String> lines) {}
}
