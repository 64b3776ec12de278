package org.billwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.centOff;
import static org.billwright.cli.SampleInvoices.invoice;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.kit.EdiFile;
import org.billwright.web.HeldUpload;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, copied to a folder where it has nothing else. */
@Timeout(value = 15, unit = TimeUnit.MINUTES)
class JarIT {
    private static final int MANY = 100_000;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void copyTheJar() throws IOException {
        Files.copy(Path.of("target/billwright.jar"), folder.resolve("billwright.jar"));
        Files.createDirectory(folder.resolve("tmp"));
    }

    @AfterEach
    void endWhatStillRuns() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void runsAloneWithNoNoiseAndLeavesNothingBehind() throws Exception {
        assertThat(run("unpack")).isZero();

        assertThat(run("evaluate", "samples/ny-clean", "--data", "data")).isZero();

        assertThat(folder.resolve("out")).content().contains("8 files: 16 transactions, 16 accepted");
        assertThat(folder.resolve("err")).isEmptyFile();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aHundredThousandInvoicesFitASmallHeapWithTheirResultsAndReplies() throws Exception {
        try (OutputStream out = Files.newOutputStream(folder.resolve("big.x12"))) {
            for (int first = 0; first < MANY; first += 10_000) {
                out.write(EdiFile.of(IntStream.range(first, first + 10_000)
                                .mapToObj(n -> n % 2 == 0 ? invoice(n) : centOff(n))
                                .toList())
                        .bytes());
            }
        }

        assertThat(run("evaluate", "big.x12", "--format", "json", "--replies", "replies"))
                .isEqualTo(1);

        assertThat(folder.resolve("err")).isEmptyFile();
        assertThat(linesWith("out", "\"verdict\": \"accepted\"")).isEqualTo(MANY / 2);
        assertThat(linesWith("out", "\"verdict\": \"rejected\"")).isEqualTo(MANY / 2);
        assertThat(linesWith("replies/big.997.x12", "AK5*A")).isEqualTo(MANY);
        assertThat(linesWith("replies/big.824.x12", "TED*848*SUM")).isEqualTo(MANY / 2);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
    void theServerFinishesAnUploadUnderWayWhenToldToStop() throws Exception {
        Process server = start(jar("serve", "--port", "0"));
        String announcement = server.inputReader(UTF_8).readLine();
        URI address = URI.create(announcement.substring(announcement.indexOf("http://")));
        byte[] file = EdiFile.of(centOff(12345678)).bytes();

        try (HeldUpload upload = new HeldUpload(address, "/api/v1/evaluations?name=JaneDoe", file)) {
            server.toHandle().destroy();
            assertThat(upload.finish()).contains("201 Created", "\"SUM\"");
        }

        assertThat(server.waitFor()).isEqualTo(128 + 15);
        assertThat(Files.readAllLines(folder.resolve("err")))
                .singleElement()
                .asString()
                .contains("rejected=1")
                .doesNotContain("12345678", "JaneDoe");
        assertThat(folder.resolve("data/ledger.db")).exists();
        assertThat(folder.resolve("data/ledger.db-wal")).doesNotExist();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    private int run(String... args) throws IOException, InterruptedException {
        return start(jar(args).redirectOutput(folder.resolve("out").toFile())).waitFor();
    }

    private Process start(ProcessBuilder command) throws IOException {
        Process process = command.start();
        started.add(process);
        return process;
    }

    private ProcessBuilder jar(String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(java, "-Xmx256m", "-Djava.io.tmpdir=tmp", "-jar", "billwright.jar");
        command.command().addAll(List.of(args));
        // The JVM announces these on standard error.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return command.directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile());
    }

    private long linesWith(String file, String text) throws IOException {
        try (Stream<String> lines = Files.lines(folder.resolve(file))) {
            return lines.filter(line -> line.contains(text)).count();
        }
    }
}
