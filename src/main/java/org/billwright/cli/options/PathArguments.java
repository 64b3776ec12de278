package org.billwright.cli.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.cli.terminal.Terminal;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.facts.BillwrightException;
import org.billwright.io.TempFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The PATH arguments of a command that reads X12 files. Closing it removes the copies made of pipes. */
public final class PathArguments implements AutoCloseable {
    /** One file to read, which may be missing. Its name has no folder, and it is shown as the user would name it. */
    public record Input(String name, String shown, Path file) {}

    private static final String STANDARD_INPUT = "-";

    @Spec
    private CommandSpec spec;

    private final List<TempFile> copies = new ArrayList<>();

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A file, a zip, a folder (its files in name order), or - for standard input.")
    private List<Path> paths = new ArrayList<>();

    /** For a command that takes one file. */
    public static PathArguments of(CommandSpec command, Path path) {
        PathArguments one = new PathArguments();
        one.spec = command;
        one.paths.add(path);
        return one;
    }

    /** The files in the order given. Call it once, since it reads standard input. */
    public List<Input> expand() throws IOException {
        return expand(false);
    }

    /** As {@link #expand()}, with the folders inside a folder too. */
    public List<Input> expandDeep() throws IOException {
        return expand(true);
    }

    private List<Input> expand(boolean deep) throws IOException {
        if (Collections.frequency(paths, Path.of(STANDARD_INPUT)) > 1) {
            throw BillwrightException.invalid("Standard input can be read only once. Give - once.");
        }
        List<Input> inputs = new ArrayList<>();
        for (Path path : paths) {
            if (path.toString().equals(STANDARD_INPUT)) {
                inputs.add(new Input(
                        "stdin", "standard input", copy(Terminal.of(spec).in())));
            } else if (Files.isDirectory(path) && Files.isReadable(path)) {
                inputs.addAll(filesIn(path, deep));
            } else if (Files.isReadable(path) && !Files.isRegularFile(path)) {
                // A pipe, such as <(gunzip -c in.gz), can be read only once, and a file is read several times.
                try (InputStream pipe = Files.newInputStream(path)) {
                    inputs.add(input(path, copy(pipe)));
                }
            } else {
                inputs.add(input(path, path));
            }
        }
        if (inputs.isEmpty()) {
            throw BillwrightException.invalid("There are no files to read.");
        }
        return inputs;
    }

    @Override
    public void close() {
        copies.forEach(TempFile::close);
    }

    private List<Input> filesIn(Path folder, boolean deep) throws IOException {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.filter(entry -> !IncomingFile.isAddedBySystem(name(entry)))
                    .sorted(Comparator.comparing(PathArguments::name))
                    .toList();
        }
        List<Input> inputs = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        for (Path entry : entries) {
            if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                inputs.add(input(entry, entry));
            } else if (deep && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                inputs.addAll(filesIn(entry, true));
            } else {
                passedOver.add(name(entry));
            }
        }
        if (!passedOver.isEmpty()) {
            Terminal.of(spec)
                    .warn("In " + folder + ", these are not files, and are not read unless you name them: "
                            + String.join(", ", passedOver) + ".");
        } else if (entries.isEmpty()) {
            Terminal.of(spec).warn("The folder " + folder + " is empty.");
        }
        return inputs;
    }

    private Path copy(InputStream in) throws IOException {
        TempFile copy = TempFile.of(in::transferTo);
        copies.add(copy);
        return copy.path();
    }

    private static Input input(Path given, Path file) {
        return new Input(name(given), given.toString(), file);
    }

    private static String name(Path path) {
        return Objects.toString(path.getFileName(), path.toString());
    }
}
