package org.onecenter.app.map;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium with the driver on the PATH. Both are named outright, so Selenium Manager never runs. */
final class Browser implements AutoCloseable {
    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    final ChromeDriver driver;

    /** Without Chromium this skips the test, or fails it if {@code -Dchromium.required=true}. */
    Browser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            String message = "the map's browser test needs chromium and chromedriver on the PATH";
            if (Boolean.getBoolean("chromium.required")) {
                throw new AssertionError(message);
            }
            System.err.println("Skipped: " + message);
            abort(message);
        }
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        // Whatever else Chromium would call on, it can reach only loopback.
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1440,900");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build();
        driver = new ChromeDriver(service, options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** The visible text. */
    String text(String selector) {
        return find(selector).getText();
    }

    /** Runs the body of an asynchronous function, in which {@code display} is the page's. */
    Object run(String body, Object... arguments) {
        return driver.executeScript(
                "return import('./assets/main.js').then(async ({display}) => {" + body + "})", arguments);
    }

    /** The same, for a body that returns an array of numbers. */
    double[] numbers(String body, Object... arguments) {
        return ((List<?>) run(body, arguments))
                .stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
    }

    /** What the console has shown as errors since the last call. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
