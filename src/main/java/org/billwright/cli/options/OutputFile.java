package org.billwright.cli.options;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.apache.commons.io.function.IOConsumer;

/** Writes a file that a command was asked for. */
public final class OutputFile {
    private OutputFile() {}

    /** Beside its place first, so that a failure leaves an earlier file of that name whole. */
    public static void write(Path file, IOConsumer<OutputStream> content) throws IOException {
        Path target = file.toAbsolutePath();
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
        try {
            try (OutputStream bytes = Files.newOutputStream(partial)) {
                content.accept(bytes);
            }
            Files.move(partial, target, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
