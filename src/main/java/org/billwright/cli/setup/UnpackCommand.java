package org.billwright.cli.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.billwright.app.ShippedFiles;
import org.billwright.cli.options.Subcommand;
import org.billwright.output.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Copies out what the jar ships, for a user who has nothing else. */
@Command(name = "unpack", description = "Copy the shipped samples, decision tables and rules into a folder.")
public final class UnpackCommand extends Subcommand {
    private static final List<String> FOLDERS = List.of("samples", "decision-tables", "rules");

    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description = "The current folder by default. A file that is there already is left as it is.")
    private Path target = Path.of("");

    @Override
    protected void run() throws IOException {
        for (String folder : FOLDERS) {
            copy(ShippedFiles.in(folder), target.resolve(folder));
        }
        out().println("\nTry: billwright evaluate " + target.resolve("samples").resolve("ny-faulty"));
    }

    private void copy(Map<String, byte[]> files, Path to) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path copy = to.resolve(file.getKey());
            if (!Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                Files.write(copy, file.getValue(), StandardOpenOption.CREATE_NEW);
            } else if (!Arrays.equals(file.getValue(), Files.readAllBytes(copy))) {
                warn(copy + " differs from the shipped file, and was left as it is.");
            }
        }
        out().println(to + ": " + Formats.count(files.size(), "file"));
    }
}
