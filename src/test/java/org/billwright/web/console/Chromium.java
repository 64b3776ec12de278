package org.billwright.web.console;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.apache.commons.io.file.PathUtils;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The machine's own Chromium. Both programs are named to Selenium, which therefore downloads nothing. */
final class Chromium implements AutoCloseable {

    private static final String BROWSER = "chromium";
    private static final String DRIVER = "chromedriver";

    private final Path downloads;
    private final ChromeDriverService service;
    private final RemoteWebDriver driver;

    Chromium() {
        try {
            downloads = Files.createTempDirectory("billwright-downloads");
            service = new ChromeDriverService.Builder()
                    .usingDriverExecutable(required(DRIVER))
                    .usingAnyFreePort()
                    .withLogOutput(OutputStream.nullOutputStream())
                    .build();
            service.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        driver = new RemoteWebDriver(service.getUrl(), options(), false);
    }

    static boolean installed() {
        return onPath(BROWSER).isPresent() && onPath(DRIVER).isPresent();
    }

    RemoteWebDriver driver() {
        return driver;
    }

    Path downloads() {
        return downloads;
    }

    /** Leaves nothing for the next test, and gives the errors that pages logged. An HTTP status is not one. */
    List<String> reset() {
        driver.manage().deleteAllCookies();
        driver.get("about:blank");
        return errors();
    }

    /** Those since the last call. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("responded with a status of")
                        && !message.contains("Response Status Error Code"))
                .toList();
    }

    @Override
    public void close() throws IOException {
        driver.quit();
        service.stop();
        PathUtils.deleteDirectory(downloads);
    }

    private ChromeOptions options() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(required(BROWSER))
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()))
                .addArguments(
                        "--headless",
                        // Chromium's sandbox cannot start as root, which CI is.
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-quic",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                        "--hide-scrollbars",
                        "--lang=en-US",
                        "--window-size=" + Browser.LAPTOP + ",900");
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return options;
    }

    private static File required(String program) {
        return onPath(program)
                .orElseThrow(() -> new IllegalStateException(
                        program + " is not on the PATH. On Debian, install chromium and chromium-driver."));
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
