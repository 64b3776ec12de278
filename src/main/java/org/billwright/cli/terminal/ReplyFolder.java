package org.billwright.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.billwright.cli.FailureHandler;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.output.FileNames;
import org.billwright.output.json.ReplyJson;

/** Writes replies where a sender may be watching: each appears whole or not at all, and never in place of another. */
public final class ReplyFolder {
    private final Path folder;

    private ReplyFolder(Path folder) {
        this.folder = folder;
    }

    /** Fails now, before any file is recorded, if the replies would have nowhere to go. */
    public static ReplyFolder create(Path folder) {
        try {
            Files.createDirectories(folder);
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
            return new ReplyFolder(folder);
        } catch (IOException e) {
            throw BillwrightException.invalid(
                    "Replies cannot be written in " + folder + ": " + FailureHandler.reason(e) + ".", e);
        }
    }

    /** Names them after the file that they answer. Its replies share one number if that name is taken. */
    public List<ReplyJson> write(String source, EvaluationRecord record) throws IOException {
        Map<Reply, Path> drafts = new LinkedHashMap<>();
        try {
            for (Reply reply : record.replies()) {
                Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
                drafts.put(reply, draft);
                try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                    record.writeReply(reply, out);
                }
            }
            String stem = FileNames.stem(source);
            for (int number = 2; !suits(stem, drafts); number++) {
                stem = FileNames.stem(source) + "-" + number;
            }
            return publish(stem, drafts);
        } finally {
            for (Path draft : drafts.values()) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** A reply that has a name of its own. */
    public Path write(String name, byte[] reply) throws IOException {
        Path file = folder.resolve(name);
        Path draft =
                Files.write(folder.resolve("." + UUID.randomUUID() + ".tmp"), reply, StandardOpenOption.CREATE_NEW);
        try {
            for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holds(file, draft); number++) {
                file = folder.resolve(number + "-" + name);
            }
            return holds(file, draft) ? file : Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A stem suits if all that is there under it is these very replies, as after a repeat. */
    private boolean suits(String stem, Map<Reply, Path> drafts) throws IOException {
        for (Map.Entry<Reply, Path> draft : drafts.entrySet()) {
            Path file = path(stem, draft.getKey());
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holds(file, draft.getValue())) {
                return false;
            }
        }
        return true;
    }

    private List<ReplyJson> publish(String stem, Map<Reply, Path> drafts) throws IOException {
        List<ReplyJson> written = new ArrayList<>();
        for (Map.Entry<Reply, Path> draft : drafts.entrySet()) {
            Path file = path(stem, draft.getKey());
            if (!holds(file, draft.getValue())) {
                Files.move(draft.getValue(), file);
            }
            written.add(ReplyJson.writtenTo(file, draft.getKey()));
        }
        return written;
    }

    private Path path(String stem, Reply reply) {
        return folder.resolve(FileNames.ofReply(stem, reply.set(), reply.part()));
    }

    private static boolean holds(Path file, Path draft) throws IOException {
        return Files.isRegularFile(file) && Files.mismatch(file, draft) < 0;
    }
}
