package edu.sectioning.service.subscription;

import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a calendar program reaches the service. The secret is in the query, which no metric takes for a tag.
 *
 * @param base the scheme, the host and any path before the service's own, without a slash at the end
 */
public record LinkAddress(String base) {
    public static final String PATH = "/calendar.ics";
    public static final String KEY = "key";

    private static final String HOST = "[\\w.:\\[\\]-]+";

    /**
     * The configured address, or else the one that the caller used. A proxy's headers are believed without a setting,
     * because the link goes only to whoever sent them.
     */
    public static LinkAddress of(Optional<URI> configured, URI requested, Function<String, @Nullable String> header) {
        if (configured.isPresent()) {
            return new LinkAddress(configured.get().toString().replaceFirst("/+$", ""));
        }
        String scheme = forwarded(header, "proto", "https?").orElse(requested.getScheme());
        String host = forwarded(header, "host", HOST).orElse(requested.getRawAuthority());
        return new LinkAddress(scheme.toLowerCase(Locale.ROOT) + "://" + host);
    }

    /** Of several proxies, the first is the one nearest to the caller. */
    private static Optional<String> forwarded(Function<String, @Nullable String> header, String name, String form) {
        return first(header.apply("X-Forwarded-" + name), "^\\s*(" + form + ")\\s*(?:,|$)")
                .or(() -> first(
                        header.apply("Forwarded"), "^(?:[^,]*;)?\\s*" + name + "=\"?(" + form + ")\"?\\s*(?:[;,]|$)"));
    }

    private static Optional<String> first(@Nullable String value, String pattern) {
        return Optional.ofNullable(value)
                .map(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1));
    }

    public boolean isHttps() {
        return base.startsWith("https:");
    }

    public String with(LinkSecret secret) {
        return base + PATH + "?" + KEY + "=" + secret.reveal();
    }
}
