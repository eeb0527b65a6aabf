package edu.sectioning.console.text;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.goals.Goals;
import edu.sectioning.placement.check.Finding;
import edu.sectioning.placement.explain.Reason;
import edu.sectioning.security.SignInNotice;
import edu.sectioning.service.intake.Rejection;
import edu.sectioning.store.solve.SolveStatus;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.result.TermMessage;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Placement;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
    private static final Path RESOURCES = Path.of("src/main/resources");
    private static final String ENGLISH = "[a-z]+\\.properties";
    private static final String GERMAN = "[a-z]+_de\\.properties";

    @Test
    void germanHasEveryText() throws IOException {
        assertThat(keys(GERMAN)).containsAll(keys(ENGLISH));
    }

    @Test
    void everyTextThatATemplateNamesExists() throws IOException {
        var named = Pattern.compile("say:(\\w+)")
                .matcher(sources(RESOURCES.resolve("templates")))
                .results()
                .map(found -> found.group(1))
                .filter(key -> !Set.of("of", "message").contains(key))
                .collect(Collectors.toSet());
        assertThat(keys(ENGLISH)).containsAll(named);
    }

    @Test
    void everyTextIsUsed() throws IOException {
        var sources =
                sources(RESOURCES.resolve("templates")) + sources(Path.of("src/main/java/edu/sectioning/console"));
        var used = Pattern.compile("(?:say:|['\"])([A-Za-z0-9]+)")
                .matcher(sources)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        assertThat(keys(GERMAN)).allMatch(key -> used.contains(key.split("_")[0]));
    }

    @Test
    void everyConstantThatPagesShowHasAText() throws IOException {
        Map<String, Object[]> families = Map.of(
                "reason_",
                Reason.values(),
                "finding_",
                Finding.Kind.values(),
                "findingHint_",
                Finding.Kind.values(),
                "change_",
                Change.Kind.values(),
                "changes_",
                Change.Kind.values(),
                "cause_",
                Cause.values(),
                "status_",
                SolveStatus.values(),
                "placement_",
                Placement.Status.values(),
                "rejection_",
                Rejection.Reason.values(),
                "field_",
                Stream.of(StudentField.values()).map(StudentField::label).toArray());
        var keys = keys(ENGLISH);
        assertThat(SignInNotice.values()).allMatch(notice -> keys.contains("signInNotice_" + notice));
        assertThat(Reason.values()).allMatch(reason -> keys.contains("message_" + reason));
        assertThat(Goals.STANDARD.scored())
                .allMatch(goal -> keys.containsAll(List.of("goal_" + goal.name(), "goalHint_" + goal.name())));
        families.forEach(
                (prefix, constants) -> assertThat(constants).allMatch(constant -> keys.contains(prefix + constant)));
    }

    @Test
    void aPageHasItsOwnWordsForASentenceThatIsMeantForTheApi() {
        var message = TermMessage.TWO_SENTENCES.with("First.", TermMessage.NO_OPTIONS.with("{1}", "LAB"));
        assertThat(message.text()).contains("PATCH");
        assertThat(Words.ENGLISH.say(message)).isEqualTo("First. {1} is not enrolled in LAB.");
    }

    @Test
    void everyReplacedSentenceExists() throws IOException {
        assertThat(keys(ENGLISH))
                .filteredOn(key -> key.startsWith("onPage_"))
                .isNotEmpty()
                .allSatisfy(key -> {
                    var parts = key.split("_", 3);
                    assertThat(ResourceBundle.getBundle("messages." + parts[1]).keySet())
                            .contains(parts[2]);
                });
    }

    @Test
    void numbersAndListsFollowTheLanguage() {
        assertThat(Words.ENGLISH.say("studentCount", 13_497)).isEqualTo("13,497 students");
        assertThat(Words.ENGLISH.say("studentCount", 1)).isEqualTo("1 student");
        assertThat(Words.GERMAN.say("studentCount", 13_497)).isEqualTo("13.497 Studierende");
        assertThat(Words.GERMAN.list(List.of("A", "{0}", "C"))).isEqualTo("A, {0} und C");
    }

    private static Set<String> keys(String fileNames) throws IOException {
        var keys = new ArrayList<String>();
        try (var files = Files.newDirectoryStream(
                RESOURCES.resolve("console"),
                file -> file.getFileName().toString().matches(fileNames))) {
            for (var file : files) {
                var texts = new Properties();
                texts.load(new StringReader(Files.readString(file)));
                keys.addAll(texts.stringPropertyNames());
            }
        }
        assertThat(keys).doesNotHaveDuplicates();
        return Set.copyOf(keys);
    }

    private static String sources(Path folder) throws IOException {
        var text = new StringBuilder();
        try (var files = Files.walk(folder)) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
