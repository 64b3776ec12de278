package org.billwright.io;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.billwright.facts.BillwrightException;

/** A temporary file that only its owner can read. It goes when closed, or at the latest when the process ends. */
public final class TempFile implements AutoCloseable {
    private static final Set<TempFile> OPEN = ConcurrentHashMap.newKeySet();

    private static final Pattern NAME = Pattern.compile("billwright-(\\d{1,10})-\\d+\\.tmp");

    static {
        // Files marked so are deleted after every hook has ended, so a server can first finish the file that it is on.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> OPEN.forEach(file -> file.path.toFile().deleteOnExit())));
    }

    private final Path path;

    private TempFile(Path path) {
        this.path = path;
    }

    public static TempFile create() {
        try {
            TempFile file = new TempFile(
                    Files.createTempFile("billwright-" + ProcessHandle.current().pid() + "-", ".tmp"));
            OPEN.add(file);
            return file;
        } catch (IOException e) {
            throw BillwrightException.unavailable(
                    "No temporary file can be made in " + System.getProperty("java.io.tmpdir")
                            + ". Free some space there.",
                    e);
        }
    }

    /** A new one with this content. */
    public static TempFile of(IOConsumer<OutputStream> content) throws IOException {
        TempFile file = create();
        try (OutputStream out = Files.newOutputStream(file.path)) {
            content.accept(out);
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /**
     * Deletes what killed processes left, since it holds customers' data. A process in another container may share the
     * folder and seem dead, so a file must also be a day old.
     */
    public static void deleteStale(Path folder, Instant now) {
        File[] files = folder.toFile().listFiles((parent, name) -> name.startsWith("billwright-"));
        for (File file : files == null ? new File[0] : files) {
            Matcher name = NAME.matcher(file.getName());
            if (name.matches()
                    && file.lastModified() < now.minus(Duration.ofDays(1)).toEpochMilli()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                FileUtils.deleteQuietly(file);
            }
        }
    }

    /** Whether this is the path of one that is open, which no other process has cause to change. */
    public static boolean isOpen(Path path) {
        return OPEN.stream().anyMatch(file -> file.path.equals(path));
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        if (path.toFile().delete() || !Files.exists(path)) {
            OPEN.remove(this);
        }
    }
}
