package edu.sectioning.console.subscription;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.local.Api;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Subscribing to a calendar, and fetching one teacher's files. */
@OnStack
class SubscriptionIT {
    private static Stack stack;
    private static String term;

    @BeforeAll
    static void publish(Stack started) {
        stack = started;
        term = "/terms/" + stack.baseline("""
                {"calendar": {"firstMonday": "2030-04-01", "weeks": 2},
                 "modules": [
                  {"id": "LAB", "slots": [{"id": "a", "teacher": "zuse", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]}]},
                  {"id": "SEM", "slots": [{"id": "a", "teacher": "Ørsted & <Co>", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]}],
                 "students": [{"id": "ada", "modules": ["LAB"]}, {"id": "bo", "modules": ["SEM"]}]}""");
    }

    @Test
    void aStudentsLinkOutlastsADoubleClickAReloadAndAnotherLanguage() {
        var browser = Browser.of(stack, "ada", "student").onAPhone().open(term + "/student?id=ada");
        browser.click("Subscribe to the calendar")
                .doubleClick("Make a link")
                .sees("Copy it now")
                .isSound();
        String first = shown(browser);
        browser.driver().navigate().refresh();
        assertThat(shown(browser.click("Deutsch").sees("Kopieren Sie ihn jetzt")))
                .isEqualTo(first);
        assertThat(new Api(first).get("").expect(200).text()).contains("LAB group 1");
        assertThat(browser.driver().getCurrentUrl()).doesNotContain(first.substring(first.indexOf('=') + 1));

        String second = shown(browser.doubleClick("Durch neuen Link ersetzen"));
        new Api(first).get("").expect(404);
        new Api(second).get("").expect(200);
        browser.click("Link beenden").sees("Zurzeit gibt es keinen Link");
        new Api(second).get("").expect(404);
    }

    @Test
    void anOldPageEndsNoLinkThatWasMadeSince() {
        var browser = Browser.of(stack, "zuse", "teacher").open(term + "/subscription?teacher=zuse");
        String made = stack.api()
                .post(term + "/teachers/zuse/calendar-link", "")
                .ok()
                .get("url")
                .asText();
        browser.click("Make a link").sees("so nothing was done", "cannot be shown again");
        assertThat(browser.all("#calendar-link")).isEmpty();
        new Api(made).get("").expect(200);

        assertThat(new Api(shown(browser.click("Replace with a new link")))
                        .get("")
                        .expect(200)
                        .text())
                .contains("LAB group 1")
                .doesNotContain("SEM");
    }

    @Test
    void theOfficeFetchesOneTeachersGroups() {
        var browser = Browser.ofAdmin(stack)
                .onAPhone()
                .open(term + "/downloads")
                .choose("teacher", "Ørsted & <Co>")
                .isSound();
        Object csv = browser.driver().executeAsyncScript("""
                const button = document.querySelector('#teacher-files [name=delimiter]');
                const query = new URLSearchParams(new FormData(button.form, button));
                fetch(button.formAction + '?' + query).then(answer => answer.text()).then(arguments[0]);""");
        assertThat(csv).asString().contains("bo;;SEM;1").doesNotContain("ada");
    }

    private static String shown(Browser browser) {
        return browser.find("#calendar-link").getDomProperty("value");
    }
}
