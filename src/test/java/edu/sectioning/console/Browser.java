package edu.sectioning.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.selenium.AxeBuilder;
import edu.sectioning.stack.Stack;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;

/** Somebody at the console, who finds things by the words on the page. */
public final class Browser {
    private final ChromeDriver driver = Chromium.driver();
    private final Stack stack;

    private Browser(Stack stack) {
        this.stack = stack;
        driver.get("about:blank");
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        emulate("screen");
        errors();
    }

    /** Through the link that {@code deploy/local} prints. */
    public static Browser ofAdmin(Stack stack) {
        var browser = new Browser(stack).open("/sign-in#token=" + stack.token());
        browser.until(() -> assertThat(browser.text("header.top")).contains("Sign out"));
        return browser;
    }

    /** Through the OIDC provider. */
    public static Browser of(Stack stack, String name, String role) {
        stack.issuer().signInAs(name, role);
        return new Browser(stack);
    }

    public Browser open(String path) {
        driver.get(stack.service().url() + path);
        return this;
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** Follows the first link or presses the first button with these words, and waits for the next page. */
    public Browser click(String words) {
        return clickIn("", words);
    }

    /** The same within the table row that holds {@code row}. */
    public Browser click(String row, String words) {
        return clickIn("//tr[contains(., '" + row + "')]", words);
    }

    public Browser doubleClick(String words) {
        return toNextPage(
                words, () -> new Actions(driver).doubleClick(control("", words)).perform());
    }

    public Browser back() {
        return toNextPage("Back", () -> driver.navigate().back());
    }

    public Browser reload() {
        return toNextPage("a reload", () -> driver.navigate().refresh());
    }

    /** Sends a form twice at once, as a double click does where no script prevents it. Returns the pages that follow. */
    public List<String> sendTwice(String form) {
        var pages = (List<?>) driver.executeAsyncScript("""
                const [form, done] = arguments;
                const send = () => fetch(form.getAttribute("action"), {method: "POST", body: new URLSearchParams(new FormData(form))})
                  .then(async (answer) => `${answer.status} ${await answer.text()}`);
                Promise.all([send(), send()]).then(done);""", find(form));
        return pages.stream().map(String::valueOf).toList();
    }

    private Browser clickIn(String scope, String words) {
        return toNextPage(words, () -> control(scope, words).click());
    }

    private Browser toNextPage(String words, Runnable action) {
        driver.executeScript("window.stale = true");
        action.run();
        return until(
                () -> assertThat(driver.executeScript("return !window.stale && document.readyState === 'complete'"))
                        .as("a new page after %s", words)
                        .isEqualTo(true));
    }

    /** For a control that stays on its page. */
    public Browser press(String words) {
        control("", words).click();
        return this;
    }

    private WebElement control(String scope, String words) {
        var control = driver.findElement(By.xpath(scope
                + "//*[self::a or self::button or self::summary or self::label][normalize-space() = '" + words + "']"));
        // On a phone, the term's links are behind the menu.
        if (!control.isDisplayed() && all(".side a").contains(control)) {
            find(".side .menu summary").click();
        }
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", control);
        return control;
    }

    public Browser type(String selector, CharSequence text) {
        var field = find(selector);
        field.clear();
        field.sendKeys(text);
        return this;
    }

    public Browser drop(String kind, Path file) {
        find("input[name=" + kind + "]").sendKeys(file.toString());
        return this;
    }

    public Browser choose(String name, String words) {
        until(() -> new Select(driver.findElement(By.name(name))).selectByVisibleText(words));
        return this;
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** What is visible, with white space collapsed. */
    public String text(String selector) {
        return String.valueOf(driver.executeScript("return document.querySelector(arguments[0]).innerText", selector))
                .replaceAll("\\s+", " ");
    }

    public Browser sees(String... words) {
        return until(() -> assertThat(text("main")).contains(words));
    }

    public Browser until(Runnable assertion) {
        await().atMost(Duration.ofSeconds(30))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(assertion::run);
        return this;
    }

    /** What a link with these words gives, fetched with the browser's session. */
    public String download(String words) {
        return (String) driver.executeAsyncScript(
                "fetch(arguments[0].href).then(answer => answer.text()).then(arguments[1])", control("", words));
    }

    public Browser onAPhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** Takes the steps while the browser has no network. */
    public void offline(Runnable steps) {
        var conditions = new ChromiumNetworkConditions();
        conditions.setOffline(true);
        driver.setNetworkConditions(conditions);
        try {
            steps.run();
        } finally {
            driver.deleteNetworkConditions();
        }
    }

    public void emulate(String media) {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", media));
    }

    /** No violation of WCAG 2.1 AA that axe can find, no sideways scrolling, and no script or policy error. */
    @SuppressWarnings("deprecation") // The other mode opens a second window for each page, for the sake of frames.
    public Browser isSound() {
        var results = new AxeBuilder()
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                .setLegacyMode(true)
                .disableIframeTesting()
                .analyze(driver);
        assertThat(results.isErrored()).as(results.getErrorMessage()).isFalse();
        assertThat(results.getViolations().stream()
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
                .as(driver.getCurrentUrl())
                .isEmpty();
        assertThat(driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .as("fits the window")
                .isEqualTo(true);
        assertThat(errors()).isEmpty();
        return this;
    }

    private List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("responded with a status of 4"))
                .toList();
    }
}
