package edu.sectioning.domain.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every code has a sentence in each language, and each shows the same values. */
class MessageTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)");

    static List<Class<?>> enumsOfCodes() {
        return new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(MessageCode.class))
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();
    }

    @ParameterizedTest
    @MethodSource("enumsOfCodes")
    void bothLanguagesHaveExactlyItsCodesWithTheSameArguments(Class<?> codes) throws IOException {
        var names = Stream.of(codes.getEnumConstants())
                .map(code -> ((MessageCode) code).name())
                .toList();
        var english = sentences(codes, "");
        var german = sentences(codes, "_de");
        assertThat(english.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(german.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(names);
        for (var name : names) {
            assertThat(arguments(german.getProperty(name))).as(name).isEqualTo(arguments(english.getProperty(name)));
        }
    }

    @Test
    void aUsersTextStaysTextAndListsAreJoinedInTheReadersLanguage() {
        var list = Message.allOf(List.of("{0}", "O'Brien", Message.anyOf(List.of("%s", "x"))));
        assertThat(list.text()).isEqualTo("{0}, O'Brien and %s or x");
        assertThat(list.in(Locale.GERMANY)).isEqualTo("{0}, O'Brien und %s oder x");
    }

    private static Properties sentences(Class<?> codes, String suffix) throws IOException {
        var sentences = new Properties();
        try (var file = codes.getResourceAsStream("/messages/" + codes.getSimpleName() + suffix + ".properties")) {
            sentences.load(new InputStreamReader(file, StandardCharsets.UTF_8));
        }
        return sentences;
    }

    /** A single apostrophe would silently turn the rest of a pattern into plain text. */
    private static Set<String> arguments(String pattern) {
        assertThat(new MessageFormat(pattern).toPattern()).isNotEmpty();
        assertThat(pattern.replace("''", "")).doesNotContain("'");
        return PLACEHOLDER
                .matcher(pattern)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }
}
