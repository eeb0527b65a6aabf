package edu.sectioning.console;

import edu.sectioning.local.Programs;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The one headless browser of a test run. {@code CHROMIUM} and {@code CHROMEDRIVER} name programs that are not on PATH. */
final class Chromium {
    /** Selenium warns of a missing DevTools binding, which no test uses. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver running;

    private Chromium() {}

    static synchronized ChromeDriver driver() {
        if (running == null) {
            SELENIUM.setLevel(Level.SEVERE);

            var options = new ChromeOptions()
                    .setBinary(find("CHROMIUM", "chromium", "chromium-browser", "google-chrome")
                            .toFile());
            options.addArguments(
                    "--headless=new",
                    "--window-size=1280,900",
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-dev-shm-usage",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--accept-lang=en");
            // These nearly halve the cost of a page: no new process for each one, and none for the browser's own
            // windows.
            options.addArguments(
                    "--process-per-site",
                    "--disable-site-isolation-trials",
                    "--disable-software-rasterizer",
                    "--disable-gpu-compositing",
                    "--in-process-gpu",
                    "--disable-features=SpareRendererForSitePerProcess,RenderDocument,InitialWebUI,WebUIOmniboxPopup,"
                            + "WebUIOmniboxAimPopup,Translate,AutofillServerCommunication,OptimizationHints,MediaRouter");
            if (Programs.runAsRoot()) {
                options.addArguments("--no-sandbox");
            }
            options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
            running = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(
                                    find("CHROMEDRIVER", "chromedriver").toFile())
                            .build(),
                    options);
            Runtime.getRuntime().addShutdownHook(new Thread(running::quit));
        }
        return running;
    }

    private static Path find(String setting, String... names) {
        return Optional.ofNullable(System.getenv(setting))
                .map(Path::of)
                .or(() -> Stream.of(names)
                        .flatMap(name -> Programs.onPath(name).stream())
                        .findFirst())
                .orElseThrow(() -> new IllegalStateException(names[0]
                        + " is not on PATH. Run the tests with deploy/test, which installs it, or set "
                        + setting + " to its path."));
    }
}
