package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The console as a person uses it: by the words on links, buttons and labels. Every step waits for what it needs. */
public final class Browser {

    /** Text that becomes an element, or breaks out of an attribute, wherever a page fails to escape it. */
    public static final String MARKUP = "\"'><b id=injected>&lt;";

    static final int LAPTOP = 1366;
    private static final int TABLET = 820;
    private static final int HEIGHT = 900;
    private static final int TALLEST_PICTURE = 2400;
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Path PICTURES = Path.of("target", "screenshots");

    /** The first visible match, among those of the open dialog if there is one; an exact text wins over a part. */
    private static final String BY_WORDS = """
            const [selector, words] = arguments;
            const text = (e) => (e.getAttribute('aria-label') ?? e.textContent).replace(/\\s+/g, ' ').trim();
            const all = [...(document.querySelector('dialog[open]') ?? document).querySelectorAll(selector)]
              .filter((e) => e.checkVisibility());
            const found = all.find((e) => text(e) === words) ?? all.find((e) => text(e).startsWith(words))
              ?? all.find((e) => text(e).includes(words));
            found?.scrollIntoView({block: 'center'});
            return found?.control ?? found;
            """;

    private final Chromium chromium;
    private final RemoteWebDriver driver;

    Browser(Chromium chromium) {
        this.chromium = chromium;
        this.driver = chromium.driver();
    }

    public Browser open(URI server, String path) {
        driver.get(server + path);
        return this;
    }

    /** A link, button or disclosure. */
    public Browser click(String words) {
        until("a click on " + words, () -> {
            byWords("a[href], button, summary", words).click();
            return true;
        });
        return this;
    }

    public Browser type(String label, CharSequence text) {
        WebElement field = field(label);
        field.clear();
        field.sendKeys(text);
        return this;
    }

    public Browser select(String label, String option) {
        new Select(field(label)).selectByContainsVisibleText(option);
        return this;
    }

    /** A check box or radio button. */
    public Browser tick(String label) {
        field(label).click();
        return this;
    }

    /** Into whatever has the focus. */
    public Browser press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        return this;
    }

    /** Presses Tab until the link or button with these words has the focus. */
    public Browser tabTo(String words) {
        until(
                "the focus on " + words,
                () -> press(Keys.TAB)
                        .driver
                        .switchTo()
                        .activeElement()
                        .getText()
                        .equals(words));
        return this;
    }

    /** Into the drop zone with this label. */
    public Browser drop(String label, List<Path> files) {
        field(label)
                .sendKeys(files.stream()
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
        return this;
    }

    /** Waits until the page shows each of these, and checks that no text on it has become markup. */
    public Browser sees(String... texts) {
        until("the page to show " + List.of(texts), () -> Arrays.stream(texts).allMatch(text("body")::contains));
        assertThat(all("#injected")).as("text that became markup").isEmpty();
        return this;
    }

    public WebElement field(String label) {
        return until(
                "the field " + label,
                () -> byWords("label, input[aria-label], select[aria-label], textarea[aria-label]", label));
    }

    public WebElement find(String selector) {
        return until(selector, () -> driver.findElement(By.cssSelector(selector)));
    }

    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** What the first match shows, with each run of white space as one blank. */
    public String text(String selector) {
        return String.valueOf(driver.executeScript("return arguments[0].innerText", find(selector)))
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** The path and query of the open page. */
    public String address() {
        return (String) driver.executeScript("return location.pathname + location.search");
    }

    /** Clicks, and gives the file that the browser saved. */
    public Path download(String words) {
        Set<Path> before = downloads();
        click(words);
        return until(
                "the download of " + words,
                () -> downloads().stream()
                        .filter(file -> !before.contains(file))
                        .findFirst()
                        .orElse(null));
    }

    /** With -Dscreenshots, saves the page to target/screenshots at the widths of a laptop and a tablet. */
    public Browser screenshot(String name) {
        if (System.getProperty("screenshots") != null) {
            for (int width : List.of(TABLET, LAPTOP)) {
                resize(width, HEIGHT);
                Number height = (Number) driver.executeScript(
                        "return document.documentElement.scrollHeight + outerHeight - innerHeight");
                resize(width, Math.min(height.intValue(), TALLEST_PICTURE));
                save(name + (width == TABLET ? "-tablet" : ""));
            }
            resize(LAPTOP, HEIGHT);
        }
        return this;
    }

    /** Waits for a value that is neither null nor false. */
    public <T> T until(String what, Supplier<T> value) {
        return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40))
                .ignoring(WebDriverException.class)
                .withMessage(() -> "Waited for " + what + " at " + address() + ", which shows: " + text("body"))
                .until(ignored -> value.get());
    }

    /** What the browser has logged as errors so far, which then no longer fail the test. */
    public List<String> takeErrors() {
        return chromium.errors();
    }

    public RemoteWebDriver driver() {
        return driver;
    }

    void save(String name) {
        try {
            Files.write(
                    Files.createDirectories(PICTURES).resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private WebElement byWords(String selector, String words) {
        if (driver.executeScript(BY_WORDS, selector, words) instanceof WebElement found) {
            return found;
        }
        throw new WebDriverException("Nothing says " + words);
    }

    private void resize(int width, int height) {
        driver.manage().window().setSize(new Dimension(width, height));
    }

    /**
     * Chromium writes under a hidden or a .crdownload name until it has the whole file, and reserves the final name
     * with an empty file just before it renames.
     */
    private Set<Path> downloads() {
        try (Stream<Path> files = Files.list(chromium.downloads())) {
            return files.filter(file -> !file.getFileName().toString().matches("\\..*|.*\\.crdownload"))
                    .filter(file -> file.toFile().length() > 0)
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
