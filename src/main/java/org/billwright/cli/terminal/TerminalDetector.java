package org.billwright.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.lang3.SystemUtils;

/** Finds out whether a person is watching. Java has no direct way to ask this of standard error. */
final class TerminalDetector {
    private static final Path STANDARD_ERROR = Path.of("/proc/self/fd/2");

    private TerminalDetector() {}

    static boolean showsStandardError() {
        try {
            String device = Files.readSymbolicLink(STANDARD_ERROR).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    /** UTF-8, except on a Windows console, which shows bytes by a code page of its own. */
    static Charset charset() {
        return SystemUtils.IS_OS_WINDOWS && hasConsole()
                ? Objects.requireNonNull(System.console()).charset()
                : StandardCharsets.UTF_8;
    }

    /** From Java 22 there may be a console that is no terminal, and a method that says so. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
