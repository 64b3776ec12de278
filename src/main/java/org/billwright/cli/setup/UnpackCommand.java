package org.billwright.cli.setup;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.billwright.cli.Billwright;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.output.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Copies out what the jar ships, for a user who has nothing else. */
@Command(name = "unpack", description = "Copy the shipped samples, decision tables and rules into a folder.")
public final class UnpackCommand implements Callable<Integer> {
    private static final List<String> FOLDERS = List.of("samples", "decision-tables", "rules");

    private final Terminal terminal;

    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description = "The current folder by default. A file that is there already is left as it is.")
    private Path target = Path.of("");

    UnpackCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, URISyntaxException {
        Path product = Path.of(Billwright.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (FileSystem jar = Files.isDirectory(product) ? null : FileSystems.newFileSystem(product)) {
            Path shipped = jar == null ? product.resolve("shipped") : jar.getPath("shipped");
            for (String folder : FOLDERS) {
                copy(shipped.resolve(folder), target.resolve(folder));
            }
        }
        terminal.out()
                .println("\nTry: billwright evaluate "
                        + target.resolve("samples").resolve("ny-faulty"));
        return ExitStatus.CLEAN;
    }

    private void copy(Path from, Path to) throws IOException {
        List<Path> files;
        try (Stream<Path> walked = Files.walk(from)) {
            files = walked.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path file : files) {
            Path copy = to.resolve(from.relativize(file).toString());
            if (!Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file), StandardOpenOption.CREATE_NEW);
            } else if (Files.mismatch(file, copy) >= 0) {
                terminal.warn(copy + " differs from the shipped file, and was left as it is.");
            }
        }
        terminal.out().println(to + ": " + Formats.count(files.size(), "file"));
    }
}
