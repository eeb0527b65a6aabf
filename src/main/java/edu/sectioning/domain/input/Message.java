package edu.sectioning.domain.input;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A sentence, or a part of one, that is not yet in any language. An argument is a text, a number, another message, or
 * a list of these, which is joined with commas.
 */
public record Message(MessageCode code, List<Object> arguments) {
    private static final ResourceBundle.Control ENGLISH_BY_DEFAULT =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private record Wording(MessageCode code, Locale locale) {}

    /** Parsing a pattern costs more than filling it, and an upload words a million messages. */
    private static final Map<Wording, MessageFormat> FORMATS = new ConcurrentHashMap<>();

    private enum Conjunction implements MessageCode {
        ALONE,
        AND,
        OR
    }

    /** Such as {@code A, B and C}. */
    public static Message allOf(List<?> items) {
        return joined(items, Conjunction.AND);
    }

    /** Such as {@code A, B or C}. */
    public static Message anyOf(List<?> items) {
        return joined(items, Conjunction.OR);
    }

    /** In English, as the API and the topics give it. */
    public String text() {
        return in(Locale.ENGLISH);
    }

    public String in(Locale locale) {
        Object[] values = arguments.toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = worded(values[i], locale);
        }
        MessageFormat format = FORMATS.computeIfAbsent(new Wording(code, locale), Message::parsed);
        synchronized (format) {
            return format.format(values);
        }
    }

    /** With each argument replaced, in nested messages and lists too. */
    public Message replacing(UnaryOperator<Object> replacement) {
        return new Message(
                code,
                arguments.stream()
                        .map(argument -> replaced(argument, replacement))
                        .toList());
    }

    @Override
    public String toString() {
        return text();
    }

    private static MessageFormat parsed(Wording wording) {
        ResourceBundle patterns = ResourceBundle.getBundle(
                "messages." + wording.code.getClass().getSimpleName(), wording.locale, ENGLISH_BY_DEFAULT);
        return new MessageFormat(patterns.getString(wording.code.name()), wording.locale);
    }

    private static Message joined(List<?> items, Conjunction conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? Conjunction.ALONE.with(List.copyOf(items))
                : conjunction.with(List.copyOf(items.subList(0, last)), items.get(last));
    }

    private static Object worded(Object argument, Locale locale) {
        if (argument instanceof Message message) {
            return message.in(locale);
        }
        if (argument instanceof List<?> items) {
            return items.stream().map(item -> worded(item, locale).toString()).collect(Collectors.joining(", "));
        }
        return argument;
    }

    private static Object replaced(Object argument, UnaryOperator<Object> replacement) {
        Object value = replacement.apply(argument);
        if (value instanceof Message message) {
            return message.replacing(replacement);
        }
        return value instanceof List<?> items
                ? items.stream().map(item -> replaced(item, replacement)).toList()
                : value;
    }
}
