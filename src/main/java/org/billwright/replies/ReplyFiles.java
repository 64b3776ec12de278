package org.billwright.replies;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.billwright.io.TempFile;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;

/** The replies to one file while they are being written: a temporary file for each set and partner. */
final class ReplyFiles implements AutoCloseable {
    private record Route(String set, InterchangeAddress from, InterchangeAddress to) {}

    private final Map<Route, TempFile> files = new LinkedHashMap<>();

    /** Only the latest of each set is open, since a file may come from more partners than a process may have files. */
    private final Map<String, OutputStream> open = new HashMap<>();

    /** Where the next interchange in answer to this one goes. The stream that was last given for the set is closed. */
    OutputStream append(String set, Interchange answered) {
        TempFile file = files.computeIfAbsent(
                new Route(set, answered.receiver(), answered.sender()), route -> TempFile.create());
        try {
            OutputStream last = open.remove(set);
            if (last != null) {
                last.close();
            }
            OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.path(), StandardOpenOption.APPEND));
            open.put(set, out);
            return out;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void store(Recording recording) throws IOException {
        closeStreams();
        Map<String, Integer> parts = new HashMap<>();
        files.forEach((route, file) -> recording.storeReply(
                new Reply(route.set, parts.merge(route.set, 1, Integer::sum), route.to.id()), file.path()));
    }

    @Override
    public void close() throws IOException {
        try {
            closeStreams();
        } finally {
            files.values().forEach(TempFile::close);
        }
    }

    private void closeStreams() throws IOException {
        for (OutputStream out : open.values()) {
            out.close();
        }
        open.clear();
    }
}
