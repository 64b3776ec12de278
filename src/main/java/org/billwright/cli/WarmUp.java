package org.billwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.billwright.cli.terminal.Terminal;
import org.billwright.output.OutputFormat;
import org.billwright.tables.Tables;

/** Runs the usual commands on the samples, so that the launcher can have the JVM archive the classes that they load. */
final class WarmUp {
    private WarmUp() {}

    /** No variable of the environment is read, so no user's ledger is touched. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("billwright");
        run("unpack", scratch.toString());
        try (Stream<Path> listed = Files.list(scratch.resolve("samples"))) {
            List<String> samples = listed.filter(Files::isDirectory)
                    .map(Path::toString)
                    .sorted()
                    .toList();
            String utility = Tables.shipped().utilities().all().get(0).id();
            for (OutputFormat format : OutputFormat.values()) {
                String shown = "--format=" + format.label();
                for (String sample : samples) {
                    run(
                            "evaluate",
                            sample,
                            shown,
                            "--data",
                            scratch.resolve("data").toString(),
                            "--replies",
                            scratch.resolve(format.name()).toString());
                }
                run("scenarios", "--utility", utility, shown);
            }
            run("certify", samples.get(0), "--utility", utility);
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
    }

    private static void run(String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Clock.systemUTC(), false);
        Billwright.run(Billwright.commandLine(terminal), terminal, Map.of(), args);
    }
}
