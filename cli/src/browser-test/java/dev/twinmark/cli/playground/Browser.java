package dev.twinmark.cli.playground;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, found on the PATH or through CHROMIUM and CHROMEDRIVER. It can reach loopback only. */
final class Browser {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("CHROMIUM", "chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(program("CHROMEDRIVER", "chromedriver"))
                .build();
        driver = new ChromeDriver(service, options);
    }

    private static File program(String variable, String name) {
        if (System.getenv(variable) != null) {
            return new File(System.getenv(variable));
        }
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not on the PATH. Install it, or set " + variable));
    }

    /** Loads the address afresh, and waits for the answers about its document. */
    void open(String address) {
        driver.get("about:blank");
        driver.get(address);
        await(
                () -> value("document.querySelector('#agreement').dataset.verdict"),
                verdict -> !verdict.equals("pending"));
        find("#html .markup");
        find("#why b");
    }

    void load(String address) {
        driver.get(address);
    }

    void back() {
        driver.navigate().back();
    }

    void emulate(int width, int height, String colorScheme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colorScheme))));
    }

    WebElement find(String selector) {
        await(() -> driver.findElements(By.cssSelector(selector)), found -> !found.isEmpty());
        return driver.findElement(By.cssSelector(selector));
    }

    void clickInPreview(String selector) {
        driver.switchTo().frame(find("#preview"));
        find(selector).click();
        driver.switchTo().defaultContent();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void replaceText(String markdown) {
        find("#source").sendKeys(Keys.chord(Keys.CONTROL, "a"));
        driver.executeCdpCommand("Input.insertText", Map.of("text", markdown));
    }

    /** The value of a JavaScript expression in the page, as a string. */
    String value(String expression) {
        return String.valueOf(driver.executeScript("return " + expression));
    }

    void awaitValue(String expression, String expected) {
        await(() -> value(expression), expected::equals);
    }

    /** Waits until the elements that match hold this text. */
    void awaitText(String selector, String fragment) {
        String texts = "[...document.querySelectorAll(arguments[0])].map(each => each.textContent).join('|')";
        await(() -> String.valueOf(driver.executeScript("return " + texts, selector)), text -> text.contains(fragment));
    }

    /** The console's errors since the last call. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    void quit() {
        driver.quit();
    }

    private static <T> void await(Supplier<T> state, Predicate<T> wanted) {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (T seen = state.get(); !wanted.test(seen); seen = state.get()) {
            if (Instant.now().isAfter(deadline)) {
                fail("gave up waiting; the page has: " + seen);
            }
            try {
                Thread.sleep(40);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }
}
