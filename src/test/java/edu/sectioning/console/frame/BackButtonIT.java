package edu.sectioning.console.frame;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.console.Browser;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import org.junit.jupiter.api.Test;

/** What only a real browser shows: the way to the provider passes the security policy, and no page stays cached. */
@OnStack
class BackButtonIT {
    @Test
    void afterSigningOutBackAsksForThePassword(Stack stack) {
        var browser = Browser.of(stack, "alma", "admin").open("/rejected");
        browser.click("Sign out").sees("You are signed out.").isSound();

        browser.driver().navigate().back();

        browser.until(() -> assertThat(browser.text("body")).contains("Enter your password"));
    }
}
