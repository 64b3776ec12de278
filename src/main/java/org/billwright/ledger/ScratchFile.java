package org.billwright.ledger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.billwright.facts.Refusal;

/** A temporary file that only its owner can read. It goes when closed, or at the latest when the process ends. */
public final class ScratchFile implements AutoCloseable {
    private static final Set<ScratchFile> OPEN = ConcurrentHashMap.newKeySet();

    static {
        // Files marked so are deleted after every hook has ended, so a server can first finish the file that it is on.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> OPEN.forEach(file -> file.path.toFile().deleteOnExit())));
    }

    private final Path path;

    private ScratchFile(Path path) {
        this.path = path;
    }

    public static ScratchFile create() {
        try {
            ScratchFile file = new ScratchFile(Files.createTempFile("billwright", ".tmp"));
            OPEN.add(file);
            return file;
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE,
                    "No temporary file can be made in " + System.getProperty("java.io.tmpdir")
                            + ". Free some space there.",
                    e);
        }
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
