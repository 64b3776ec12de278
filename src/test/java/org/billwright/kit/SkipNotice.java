package org.billwright.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** Tells whoever runs the build that tests were skipped for want of a program. */
public final class SkipNotice {
    /** Maven sends {@code System.err} to a file, but shows what is written to the process's own standard error. */
    private static final PrintStream CONSOLE = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    private SkipNotice() {}

    public static void print(String notice) {
        CONSOLE.println("[WARNING] " + notice);
    }
}
