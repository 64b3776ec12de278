package org.billwright.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Runs the product through its launcher, and the yardstick, each in a fresh JVM with the same heap. */
final class ProcessLauncher {
    private static final String HEAP = "-Xmx512m";

    private final Path folder;

    ProcessLauncher(Path folder) {
        this.folder = folder;
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    ProcessBuilder billwright(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of("./billwright"), Stream.of(arguments)).toList());
        command.environment().merge("JAVA_OPTS", HEAP, (given, heap) -> heap + " " + given);
        return command.redirectOutput(path("report.csv").toFile());
    }

    Timing yardstick(GeneratedFile load) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path count = path("count.txt");
        Timing timing = Timing.of(new ProcessBuilder(
                        java,
                        HEAP,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Yardstick.class.getName(),
                        load.file().toString())
                .redirectOutput(count.toFile()));
        if (Integer.parseInt(Files.readString(count).strip()) != load.transactions()) {
            throw new IllegalStateException("The yardstick did not read all of " + load.file());
        }
        return timing;
    }

    /** A data folder that holds this load. */
    Path ledger(GeneratedFile history) throws IOException, InterruptedException {
        Path data = path(history.file().getFileName() + ".data");
        record(history, "--data", data.toString());
        return data;
    }

    /** Records the load in a fresh copy of the ledger, which stays at {@link #lastCopy}. */
    Timing evaluate(GeneratedFile load, Path ledger, String... options) throws IOException, InterruptedException {
        return record(
                load,
                Stream.concat(Stream.of("--data", copy(ledger).toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** Evaluates the load with its replies and a full report, and checks every verdict. */
    Timing record(GeneratedFile load, String... options) throws IOException, InterruptedException {
        Path replies = path(load.file().getFileName() + ".replies");
        Path report = path(load.file().getFileName() + ".csv");
        FileUtils.deleteDirectory(replies.toFile());
        List<String> arguments = new ArrayList<>(
                List.of("evaluate", load.file().toString(), "--format", "csv", "--replies", replies.toString()));
        arguments.addAll(List.of(options));
        Timing timing = Timing.of(billwright(arguments.toArray(String[]::new)).redirectOutput(report.toFile()));
        load.verify(report);
        return timing;
    }

    /** The copy is forced to disk, so that the run is not charged for writing it. */
    Path copy(Path ledger) throws IOException {
        File copy = lastCopy().toFile();
        FileUtils.deleteDirectory(copy);
        Files.createDirectories(ledger);
        FileUtils.copyDirectory(ledger.toFile(), copy);
        for (File file : FileUtils.listFiles(copy, null, true)) {
            try (FileChannel channel = FileChannel.open(file.toPath(), StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
        return lastCopy();
    }

    Path lastCopy() {
        return path("data");
    }
}
